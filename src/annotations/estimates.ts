import type { Key } from '../rdf/keys.js';
import { LEVELS, type Level } from './cefr.js';
import { frequencyListOf } from './frequency-list.js';
import { profileOf } from './language-profile.js';
import { estimateFrequencies } from './word-frequencies.js';
import type { Word } from './words.js';

/**
 * The least frequency, in a million words, of A1 to C1. The first three are fitted to half of CEFR-J by
 * test/corpus/levels.test.ts. That list stops at B2, so the last two are a judgement.
 */
export const THRESHOLDS: readonly number[] = [60, 20, 5, 0.8, 0.25];

export interface Estimate {
  /** None for a name that no list knows. */
  level: Level | undefined;
  /** Only for a word that its language's frequency list knows. */
  rank: number | undefined;
}

export function levelOfFrequency(frequency: number, thresholds = THRESHOLDS): Level {
  return LEVELS[thresholds.findIndex((least) => frequency >= least)] ?? 'C2';
}

/** `concepts` says how frequent each entry's meaning is in English, which speaks where the list is silent. */
export function estimateLevels(
  language: string,
  words: readonly Word[],
  concepts: ReadonlyMap<Key, number>,
): (word: Word) => Estimate {
  const frequencies = estimateFrequencies(language, words);
  const list = words.length > 0 ? frequencyListOf(language) : undefined;
  const { looksLikeName } = profileOf(language);
  return (word) => {
    const listed = frequencies.get(word);
    if (listed !== undefined) return { level: levelOfFrequency(listed), rank: list?.rankOf(listed) };
    if (looksLikeName(word.lemma)) return { level: undefined, rank: undefined };
    // A tagged corpus is about a million words, so its count serves as a frequency.
    const indirect = word.count || (concepts.get(word.entry) ?? 0) / 4;
    // A word that a list would have held is rarer than the list's last. No list holds phrases.
    const ceiling =
      list === undefined ? Number.POSITIVE_INFINITY : word.lemma.includes(' ') ? 10 : list.floor / 2;
    return { level: levelOfFrequency(Math.min(indirect, ceiling)), rank: undefined };
  };
}
