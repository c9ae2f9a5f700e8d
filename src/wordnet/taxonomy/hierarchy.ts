import { basePos, POS_NAMES, type Pos, posKey } from '../../rdf/parts-of-speech.js';
import { wn } from '../../rdf/vocabulary.js';
import { type Precomputed, readPrecomputed } from '../indexes/precomputed.js';
import { HYPERNYMS } from '../model/relation-groups.js';
import type { Repository } from '../model/repository.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';
import { type Depths, measureDepths } from './traversal.js';

// Questions about a lexicon's whole taxonomy. They work on term ids, since an object for each synset would
// cost ten times as much.

/** Reads all hypernym links that a lexicon states, and gives those of any term id. */
export function readHierarchy(graph: LexiconGraph): (synset: number) => number[] {
  const sql = `SELECT json_group_array(s), json_group_array(o) FROM quads
    WHERE p IN (${HYPERNYMS.map(() => '?').join()}) AND +g IN ${graph.graphIds}`;
  const [children = [], parents = []] = graph.idColumns(sql, ...HYPERNYMS.map(wn));
  // Each link points to the one before it of the same child, which spares an array for each synset.
  const lastLinks = new Map<number, number>();
  const earlierLinks = children.map((child, link) => {
    const earlier = lastLinks.get(child) ?? -1;
    lastLinks.set(child, link);
    return earlier;
  });
  return (synset: number): number[] => {
    const found: number[] = [];
    for (let link = lastLinks.get(synset) ?? -1; link >= 0; link = earlierLinks[link] as number)
      found.push(parents[link] as number);
    return found;
  };
}

export const TAXONOMY_DEPTHS: Precomputed<Partial<Record<Pos, number>>> = {
  name: 'depths',
  reads: [wn('partOfSpeech'), ...HYPERNYMS.map(wn)],
  compute: (graph) => [measureOwnDepths(graph)],
};

/** The length of the longest hypernym path in a part of speech, borrowed links included. */
export function taxonomyDepth(repository: Repository, graph: LexiconGraph, pos: Pos): number {
  const sources = [graph, ...repository.expandLexiconsOf(graph)];
  return Math.max(
    ...sources.map((source) => readPrecomputed(repository, source, TAXONOMY_DEPTHS).head[basePos(pos)] ?? 0),
  );
}

function measureOwnDepths(graph: LexiconGraph): Partial<Record<Pos, number>> {
  const stated = graph.graphs.map((key) => graph.store.predicateCounts(key));
  if (!stated.some((counts) => HYPERNYMS.some((name) => counts.has(wn(name))))) return {};
  const sql = `SELECT json_group_array(s) FROM quads WHERE p = ? AND o = ? AND +g IN ${graph.graphIds}`;
  const parentsOf = readHierarchy(graph);
  const known = new Map<string | number, Depths | undefined>();
  const depths: Partial<Record<Pos, number>> = {};
  for (const pos of Object.keys(POS_NAMES) as Pos[]) {
    const [members = []] = graph.idColumns(sql, wn('partOfSpeech'), posKey(pos));
    for (const id of members) {
      for (const parent of parentsOf(id)) {
        const above = known.get(parent) ?? measureDepths(parent, parentsOf, (node) => node, known);
        depths[basePos(pos)] = Math.max(depths[basePos(pos)] ?? 0, above.max + 1);
      }
    }
  }
  return depths;
}
