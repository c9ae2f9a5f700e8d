import type { Key } from '../rdf/keys.js';
import type { Store } from './store.js';

/** About how many quads a subject has. */
const QUADS_A_SUBJECT = 4;

/** Writes the SQL condition that `alias` is a quad with this predicate, and perhaps this object. */
export type Scan = (alias: string, predicate: Key, object?: Key) => string;

/**
 * Scans some graphs. The index of predicates holds those of every lexicon, so a small graph in a large store is
 * read by its range of subjects instead.
 */
export function scanGraphs(store: Store, graphs: readonly Key[]): Scan {
  const ranges = graphs.flatMap((graph) => store.subjectRange(graph) ?? []);
  const first = Math.min(Number.MAX_SAFE_INTEGER, ...ranges.map((range) => range.first));
  const last = Math.max(0, ...ranges.map((range) => range.last));
  const ids = ranges.map(({ g }) => g);
  return (alias, predicate, object) => {
    const p = store.termIdOrZero(predicate);
    const [inAll = 0] = store.column<number>('SELECT total(n) FROM predicate_counts WHERE p = ?', p);
    const isSmall = (last - first) * QUADS_A_SUBJECT < (object === undefined ? inAll : inAll / 10);
    return writeCondition(
      store,
      { alias, ids, p, object },
      isSmall ? `BETWEEN ${first} AND ${last}` : undefined,
    );
  };
}

/** Scans some subjects of one graph, given by their term ids. */
export function scanSubjects(store: Store, graph: Key, subjects: readonly number[]): Scan {
  const ids = [store.termIdOrZero(graph)];
  return (alias, predicate, object) =>
    writeCondition(store, { alias, ids, p: store.termIdOrZero(predicate), object }, `IN (${subjects})`);
}

function writeCondition(
  store: Store,
  { alias, ids, p, object }: { alias: string; ids: readonly number[]; p: number; object: Key | undefined },
  subjects: string | undefined,
): string {
  // A plus keeps SQLite from choosing an index by that column.
  const column = (name: string): string => `${subjects ? '+' : ''}${alias}.${name}`;
  return [
    ...(subjects ? [`${alias}.s ${subjects}`] : []),
    `${column('p')} = ${p}`,
    ...(object === undefined ? [] : [`${column('o')} = ${store.termIdOrZero(object)}`]),
    `+${alias}.g IN (${ids})`,
  ].join(' AND ');
}
