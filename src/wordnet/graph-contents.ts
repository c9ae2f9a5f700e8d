import type { Key, Triple } from '../rdf/keys.js';
import { basePos, type Pos, posOfKey } from '../rdf/parts-of-speech.js';
import { rdf, wn } from '../rdf/vocabulary.js';
import { type Store, TERM_ID } from '../store/store.js';
import type { Catalog } from './catalog.js';

/** A stretch of a graph's triples, by predicate. Whole predicates are skipped by their counts, unread. */
export function sliceGraph(store: Store, graph: Key, offset: number, limit: number): Triple[] {
  const sql = `SELECT ts.key, tob.key
    FROM (SELECT s, o FROM quads WHERE p = ${TERM_ID} AND +g = ${TERM_ID} LIMIT ? OFFSET ?)
    CROSS JOIN terms ts ON ts.id = s CROSS JOIN terms tob ON tob.id = o`;
  const triples: Triple[] = [];
  let toSkip = offset;
  for (const [predicate, count] of store.predicateCounts(graph)) {
    if (toSkip < count && triples.length < limit) {
      const wanted = Math.min(limit - triples.length, count - toSkip);
      for (const [subject, object] of store.rows<[Key, Key]>(sql, predicate, graph, wanted, toSkip)) {
        triples.push([subject, predicate, object]);
      }
    }
    toSkip = Math.max(0, toSkip - count);
  }
  return triples;
}

/** How many of a lexicon's resources of one class have each part of speech. Satellites count as adjectives. */
export function countByPos(catalog: Catalog, lexicon: Key, type: Key): Map<Pos, number> {
  const sql = `SELECT key, n FROM (
      SELECT pos.o, count(*) AS n FROM quads typed
      CROSS JOIN quads pos ON pos.s = typed.s AND pos.p = ${TERM_ID} AND pos.g = typed.g
      WHERE typed.p = ${TERM_ID} AND typed.o = ${TERM_ID} AND +typed.g = ${TERM_ID} GROUP BY +pos.o)
    CROSS JOIN terms ON id = o`;
  return catalog.derive(`parts of speech ${lexicon} ${type}`, () => {
    const counts = new Map<Pos, number>();
    const rows = catalog.store.rows<[Key, number]>(sql, wn('partOfSpeech'), rdf('type'), type, lexicon);
    for (const [key, count] of rows) {
      const pos = basePos(posOfKey(key) ?? 'u');
      counts.set(pos, (counts.get(pos) ?? 0) + count);
    }
    return counts;
  });
}
