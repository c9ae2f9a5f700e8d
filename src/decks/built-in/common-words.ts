import { compareText } from '../../base/compare.js';
import { profileOf } from '../../languages/language-profile.js';
import type { Store } from '../../store/store.js';
import type { TaughtWord } from '../../teaching/vocabulary/taught-words.js';
import { readTaughtWords } from '../../teaching/vocabulary/taught-words.js';
import type { Term } from '../deck.js';

const RAREST_RANK = 12_000;

/** A language's common taught words, the most frequent first, each in its commonest sense. */
export function readCommonWords(store: Store, language: string): TaughtWord[] {
  const { looksLikeName } = profileOf(language);
  return readTaughtWords(store, language)
    .filter((word) => word.isCommonest && (word.rank ?? Number.POSITIVE_INFINITY) <= RAREST_RANK)
    .filter((word) => !looksLikeName(word.text) && !isNamesake(word))
    .sort((one, other) => (one.rank ?? 0) - (other.rank ?? 0) || compareText(one.sense, other.sense));
}

/** An advanced word high in the list, or a mere letter, owes its place to something else of that spelling. */
function isNamesake({ text, level = 'C2', rank = 0 }: TaughtWord): boolean {
  const tooShort = level === 'A1' ? /^\p{Cased}$/u : /^\p{Cased}{1,2}$/u;
  return (level >= 'C1' && rank < 3000) || tooShort.test(text);
}

/** The terms that there are, and then each word that brings a new spelling and a new concept. */
export function distinctTerms(words: readonly TaughtWord[], first: readonly Term[] = []): Term[] {
  const terms = [...first];
  const seen = new Set(first.flatMap(({ word, concept }) => [word.toLowerCase(), concept]));
  for (const { text, concept } of words) {
    if (seen.has(text.toLowerCase()) || seen.has(concept)) continue;
    seen.add(text.toLowerCase()).add(concept);
    terms.push({ word: text, concept });
  }
  return terms;
}
