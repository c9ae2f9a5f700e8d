import type { Key } from '../../rdf/keys.js';
import { POS_NAMES, type Pos, posKey } from '../../rdf/parts-of-speech.js';
import { ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import { scanGraphs } from '../../store/scans.js';
import type { Kinds } from '../search/results.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';
import type { Precomputed } from './precomputed.js';

/** Part of the stored format: see derived-tables.ts. */
export const IDS_IN_A_PART = 1000;

const READS = [rdf('type'), wn('partOfSpeech'), ontolex('sense')];

/**
 * A lexicon's resources of one kind, in the order of their keys. The head has the letter of each one's part of
 * speech, a sense's being its word's, and the parts have their term ids. An extension lists only what it adds.
 */
export const RESOURCE_LISTS: Record<keyof Kinds, Precomputed<string, number[]>> = {
  word: { name: 'words', reads: READS, compute: (graph) => readResourceList(graph, ontolex('LexicalEntry')) },
  sense: {
    name: 'senses',
    reads: READS,
    compute: (graph) => readResourceList(graph, ontolex('LexicalSense')),
  },
  synset: {
    name: 'synsets',
    reads: READS,
    compute: (graph) => readResourceList(graph, ontolex('LexicalConcept')),
  },
};

function readResourceList(graph: LexiconGraph, type: Key): [string, ...number[][]] {
  const [ids = []] = graph.idColumns(
    `SELECT json_group_array(id) FROM (SELECT id FROM quads CROSS JOIN terms ON id = s
     WHERE ${scanGraphs(graph.store, [graph.lexicon.key])('quads', rdf('type'), type)} ORDER BY key)`,
  );
  const letterOf = readLetters(graph, type === ontolex('LexicalSense'));
  const parts: number[][] = [];
  for (let start = 0; start < ids.length; start += IDS_IN_A_PART)
    parts.push(ids.slice(start, start + IDS_IN_A_PART));
  return [ids.map(letterOf).join(''), ...parts];
}

/** One pass over the index of predicates, where a search for each resource would read most of the lexicon. */
function readLetters(graph: LexiconGraph, ofSenses: boolean): (id: number) => string {
  const [last = 0] = graph.store.column<number>('SELECT max(id) FROM terms');
  const codes = new Uint8Array(last + 1);
  const scan = scanGraphs(graph.store, graph.graphs);
  for (const pos of Object.keys(POS_NAMES) as Pos[]) {
    const sql = `SELECT json_group_array(s) FROM quads WHERE ${scan('quads', wn('partOfSpeech'), posKey(pos))}`;
    const [ids = []] = graph.idColumns(sql);
    for (const id of ids) codes[id] ||= pos.charCodeAt(0);
  }
  if (ofSenses) {
    const sql = `SELECT json_group_array(s), json_group_array(o) FROM quads WHERE ${scan('quads', ontolex('sense'))}`;
    const [entries = [], senses = []] = graph.idColumns(sql);
    for (const [at, sense] of senses.entries()) codes[sense] = codes[entries[at] as number] as number;
  }
  return (id) => (codes[id] ? String.fromCharCode(codes[id]) : 'u');
}
