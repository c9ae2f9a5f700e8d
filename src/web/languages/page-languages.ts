import { LRUCache } from 'lru-cache';
import { type Catalogue, readCatalogues } from '../../base/messages/catalogues.js';
import { english } from '../../base/messages/english.js';
import { Translator } from '../../base/messages/translator.js';
import { type AnyRequest, readCookie } from '../http/cookies.js';
import { preferredLanguages } from '../linked-data/negotiation.js';
import { LearnerSetting } from './learner-setting.js';

export const UI_COOKIE = 'lemongrove_ui';

export interface PageRequest extends AnyRequest {
  url?: string | undefined;
}

/** The languages of the interface, and the choice of one for a request. */
export class PageLanguages {
  readonly translators: readonly Translator[];
  readonly setting: LearnerSetting = new LearnerSetting();
  readonly #byTag: ReadonlyMap<string, Translator>;
  /** Browsers send few different headers, and reading one takes `Intl`. */
  readonly #accepted = new LRUCache<string, string[]>({
    max: 200,
    memoMethod: (header) => preferredLanguages(header),
  });

  constructor(catalogues: Record<string, Catalogue> = readCatalogues()) {
    this.translators = Object.entries(catalogues).map(([locale, catalogue]) =>
      locale === 'en' ? english() : new Translator(locale, catalogue, english()),
    );
    const tagged = this.translators.map((one) => [one.locale.toLowerCase(), one] as const);
    // A catalogue for pt-BR also serves pt, unless that has its own.
    this.#byTag = new Map([...tagged.map(([tag, one]) => [primaryOf(tag), one] as const), ...tagged]);
  }

  /** The translator for a tag, if the interface has that language. */
  find(tag: unknown): Translator | undefined {
    if (typeof tag !== 'string') return undefined;
    return this.#byTag.get(tag.toLowerCase()) ?? this.#byTag.get(primaryOf(tag.toLowerCase()));
  }

  /** The language that the address asks for with `?ui=`. A route's schema drops that from the parsed query. */
  asked({ url = '' }: PageRequest): Translator | undefined {
    return url.includes('ui=') ? this.find(/^[^?]*\?(?:[^&]*&)*?ui=([\w-]*)/.exec(url)?.[1]) : undefined;
  }

  /** `?ui=`, then the learner's setting, then this browser's last choice, then `Accept-Language`, then English. */
  choose(request: PageRequest): Translator {
    const chosen = this.#chosen(request);
    if (chosen) return chosen;
    for (const tag of this.#acceptedBy(request)) {
      const translator = this.#byTag.get(tag);
      if (translator) return translator;
    }
    return english();
  }

  /** The languages that the visitor reads, best first and in lower case, whether or not the interface has them. */
  spoken(request: PageRequest): readonly string[] {
    const chosen = this.#chosen(request)?.locale.toLowerCase();
    const accepted = this.#acceptedBy(request);
    return chosen ? [...new Set([chosen, primaryOf(chosen), ...accepted])] : accepted;
  }

  #chosen(request: PageRequest): Translator | undefined {
    return (
      this.asked(request) ?? this.find(this.setting.of(request)) ?? this.find(readCookie(request, UI_COOKIE))
    );
  }

  #acceptedBy({ headers }: PageRequest): string[] {
    return this.#accepted.memo(headers['accept-language']?.slice(0, 500) ?? '');
  }
}

function primaryOf(tag: string): string {
  return tag.replace(/[-_].*/s, '');
}
