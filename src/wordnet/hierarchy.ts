import { basePos, type Pos, posKey } from '../rdf/parts-of-speech.js';
import { wn } from '../rdf/vocabulary.js';
import type { Catalog } from './catalog.js';
import type { LexiconGraph } from './lexicon-graph.js';
import { HYPERNYMS } from './relation-groups.js';
import { type Depths, measureDepths } from './traversal.js';

// Questions about a lexicon's whole taxonomy. They work on term ids, since an object for each synset would
// cost ten times as much.

/** Reads all hypernym links that a lexicon states, and gives those of any term id. */
export function readHierarchy(graph: LexiconGraph): (synset: number) => readonly number[] {
  const predicates = HYPERNYMS.map((name) => graph.idOf(wn(name)));
  const sql = `SELECT s, o FROM quads WHERE p IN (${predicates.join()}) AND +g IN ${graph.graphIds}`;
  const parents = new Map<number, number[]>();
  for (const [child, parent] of graph.store.rows<[number, number]>(sql)) {
    const known = parents.get(child);
    if (known) known.push(parent);
    else parents.set(child, [parent]);
  }
  return (synset) => parents.get(synset) ?? [];
}

/** The length of the longest hypernym path in a part of speech, borrowed links included. */
export function taxonomyDepth(catalog: Catalog, graph: LexiconGraph, pos: Pos): number {
  const depths = [graph, ...catalog.lendersOf(graph)].map((source) =>
    catalog.derive(`depth ${basePos(pos)} ${source.lexicon.key}`, () =>
      measureOwnDepth(source, basePos(pos)),
    ),
  );
  return Math.max(...depths);
}

function measureOwnDepth(graph: LexiconGraph, pos: Pos): number {
  const parts = (pos === 'a' ? (['a', 's'] as const) : [pos]).map((part) => graph.idOf(posKey(part)));
  const sql = `SELECT s FROM quads WHERE p = ? AND o IN (${parts.join()}) AND +g IN ${graph.graphIds}`;
  const parentsOf = readHierarchy(graph);
  const known = new Map<string | number, Depths | undefined>();
  let depth = 0;
  for (const id of graph.store.column<number>(sql, graph.idOf(wn('partOfSpeech')))) {
    for (const parent of parentsOf(id)) {
      const above = known.get(parent) ?? measureDepths(parent, parentsOf, (node) => node, known);
      depth = Math.max(depth, above.max + 1);
    }
  }
  return depth;
}
