import { readPackageText } from '../../base/package.js';
import { primaryLanguage, splitWords } from '../../languages/language-data.js';
import { type Key, textOf } from '../../rdf/keys.js';
import { cc } from '../../rdf/vocabulary.js';
import { webAddress } from '../../rdf/web-address.js';
import type { Store } from '../../store/store.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';

/** One source of derived data: a lexicon, a level list, or data that comes with Lemongrove. */
export interface Credit {
  key: Key;
  title: string;
  /** Whether it is a lexicon or a graph here, with a page of its own. */
  isInstalled: boolean;
  /** A lexicon's own page has its makers and citation. */
  makers: string | null;
  /** `key` is an IRI or, for a lexicon that gives its terms in words, a literal. */
  license: { key: Key; name: string } | null;
}

interface PackagedSource {
  key: Key;
  title: string;
  makers: string;
  license: Key;
  /** Needed unless it is a Creative Commons licence. */
  licenseName?: string;
  /** The languages whose vocabularies it filters. */
  coarseWordsIn?: string;
}

const PACKAGED: Record<string, PackagedSource> = JSON.parse(readPackageText('data', 'credits.json'));

/** `id` names an item of `data/credits.json`. */
export function packagedCredit(id: string): Credit {
  const source = PACKAGED[id];
  if (!source) throw new Error(`data/credits.json has no "${id}".`);
  const { key, title, makers, license, licenseName = nameLicense(license) } = source;
  return { key, title, isInstalled: false, makers, license: { key: license, name: licenseName } };
}

export function coarseWordCredits(language: string): Credit[] {
  return Object.keys(PACKAGED)
    .filter((id) => splitWords(PACKAGED[id]?.coarseWordsIn).includes(primaryLanguage(language)))
    .map(packagedCredit);
}

/** Of those keys that are installed lexicons. */
export function lexiconCredits(store: Store, keys: readonly Key[]): Credit[] {
  return keys.flatMap((key) => {
    const lexicon = listLexicons(store).find((installed) => installed.key === key);
    if (!lexicon) return [];
    const stated = store.objects(key, cc('license'), key).find((value) => textOf(value) !== '');
    const license = stated ? { key: stated, name: nameLicense(textOf(stated)) } : null;
    return { key, title: lexicon.label, isInstalled: true, makers: null, license };
  });
}

const CREATIVE_COMMONS = /^https?:\/\/creativecommons\.org\/licenses\/(by[a-z-]*)\/(\d\.\d)\/?$/;

function nameLicense(text: string): string {
  const [, terms, version] = CREATIVE_COMMONS.exec(text) ?? [];
  return terms ? `CC ${terms.toUpperCase()} ${version}` : text;
}

export function licenseAddress({ license }: Credit): string | null {
  return license && webAddress(textOf(license.key));
}

export function distinctCredits(credits: readonly Credit[]): Credit[] {
  return [...new Map(credits.map((credit) => [credit.key, credit])).values()];
}

/** On one line, for a file that has no links. */
export function writeCredit(credit: Credit): string {
  const { key, title, makers, license } = credit;
  const origin = [makers, webAddress(key)].filter(Boolean).join(', ');
  const terms = new Set([license?.name ?? 'no licence is stated', licenseAddress(credit) ?? []].flat());
  return `${title}${origin && ` (${origin})`}: ${[...terms].join(', ')}`.replace(/\s+/g, ' ');
}
