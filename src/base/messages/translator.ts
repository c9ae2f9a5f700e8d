import { IntlMessageFormat } from 'intl-messageformat';
import { LRUCache } from 'lru-cache';
import { errorMessage } from '../errors.js';
import type { Catalogue } from './catalogues.js';
import { messageOf, type Phrase, type Values } from './phrase.js';

/** Writes in one language. `Intl` is slow to make a formatter, so each is kept. */
export class Translator {
  readonly #messages = new Map<string, IntlMessageFormat>();
  readonly #constants = new Map<string, string>();
  readonly #formatters = new LRUCache<string, object>({ max: 200 });
  readonly #languages = new LRUCache<string, string>({ max: 1000 });

  constructor(
    readonly locale: string,
    private readonly catalogue: Catalogue,
    /** Has the messages that the catalogue lacks. */
    private readonly fallback?: Translator,
  ) {}

  has(key: string): boolean {
    return Object.hasOwn(this.catalogue, key) || (this.fallback?.has(key) ?? false);
  }

  keys(): string[] {
    return this.fallback?.keys() ?? Object.keys(this.catalogue);
  }

  /** A message as plain text. Only a template can write one that has tags. */
  message(key: string, values?: Values): string {
    if (values) {
      const written: Record<string, string | number> = {};
      for (const name in values) written[name] = this.argument(values[name]);
      return this.compile(key).format(written) as string;
    }
    let text = this.#constants.get(key);
    if (text === undefined) {
      text = this.compile(key).format() as string;
      this.#constants.set(key, text);
    }
    return text;
  }

  phrase(phrase: Phrase): string {
    if (typeof phrase === 'string') return phrase;
    if (typeof phrase === 'number') return this.number(phrase);
    if ('key' in phrase) return this.message(phrase.key, phrase.values);
    if ('list' in phrase) return this.list(phrase.list, phrase.type);
    if ('number' in phrase) return this.number(phrase.number, phrase.options);
    if ('parts' in phrase) return phrase.parts.map((part) => this.phrase(part)).join(phrase.separator);
    return phrase.isLabel ? this.languageLabel(phrase.language) : this.language(phrase.language);
  }

  /** What a visitor is told of an error. One that carries no message can only be told in English. */
  error(error: unknown): string {
    return this.phrase(messageOf(error) ?? errorMessage(error));
  }

  /** The name of a language as it is written inside a sentence, or the tag if it has none. */
  language(tag: string): string {
    let name = this.#languages.get(tag);
    if (name === undefined) {
      name = tag === 'und' ? this.message('language.unknown') : this.#nameLanguage(tag);
      this.#languages.set(tag, name);
    }
    return name;
  }

  /** The name of a language as a heading or an option. */
  languageLabel(tag: string): string {
    const name = this.language(tag);
    return name === tag ? tag : name.charAt(0).toUpperCase() + name.slice(1);
  }

  number(value: number, options?: Intl.NumberFormatOptions): string {
    return this.#formatter('number', Intl.NumberFormat, options).format(value);
  }

  /** In UTC, unless the options name a time zone. */
  date(time: number | Date, options: Intl.DateTimeFormatOptions = { dateStyle: 'long' }): string {
    return this.#formatter('date', Intl.DateTimeFormat, { timeZone: 'UTC', ...options }).format(time);
  }

  list(items: readonly Phrase[], type: Intl.ListFormatType = 'conjunction'): string {
    return this.#formatter('list', Intl.ListFormat, { type }).format(items.map((item) => this.phrase(item)));
  }

  /** Sorts names as this language does. */
  compare(one: string, other: string): number {
    return this.#formatter('collator', Intl.Collator, undefined).compare(one, other);
  }

  /** A value as ICU takes it. A number stays one, to choose a plural by. */
  argument(value: unknown): string | number {
    if (typeof value === 'number') return value;
    return typeof value === 'object' && value !== null ? this.phrase(value as Phrase) : String(value ?? '');
  }

  compile(key: string): IntlMessageFormat {
    let compiled = this.#messages.get(key);
    if (compiled) return compiled;
    if (Object.hasOwn(this.catalogue, key))
      compiled = new IntlMessageFormat(this.catalogue[key] ?? '', this.locale);
    else if (this.fallback) compiled = this.fallback.compile(key);
    else throw new Error(`No catalogue has the message ${key}.`);
    this.#messages.set(key, compiled);
    return compiled;
  }

  #nameLanguage(tag: string): string {
    try {
      const names = this.#formatter('names', Intl.DisplayNames, {
        type: 'language',
        fallback: 'none',
      } as const);
      // Intl refuses to name a tag with an extension or a private part, such as en-x-pirate.
      return names.of(new Intl.Locale(tag.replaceAll('_', '-')).baseName) ?? tag;
    } catch {
      return tag;
    }
  }

  #formatter<Options, Formatter extends object>(
    kind: string,
    Class: new (locale: string, options: Options) => Formatter,
    options: Options,
  ): Formatter {
    const id = options ? kind + JSON.stringify(options) : kind;
    let formatter = this.#formatters.get(id) as Formatter | undefined;
    if (!formatter) {
      formatter = new Class(this.locale, options);
      this.#formatters.set(id, formatter);
    }
    return formatter;
  }
}
