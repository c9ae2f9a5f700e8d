import type { Key } from '../../rdf/keys.js';
import { type Scan, scanGraphs } from '../../store/scans.js';
import { type Store, TERM_ID } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';

// `search_forms`, `names`, `synset_cards` and `digests` are part of the stored format. Changing their columns, or
// what their rows mean (`searchKey`, the size and order of a precomputed result's parts), needs a new FORMAT_VERSION whose
// migration builds them again.

/** A table with rows for each resource, whose column `g` is the graph that they were made from. */
export interface ResourceIndex {
  table: string;
  columns: string;
  /** Makes the rows of the resources that `scan` finds. */
  insert(store: Store, graph: Key, scan: Scan): void;
  /** Deletes the rows of some resources, by their term ids, while their triples are still there. */
  delete(store: Store, graph: Key, resources: readonly number[]): void;
}

/** Makes a table if there is none, and deletes the rows whose graph, in the column `g`, has gone. */
export function prepareTable(
  { store, hasDroppedGraphs }: Transaction,
  name: string,
  definition: string,
): void {
  store.database.exec(`CREATE TABLE IF NOT EXISTS ${name} ${definition}`);
  if (hasDroppedGraphs) store.prepare(`DELETE FROM ${name} WHERE g NOT IN (SELECT g FROM graphs)`).run();
}

/** Brings an index up to date for whole graphs that were added, replaced or removed. */
export function indexGraphs(transaction: Transaction, index: ResourceIndex, graphs: readonly Key[]): void {
  const { store } = transaction;
  prepareTable(transaction, index.table, index.columns);
  for (const graph of new Set(graphs)) {
    if (!store.hasGraph(graph)) continue;
    // Finding a graph's rows takes a pass over the table.
    if (!transaction.isNew(graph))
      store.prepare(`DELETE FROM ${index.table} WHERE g = ${TERM_ID}`).run(graph);
    index.insert(store, graph, scanGraphs(store, [graph]));
  }
}

/** A store that nothing was ever added to has none of the derived tables. */
export function hasTable(store: Store, name: string): boolean {
  return store.column('SELECT 1 FROM sqlite_schema WHERE name = ?', name).length > 0;
}
