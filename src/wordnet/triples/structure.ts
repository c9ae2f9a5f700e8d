import { isLiteral, type Key } from '../../rdf/keys.js';
import { type Pos, posOfKey } from '../../rdf/parts-of-speech.js';
import { lg, ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import { TERM_ID } from '../../store/store.js';
import { writeNameLookup } from '../indexes/name-index.js';
import { HYPERNYMS, HYPONYMS } from '../model/relation-groups.js';
import type { LexiconGraph } from './lexicon-graph.js';

// How entries, senses and synsets hang together. Every search and page asks these things, so each is one query.

/** The longest `rdf:List` that is followed, which also ends one that loops. */
const LONGEST_LIST = 100_000;

export interface Outline {
  isSynset: boolean;
  pos: Pos | undefined;
  hypernyms: Key[];
}

/** What places a resource in the taxonomy, which every walk up it asks for at each step. */
export function readOutline(graph: LexiconGraph, subject: Key): Outline {
  const concept = graph.idOf(ontolex('LexicalConcept'));
  const sql = graph.sql('outline', () => {
    const [type, pos] = [graph.idOf(rdf('type')), graph.idOf(wn('partOfSpeech'))];
    // One pass over the subject's triples is quicker than a search for each predicate. The type and the part of
    // speech stay term ids.
    const tests = [pos, ...HYPERNYMS.map((name) => graph.idOf(wn(name)))].map((id) => `+p = ${id}`);
    return `SELECT iif(p = ${type} OR p = ${pos}, o, (SELECT key FROM terms WHERE id = o))
      FROM quads WHERE s = ${TERM_ID} AND +g IN ${graph.graphIds}
        AND (${tests.join(' OR ')} OR +p = ${type} AND +o = ${concept})`;
  });
  const outline: Outline = { isSynset: false, pos: undefined, hypernyms: [] };
  for (const object of graph.store.column<number | Key>(sql, subject)) {
    if (object === concept) outline.isSynset = true;
    else if (typeof object === 'number') outline.pos ??= posOfKey(graph.terms.keyOf(object));
    else if (!isLiteral(object) && !outline.hypernyms.includes(object)) outline.hypernyms.push(object);
  }
  return outline;
}

/** How many hyponyms and instances the lexicon states of a synset. */
export function countStatedHyponyms(graph: LexiconGraph, synset: Key): number {
  const sql = graph.sql('hyponym count', () => {
    const tests = HYPONYMS.map((name) => `+p = ${graph.idOf(wn(name))}`);
    return `SELECT o FROM quads WHERE s = ? AND (${tests.join(' OR ')}) AND +g IN ${graph.graphIds}`;
  });
  return new Set(graph.store.column(sql, graph.terms.idOf(synset))).size;
}

/** The senses of an entry in the source's order, with their synsets. Those that an extension adds come last. */
export function readSenses(graph: LexiconGraph, entry: Key): [sense: Key, synset: Key | null][] {
  const sql = graph.sql('senses', () => {
    const value = (predicate: Key, expression: string): string =>
      `(SELECT ${expression} FROM quads CROSS JOIN terms ON id = o
        WHERE s = link.o AND p = ${graph.idOf(predicate)} AND +g IN ${graph.graphIds})`;
    // A sense's position is its number, unless the source numbered its senses out of order.
    const positions = [lg('sensePosition'), wn('n')].map((key) =>
      value(key, 'CAST(substr(key, 2) AS INTEGER)'),
    );
    return `SELECT (SELECT key FROM terms WHERE id = link.o), ${value(ontolex('isLexicalizedSenseOf'), 'key')}
      FROM quads link WHERE s = ? AND p = ${graph.idOf(ontolex('sense'))} AND +g IN ${graph.graphIds}
      ORDER BY g != ${graph.idOf(graph.lexicon.key)}, coalesce(${positions.join()}) NULLS LAST, o`;
  });
  return graph.store.rows(sql, graph.terms.idOf(entry));
}

/** The synsets of an entry, each once, in the order of its senses. */
export function readSynsets(graph: LexiconGraph, entry: Key): Key[] {
  const sql = graph.sql(
    'two synsets',
    () => `SELECT key FROM quads link CROSS JOIN quads sense ON sense.s = link.o CROSS JOIN terms ON id = sense.o
    WHERE link.s = ? AND link.p = ${graph.idOf(ontolex('sense'))} AND +link.g IN ${graph.graphIds}
      AND sense.p = ${graph.idOf(ontolex('isLexicalizedSenseOf'))} AND +sense.g IN ${graph.graphIds} LIMIT 2`,
  );
  // Most words have one, and finding the order is most of the work.
  const some = graph.store.column<Key>(sql, graph.terms.idOf(entry));
  if (some.length < 2) return some;
  return [...new Set(readSenses(graph, entry).map((row) => row[1]))].filter((key) => key !== null);
}

/** The senses of a synset in the source's order, each with its lemma if the index of names has it. */
export function readMembers(graph: LexiconGraph, synset: Key): [sense: Key, lemma: Key | null][] {
  const sql = graph.sql(
    'members',
    () => `SELECT key, ${writeNameLookup(graph.store, 's', graph.graphIds)}, id
    FROM quads CROSS JOIN terms ON id = s
    WHERE p = ${graph.idOf(ontolex('isLexicalizedSenseOf'))} AND o = ? AND +g IN ${graph.graphIds}`,
  );
  const rows = graph.store
    .rows<[Key, Key | null, number]>(sql, graph.terms.idOf(synset))
    .map(({ 0: sense, 1: lemma, 2: id }): [Key, Key | null] => {
      graph.terms.meetId(sense, id);
      return [sense, lemma];
    });
  if (rows.length < 2) return rows;
  const lemmas = new Map(rows);
  const listed = readMemberList(graph, synset).filter((sense) => lemmas.has(sense));
  return [...new Set([...listed, ...lemmas.keys()])].map((sense) => [sense, lemmas.get(sense) ?? null]);
}

function readMemberList(graph: LexiconGraph, synset: Key): Key[] {
  const sql = graph.sql('member list', () => {
    const has = (predicate: Key): string => `p = ${graph.idOf(predicate)} AND +g IN ${graph.graphIds}`;
    return `WITH RECURSIVE cells (cell) AS (
        SELECT (SELECT o FROM quads WHERE s = ? AND ${has(wn('memberList'))})
        UNION SELECT o FROM cells CROSS JOIN quads ON s = cell AND ${has(rdf('rest'))}
        LIMIT ${LONGEST_LIST})
      SELECT key FROM cells CROSS JOIN quads ON s = cell AND ${has(rdf('first'))} CROSS JOIN terms ON id = o`;
  });
  return graph.store.column(sql, graph.terms.idOf(synset));
}
