import type { ReadOptions } from '../formats/reader.js';
import { DEFAULT_BASE } from '../rdf/keys.js';

export const DEFAULT_LIMITS = { maxSourceSize: 4 * 2 ** 30, maxDepth: 100 } as const;

/** The choices that readers need, with the defaults, and without anything that cannot cross to a thread. */
export function toReadOptions(options: Partial<ReadOptions>): ReadOptions {
  const { id, language, translationLanguage, columns, encoding, iliMap, starterLanguages } = options;
  const { base = DEFAULT_BASE, maxDepth = DEFAULT_LIMITS.maxDepth } = options;
  return { id, language, translationLanguage, columns, encoding, iliMap, starterLanguages, base, maxDepth };
}

/** Gives the options that the command and the library call `as`, `lang` and `to` the names that readers know. */
export function fromFlagNames<Flags extends Partial<Record<'as' | 'lang' | 'to', string | undefined>>>({
  as,
  lang,
  to,
  ...same
}: Flags): Omit<Flags, 'as' | 'lang' | 'to'> & Pick<ReadOptions, 'id' | 'language' | 'translationLanguage'> {
  return { ...same, id: as, language: lang, translationLanguage: to };
}
