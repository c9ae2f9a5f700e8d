import { compareText } from '../../base/compare.js';
import { profileOf } from '../../languages/language-profile.js';
import type { Store } from '../../store/store.js';
import { lexiconsIn } from '../../teaching/languages/lexicons.js';
import { readVocabularyParts } from '../../teaching/vocabulary/parts.js';
import { lexiconOf } from '../../teaching/vocabulary/scopes.js';
import type { TaughtWord } from '../../teaching/vocabulary/taught-words.js';
import { readTaughtWords } from '../../teaching/vocabulary/taught-words.js';
import type { InstalledLexicon } from '../../wordnet/lexicons/installed.js';
import type { Term } from '../deck.js';

const RAREST_RANK = 12_000;

/** The lexicons that a language's built-in decks draw on. Lone lists count only where it has nothing else. */
export function commonWordSources(store: Store, language: string): InstalledLexicon[] {
  const lists = readVocabularyParts(store, language).lists.map(({ list }) => list);
  const all = lexiconsIn(store, language);
  return all.length === lists.length ? all : all.filter(({ key }) => !lists.includes(key));
}

/** A language's common taught words, the most frequent first, each in its commonest sense. */
export function readCommonWords(store: Store, language: string): TaughtWord[] {
  const { looksLikeName } = profileOf(language);
  const sources = commonWordSources(store, language).map(({ key }) => key);
  const leftOut = readVocabularyParts(store, language)
    .lists.map(({ list }) => list)
    .filter((list) => !sources.includes(list));
  return readTaughtWords(store, language)
    .filter(({ synset }) => leftOut.length === 0 || !leftOut.includes(lexiconOf(store, synset) ?? ''))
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
