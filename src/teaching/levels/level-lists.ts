import { LemongroveError } from '../../base/errors.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { graphKey, graphNameOf, isGraphKey } from '../../rdf/iris.js';
import { integerLiteral, type Key, literal, textOf } from '../../rdf/keys.js';
import type { Pos } from '../../rdf/parts-of-speech.js';
import { dct, lg, lime, rdf, voidTerm } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import type { EntryFacts } from '../../wordnet/triples/entry-facts.js';
import type { Level } from './cefr.js';

// A list is kept whole, apart from any lexicon, so that it also reaches the lexicons that come later.

const ROWS = 'rows.json';

export interface LevelRow {
  word: string;
  /** Without one, the row holds for every part of speech. */
  pos?: Pos;
  level: Level;
  line: number;
}

export interface LevelList {
  key: Key;
  name: string;
  language: string;
  words: number;
}

export interface ListedLevel extends LevelRow {
  list: LevelList;
}

/** The lists in the order of their first arrival, which is their order of precedence. */
export function listLevelLists(store: Store, language?: string): LevelList[] {
  const keys = store.subjects(rdf('type'), lg('LevelList'));
  return store
    .graphs()
    .filter(({ key }) => isGraphKey(key) && graphNameOf(key).startsWith('level-list-') && keys.includes(key))
    .map(({ key }) => {
      const text = (predicate: Key): string => textOf(store.object(key, predicate, key) ?? '');
      const words = Number(text(voidTerm('entities')));
      return { key, name: text(dct('title')), language: text(lime('language')), words };
    })
    .filter((list) => language === undefined || primaryLanguage(list.language) === primaryLanguage(language));
}

/** A list with the name and language of an earlier one replaces it, and keeps its precedence. */
export function saveLevelList(
  transaction: Transaction,
  { name, language, rows }: { name: string; language: string; rows: readonly LevelRow[] },
): Key {
  const key = graphKey(`level-list-${language}-${name}`);
  transaction.clearGraph(key);
  transaction.add(key, [
    [key, rdf('type'), lg('LevelList')],
    [key, dct('title'), literal(name)],
    [key, lime('language'), literal(language)],
    [key, voidTerm('entities'), integerLiteral(rows.length)],
  ]);
  transaction.attach(key, ROWS, JSON.stringify(rows));
  return key;
}

export function dropLevelLists(transaction: Transaction, name: string, language?: string): LevelList[] {
  const lists = listLevelLists(transaction.store, language);
  const named = lists.filter((list) => list.name === name);
  if (named.length === 0) {
    const known = lists.map((list) => list.name).join(', ') || 'none';
    throw new LemongroveError('not-found', `No level list is called "${name}". Installed: ${known}.`);
  }
  for (const { key } of named) transaction.dropGraph(key);
  return named;
}

/** The rows of a language's lists by word, those that take precedence first. */
export function readListedLevels(store: Store, language: string): Map<string, ListedLevel[]> {
  const byWord = new Map<string, ListedLevel[]>();
  for (const list of listLevelLists(store, language)) {
    for (const row of JSON.parse(store.attachment(list.key, ROWS) ?? '[]') as LevelRow[]) {
      const listed = byWord.get(row.word) ?? [];
      listed.push({ ...row, list });
      byWord.set(row.word, listed);
    }
  }
  return byWord;
}

/** The row that decides each word's level, where a list has the word. */
export function matchListedLevels(
  store: Store,
  language: string,
  words: Iterable<EntryFacts>,
): (word: EntryFacts) => ListedLevel | undefined {
  const listed = readListedLevels(store, language);
  if (listed.size === 0) return () => undefined;
  const lemmas = new Set<string>();
  for (const { lemma } of words) if (listed.has(lemma)) lemmas.add(lemma);
  return ({ lemma, pos }) => {
    // Spreadsheets capitalise what is typed, so "Dog" is "dog", unless the lexicon has both as for "March".
    const capitalised = lemma.charAt(0).toUpperCase() + lemma.slice(1);
    const rows = listed.get(lemma) ?? (lemmas.has(capitalised) ? undefined : listed.get(capitalised));
    return rows?.find((row) => row.pos === undefined || row.pos === pos);
  };
}
