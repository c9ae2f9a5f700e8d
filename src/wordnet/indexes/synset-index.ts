import type { Key } from '../../rdf/keys.js';
import { posOfKey } from '../../rdf/parts-of-speech.js';
import { ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import type { Scan } from '../../store/scans.js';
import { type Store, TERM_ID } from '../../store/store.js';
import { HYPERNYMS } from '../model/relation-groups.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';
import type { Outline } from '../triples/structure.js';
import { hasTable, type ResourceIndex } from './derived-tables.js';

// What is asked of most synsets that a search or a walk meets, in one row that its key finds. From the triples
// it takes five searches. `pos` is a term id, `hypernyms` holds keys apart by spaces, and `definition` is a
// literal's key, null unless there is just one.

export const SYNSET_INDEX: ResourceIndex = {
  table: 'synset_cards',
  columns:
    '(key TEXT PRIMARY KEY, g INTEGER NOT NULL, pos INTEGER, hypernyms TEXT, definition TEXT) WITHOUT ROWID',
  insert: insertRows,
  delete(store, lexicon, resources): void {
    const keys = `SELECT key FROM terms WHERE id IN (${resources})`;
    store.prepare(`DELETE FROM synset_cards WHERE key IN (${keys}) AND g = ${TERM_ID}`).run(lexicon);
  },
};

function insertRows(store: Store, lexicon: Key, scan: Scan): void {
  const id = (key: Key): number => store.termIdOrZero(key);
  const sql = `INSERT OR IGNORE INTO synset_cards
    SELECT synset.key, :g,
      (SELECT o FROM quads WHERE s = typed.s AND p = ${id(wn('partOfSpeech'))} AND +g = :g),
      (SELECT group_concat(key, ' ') FROM quads CROSS JOIN terms ON id = o
       WHERE s = typed.s AND (${HYPERNYMS.map((name) => `+p = ${id(wn(name))}`).join(' OR ')})
         AND +g = :g AND key NOT GLOB '"*'),
      (SELECT iif(count(*) = 1, key, NULL) FROM quads link
         CROSS JOIN quads text ON text.s = link.o AND text.p = ${id(rdf('value'))} CROSS JOIN terms ON id = text.o
       WHERE link.s = typed.s AND link.p = ${id(wn('definition'))} AND +link.g = :g AND +text.g = :g)
    FROM quads typed CROSS JOIN terms synset ON synset.id = typed.s
    WHERE ${scan('typed', rdf('type'), ontolex('LexicalConcept'))}
    ORDER BY 1`;
  store.prepare(sql).run({ g: id(lexicon) });
}

export function readIndexedOutline(graph: LexiconGraph, synset: Key): Outline | undefined {
  const row = readRow(graph, "concat(coalesce(pos, 0), ' ' || hypernyms)", synset)?.split(' ');
  return (
    row && {
      isSynset: true,
      pos: posOfKey(graph.terms.keyOf(Number(row[0]))),
      hypernyms: row.slice(1),
    }
  );
}

/** A synset's only definition, if it is in the index. */
export function readIndexedDefinition(graph: LexiconGraph, synset: Key): Key | undefined {
  return readRow(graph, 'definition', synset);
}

/** A row knows one graph, and so is of no use where an extension may add to the synset. */
function readRow(graph: LexiconGraph, expression: string, synset: Key): string | undefined {
  const sql = graph.sql(expression, () =>
    graph.graphs.length === 1 && hasTable(graph.store, 'synset_cards')
      ? `SELECT ${expression} FROM synset_cards WHERE key = ? AND g IN ${graph.graphIds}`
      : '',
  );
  return sql ? ((graph.store.prepare(sql).pluck().get(synset) as string | null) ?? undefined) : undefined;
}
