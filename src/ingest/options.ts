import type { ReadOptions } from '../formats/reader.js';
import { DEFAULT_BASE } from '../rdf/keys.js';

export const DEFAULT_LIMITS = { maxSourceSize: 4 * 2 ** 30, maxDepth: 100 } as const;

/** The choices that readers need, with the defaults, and without anything that cannot cross to a thread. */
export function toReadOptions(options: Partial<ReadOptions>): ReadOptions {
  const { id, language, translationLanguage, encoding, iliMap } = options;
  const { base = DEFAULT_BASE, maxDepth = DEFAULT_LIMITS.maxDepth } = options;
  return { id, language, translationLanguage, encoding, iliMap, base, maxDepth };
}
