import { profileOf } from '../../languages/language-profile.js';
import type { Key } from '../../rdf/keys.js';
import type { EntryFacts, LexiconEntries } from '../../wordnet/triples/entry-facts.js';
import { frequencyListOf } from '../frequency/frequency-list.js';
import { estimateFrequencies } from '../frequency/word-frequencies.js';
import { LEVELS, type Level } from './cefr.js';

/**
 * The least familiarity of A1 to C1. The first three are fitted to half of CEFR-J by
 * test/corpus/levels.test.ts. That list stops at B2, so the last two are a judgement.
 */
export const THRESHOLDS: readonly number[] = [74, 21, 2.6, 0.08, 0.02];

/** A word that a frequency list leaves out stays below B1, however common its meaning is. */
const MOST_FOR_UNLISTED = 1;

interface Estimate {
  word: EntryFacts;
  /** Occurrences in a million words, weighted by how soon such a word is learnt. None without evidence. */
  familiarity: number | undefined;
  /** Only for a word that its language's frequency list knows. */
  rank: number | undefined;
}

export function levelOfFamiliarity(familiarity: number, thresholds = THRESHOLDS): Level {
  return LEVELS[thresholds.findIndex((least) => familiarity >= least)] ?? 'C2';
}

/** `concepts` says how frequent each entry's meaning is in English, which speaks where the list is silent. */
export function* estimateWords(
  language: string,
  words: LexiconEntries,
  concepts: ReadonlyMap<Key, number>,
): Generator<Estimate> {
  const list = frequencyListOf(language);
  const { looksLikeName } = profileOf(language);

  function judgeUnlisted({ entry, lemma, count }: EntryFacts): number | undefined {
    if (looksLikeName(lemma)) return undefined;
    if (count > 0) return count / 2;
    const ofConcept = concepts.get(entry);
    if (list === undefined) return (ofConcept ?? 0) / 2;
    if (ofConcept !== undefined) return Math.min(ofConcept / 40, MOST_FOR_UNLISTED);
    // That a list lacks a word shows the word to be rare, but no list has phrases.
    return /[ -]/.test(lemma) ? undefined : 0;
  }

  for (const [word, listed] of estimateFrequencies(language, words, concepts)) {
    if (listed === undefined) {
      yield { word, familiarity: judgeUnlisted(word), rank: undefined };
      continue;
    }
    // A tagged corpus has about a million words, and being written it makes up for lists from speech.
    const frequency = words.hasCounts ? (2 * listed + word.count) / 3 : listed;
    yield { word, familiarity: frequency * readiness(word), rank: list?.rankOf(listed) };
  }
}

/** At one frequency, courses teach short words before long ones, and verbs after other words. */
function readiness({ lemma, pos }: EntryFacts): number {
  return 0.9 ** (lemma.length - 6) * (pos === 'v' ? 0.25 : 1);
}
