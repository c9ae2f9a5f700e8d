import { compareText } from '../../base/compare.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { graphKey } from '../../rdf/iris.js';
import { booleanLiteral, type Key, numberOf, textOf } from '../../rdf/keys.js';
import { PreparedSelect, type Solution } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import { isLevel, type Level } from '../levels/cefr.js';
import { type WordClass, wordClassOf } from './word-class.js';

/** The graph of what a language teaches, for all its regions and scripts. No source's graph can have an `@`. */
export function vocabularyKey(language: string): Key {
  return graphKey(`vocabulary@${primaryLanguage(language)}`);
}

/** A word in one meaning that a vocabulary teaches. */
export interface TaughtWord {
  text: string;
  pos: WordClass;
  concept: Key;
  entry: Key;
  /** The sense that carries the vocabulary's triples. */
  sense: Key;
  synset: Key;
  /** 1 for the best word of its concept. */
  place: number;
  isConfirmed: boolean;
  /** Whether this is the word's commonest sense. */
  isCommonest: boolean;
  level: Level | undefined;
  rank: number | undefined;
}

type TaughtRow = Solution<
  'sense' | 'word' | 'concept' | 'pos' | 'place' | 'confirmed' | 'isCommonest' | 'entry' | 'synset',
  'level' | 'rank'
>;

function toTaughtWord(row: TaughtRow): TaughtWord {
  return {
    text: textOf(row.word),
    pos: wordClassOf(row.pos, row.sense) ?? 'unknown',
    concept: row.concept,
    entry: row.entry,
    sense: row.sense,
    synset: row.synset,
    place: numberOf(row.place),
    isConfirmed: row.confirmed === booleanLiteral(true),
    isCommonest: row.isCommonest === booleanLiteral(true),
    level: [textOf(row.level ?? '')].find(isLevel),
    rank: numberOf(row.rank) || undefined,
  };
}

/** All that a language teaches, in no order. */
export function readTaughtWords(store: Store, language: string): TaughtWord[] {
  const select = new PreparedSelect<TaughtRow>(store, 'teaching/queries/taught-words');
  const words = new Map<Key, TaughtWord>();
  for (const row of select.stream({ vocabulary: vocabularyKey(language) }))
    words.set(row.sense, toTaughtWord(row));
  return [...words.values()];
}

/** Gives the words that a language teaches for a concept, in no order. */
export function prepareTaughtWords(store: Store, language: string): (concept: Key) => TaughtWord[] {
  const select = new PreparedSelect<TaughtRow>(store, 'teaching/queries/taught-words');
  const vocabulary = vocabularyKey(language);
  return (concept) => select.all({ vocabulary, concept }).map(toTaughtWord);
}

/** The senses that a language teaches, by level and then by word. */
export function listTaughtSenses(store: Store, language: string): { sense: Key; confirmed: boolean }[] {
  const select = new PreparedSelect<Solution<'sense' | 'word' | 'confirmed', 'level'>>(
    store,
    'teaching/queries/word-index',
  );
  return select
    .all({ vocabulary: vocabularyKey(language) })
    .sort(
      (a, b) =>
        compareText(a.level ?? '~', b.level ?? '~') ||
        compareText(a.word, b.word) ||
        compareText(a.sense, b.sense),
    )
    .map(({ sense, confirmed }) => ({ sense, confirmed: confirmed === booleanLiteral(true) }));
}
