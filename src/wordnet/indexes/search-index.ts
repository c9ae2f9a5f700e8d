import { fold } from '../../rdf/folding.js';
import { type Key, languageOf, textOf } from '../../rdf/keys.js';
import { type Pos, posOfKey } from '../../rdf/parts-of-speech.js';
import { ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import { type Scan, scanSubjects } from '../../store/scans.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import type { TermCache } from '../triples/term-cache.js';
import { indexGraphs, type ResourceIndex } from './derived-tables.js';

// One row for each written form of each entry. `g` is the graph that gives the entry that form, and
// `entry`, `written` and `pos` are term ids too.
const COLUMNS = `(
  folded TEXT NOT NULL, is_lemma INTEGER NOT NULL, g INTEGER NOT NULL, entry INTEGER NOT NULL,
  written INTEGER NOT NULL, pos INTEGER, PRIMARY KEY (folded, is_lemma, g, entry, written)
) WITHOUT ROWID`;

export const SEARCH_INDEX: ResourceIndex = {
  table: 'search_forms',
  columns: COLUMNS,
  insert(store, graph, scan): void {
    for (const select of selectForms(store, graph, scan))
      store.prepare(`INSERT OR IGNORE INTO search_forms ${select} ORDER BY 1`).run();
  },
  delete(store, graph, entries): void {
    const sql =
      'DELETE FROM search_forms WHERE folded = ? AND is_lemma = ? AND g = ? AND entry = ? AND written = ?';
    for (const select of selectForms(store, graph, scanSubjects(store, graph, entries)))
      for (const row of store.rows(select)) store.prepare(sql).run(row.slice(0, 5));
  },
};

/** An extension or an annotation gives forms to an entry whose part of speech is in another graph. */
function selectForms(store: Store, graph: Key, scan: Scan): string[] {
  store.database.function('fold_literal', { deterministic: true }, (key) => searchKey(textOf(key as Key)));
  const [g, pos, written] = [graph, wn('partOfSpeech'), ontolex('writtenRep')].map((key) =>
    store.termIdOrZero(key),
  );
  // Lemmas come from lexicons alone; an annotation adds inflections.
  const isAnnotation = store.graphs().some(({ key, owner }) => key === graph && owner !== null);
  return ['otherForm', ...(isAnnotation ? [] : ['canonicalForm'])].map(
    (link) => `
      SELECT fold_literal(terms.key), ${Number(link === 'canonicalForm')}, link.g, link.s, written.o, coalesce(
        (SELECT o FROM quads WHERE s = link.s AND p = ${pos} AND +g = ${g}),
        (SELECT o FROM quads WHERE s = link.s AND p = ${pos}))
      FROM quads link
        CROSS JOIN quads written ON written.s = link.o AND written.p = ${written}
        CROSS JOIN terms ON terms.id = written.o
      WHERE ${scan('link', ontolex(link))} AND +written.g = ${g}`,
  );
}

/**
 * SQL that tests whether a row's entry exists. A replaced base may have dropped the entry to which an extension
 * gives a form, and nothing then gives it a type.
 */
export const HAS_ENTRY = `(pos IS NOT NULL OR EXISTS (
  SELECT 1 FROM quads WHERE s = entry AND p = (SELECT id FROM terms WHERE key = '${rdf('type')}')))`;

const FIND_FORMS = `
  SELECT (SELECT key FROM terms WHERE id = written), is_lemma, (SELECT key FROM terms WHERE id = entry),
    coalesce(pos, 0), g, entry
  FROM search_forms WHERE folded = ? AND ${HAS_ENTRY}`;

export interface IndexedForm {
  text: string;
  /** In lower case; empty where the form has no tag. */
  language: string;
  isLemma: boolean;
  entry: Key;
  pos: Pos;
  /** The graph that gives the entry this form. */
  graph: Key;
}

/** What forms are filed under: no case or accents, and one space for `_` or any run of white space. Stores depend on it. */
export function searchKey(text: string): string {
  return fold(text)
    .replace(/[\s_]+/g, ' ')
    .trim();
}

/**
 * Brings the index up to date for graphs that were added, replaced or removed. Whoever gives entries
 * further forms in a graph that annotates their lexicon calls it with that graph.
 */
export function updateSearchIndex(transaction: Transaction, changed: readonly Key[]): void {
  indexGraphs(transaction, SEARCH_INDEX, changed);
}

/** The forms of every lexicon that are filed under the same key as a text. */
export function findForms(
  { store, terms, isIndexed }: { store: Store; terms: TermCache; isIndexed: boolean },
  text: string,
): IndexedForm[] {
  if (!isIndexed) return [];
  const rows = store.rows<[Key, number, Key, number, number, number]>(FIND_FORMS, searchKey(text));
  for (const row of rows) terms.meetId(row[2], row[5]);
  return rows.map(({ 0: written, 1: isLemma, 2: entry, 3: pos, 4: graph }) => ({
    text: textOf(written),
    language: languageOf(written),
    isLemma: isLemma === 1,
    entry,
    pos: posOfKey(terms.keyOf(pos)) ?? 'u',
    graph: terms.keyOf(graph),
  }));
}
