import { LRUCache } from 'lru-cache';
import type { Key } from '../../rdf/keys.js';
import { basePos, type Pos, posOfKey } from '../../rdf/parts-of-speech.js';
import { ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import { type Precomputed, readPrecomputed } from '../indexes/precomputed.js';
import { HYPERNYMS } from '../model/relation-groups.js';
import type { Repository } from '../model/repository.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';
import { readHierarchy } from './hierarchy.js';
import { breadthFirst } from './traversal.js';
import type { WeightTable } from './weights.js';

const WEIGHTS_IN_A_PART = 1000;
/** Enough for all of WordNet's. */
const PARTS_IN_MEMORY = 64;

type Head = { totals: Partial<Record<Pos, number>>; parts: number } | null;
type Part = [synset: number, weight: number][];

/** A synset's weight is in the part whose number is the remainder of its term id. */
export const COUNTED_WEIGHTS: Precomputed<Head, Part> = {
  name: 'weights',
  reads: [...['count', 'partOfSpeech', ...HYPERNYMS].map(wn), rdf('value'), ontolex('isLexicalizedSenseOf')],
  compute: weighCounts,
};

/** From the counts of a lexicon's senses; null if it has none. */
export function readCountedWeights(repository: Repository, graph: LexiconGraph): WeightTable | null {
  const { head, part } = readPrecomputed(repository, graph, COUNTED_WEIGHTS);
  if (head === null) return null;
  const parts = new LRUCache<number, Map<number, number>>({
    max: PARTS_IN_MEMORY,
    memoMethod: (index) => new Map(part(index)),
  });
  const weightOf = (key: Key): number | undefined => {
    const { id } = repository.terms.find(key);
    return parts.memo(id % head.parts).get(id);
  };
  return { totals: head.totals, smoothing: 1, weightOf };
}

function weighCounts(graph: LexiconGraph): [Head, ...Part[]] {
  const { store, graphIds } = graph;
  if (!graph.graphs.some((key) => store.predicateCounts(key).has(wn('count')))) return [null];
  const counted = store.rows<[synset: number, count: number, pos: Key | null]>(
    `SELECT member.o, total(max(0, (SELECT CAST(substr(key, 2) AS REAL) FROM terms WHERE id = value.o))),
       (SELECT key FROM quads CROSS JOIN terms ON id = o WHERE s = member.o AND p = ? AND +g IN ${graphIds})
     FROM quads count CROSS JOIN quads value ON value.s = count.o AND value.p = ?
       CROSS JOIN quads member ON member.s = count.s AND member.p = ?
     WHERE count.p = ? AND ${['count', 'value', 'member'].map((name) => `+${name}.g IN ${graphIds}`).join(' AND ')}
     GROUP BY member.o`,
    ...[wn('partOfSpeech'), rdf('value'), ontolex('isLexicalizedSenseOf'), wn('count')].map((key) =>
      graph.idOf(key),
    ),
  );
  if (counted.length === 0) return [null];
  const parentsOf = readHierarchy(graph);
  const byId = new Map<number, number>();
  const totals: Partial<Record<Pos, number>> = {};
  for (const [synset, count, pos] of counted) {
    const letter = basePos(posOfKey(pos ?? '') ?? 'u');
    totals[letter] = (totals[letter] ?? 0) + count;
    for (const { node } of breadthFirst(synset, parentsOf, (id) => id))
      byId.set(node, (byId.get(node) ?? 0) + count);
  }
  const parts = Array.from({ length: Math.ceil(byId.size / WEIGHTS_IN_A_PART) }, (): Part => []);
  for (const entry of byId) parts[entry[0] % parts.length]?.push(entry);
  return [{ totals, parts: parts.length }, ...parts];
}
