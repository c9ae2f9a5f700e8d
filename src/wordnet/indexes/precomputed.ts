import { LemongroveError } from '../../base/errors.js';
import type { Key } from '../../rdf/keys.js';
import { TERM_ID } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import type { Repository } from '../model/repository.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';
import { hasTable, prepareTable } from './derived-tables.js';

/** An answer that takes a pass over a whole lexicon. An import works it out, so that no request has to. */
export interface Precomputed<Head, Part = never> {
  name: string;
  /** The predicates that it is made from. */
  reads: readonly Key[];
  /** A reader keeps the head in memory, and fetches a part when it needs one. All must survive JSON. */
  compute(graph: LexiconGraph): [head: Head, ...parts: Part[]];
}

// `name` ends in the number of the part, 0 for the head. `family` lists the graphs that were read: a lexicon's
// own, its bases' and its extensions'.
const COLUMNS = `(
  g INTEGER NOT NULL, name TEXT NOT NULL, family TEXT NOT NULL, content TEXT NOT NULL, PRIMARY KEY (g, name))`;

const STORED = `FROM digests WHERE g = ${TERM_ID} AND name = ? AND family = ?`;

export interface PrecomputedReader<Head, Part> {
  head: Head;
  /** From 0. Throws once an import has changed the lexicon, since the part would not fit the head. */
  part(index: number): Part;
}

/** The stored result, or one made now if the caller has left out an extension that went into it. */
export function readPrecomputed<Head, Part>(
  repository: Repository,
  graph: LexiconGraph,
  { name, compute }: Precomputed<Head, Part>,
): PrecomputedReader<Head, Part> {
  const { store, lexicon, graphIds } = graph;
  const read = (row: number): string | undefined =>
    store.column<string>(`SELECT content ${STORED}`, lexicon.key, `${name} ${row}`, graphIds)[0];
  return repository.derive(`${name} ${lexicon.key}`, () => {
    const stored = hasTable(store, 'digests') ? read(0) : undefined;
    if (stored !== undefined) {
      const version = readVersion(graph);
      const part = (index: number): Part =>
        store.snapshot(() => {
          const json = read(index + 1);
          if (json !== undefined && readVersion(graph) === version) return JSON.parse(json);
          throw new LemongroveError(
            'conflict',
            `The lexicon ${lexicon.id} has changed since this was read from it. Ask for it again.`,
          );
        });
      return { head: JSON.parse(stored), part };
    }
    const [head, ...parts] = compute(graph);
    return { head, part: (index) => parts[index] as Part };
  });
}

function readVersion({ store, graphIds }: LexiconGraph): string {
  return store.column(`SELECT modified FROM graphs WHERE g IN ${graphIds}`).join();
}

/** Works out again the results that read what has changed. Without `predicates`, any triple of `graphs` may have. */
export function updatePrecomputed(
  transaction: Transaction,
  { store, graphs }: Repository,
  kinds: readonly Precomputed<unknown, unknown>[],
  changed: { graphs: readonly Key[]; predicates?: ReadonlySet<Key> },
): void {
  prepareTable(transaction, 'digests', COLUMNS);
  const insert = store.prepare(`INSERT INTO digests VALUES (${TERM_ID}, ?, ?, ?)`);
  for (const graph of graphs) {
    const { lexicon, graphIds } = graph;
    const hasChanged = graph.graphs.some((key) => changed.graphs.includes(key));
    for (const { name, reads, compute } of kinds) {
      // A family that has gained or lost a member has no rows yet.
      const isStored = store.column(`SELECT 1 ${STORED}`, lexicon.key, `${name} 0`, graphIds).length > 0;
      if (isStored && !(hasChanged && reads.some((key) => changed.predicates?.has(key) ?? true))) continue;
      store.prepare(`DELETE FROM digests WHERE g = ${TERM_ID} AND name GLOB ?`).run(lexicon.key, `${name} *`);
      for (const [row, value] of compute(graph).entries())
        insert.run(lexicon.key, `${name} ${row}`, graphIds, JSON.stringify(value));
    }
  }
}
