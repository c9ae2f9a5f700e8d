import type { Key } from '../../rdf/keys.js';
import { ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import { type Store, TERM_ID } from '../../store/store.js';
import { hasTable, type ResourceIndex } from './derived-tables.js';

// The lemma of each entry and sense, and of each synset's first member, as a literal's key. Every link on a page
// shows one, and it lies up to five triples away. What is not listed here is found by following those triples.

export const NAME_INDEX: ResourceIndex = {
  table: 'names',
  columns: '(id INTEGER PRIMARY KEY, g INTEGER NOT NULL, name TEXT NOT NULL)',
  insert(store, lexicon, scan): void {
    const id = (key: Key): number => store.termIdOrZero(key);
    // Entries, then senses, then synsets, since each takes its name from the one before.
    const selects = [
      `SELECT link.s, :g, key FROM quads link CROSS JOIN quads written ON written.s = link.o
         CROSS JOIN terms ON id = written.o
       WHERE ${scan('link', ontolex('canonicalForm'))} AND written.p = ${id(ontolex('writtenRep'))} AND +written.g = :g
       ORDER BY 1, link.o, key`,
      `SELECT o, :g, name FROM quads CROSS JOIN names ON id = s
       WHERE ${scan('quads', ontolex('sense'))} AND names.g = :g ORDER BY 1`,
      `SELECT list.s, :g, name FROM quads list CROSS JOIN quads cell ON cell.s = list.o CROSS JOIN names ON id = cell.o
       WHERE ${scan('list', wn('memberList'))} AND cell.p = ${id(rdf('first'))} AND +cell.g = :g AND names.g = :g
       ORDER BY 1`,
    ];
    for (const select of selects)
      store.prepare(`INSERT OR IGNORE INTO names ${select}`).run({ g: id(lexicon) });
  },
  delete(store, lexicon, resources): void {
    store.prepare(`DELETE FROM names WHERE id IN (${resources}) AND g = ${TERM_ID}`).run(lexicon);
  },
};

/** SQL for the listed name of a term id, in any lexicon or in those of a list of graph ids. */
export function writeNameLookup(store: Store, id: string, graphIds?: string): string {
  if (!hasTable(store, 'names')) return 'NULL';
  return `(SELECT name FROM names WHERE names.id = ${id}${graphIds ? ` AND names.g IN ${graphIds}` : ''})`;
}
