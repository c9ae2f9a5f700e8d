import { LemongroveError } from '../../base/errors.js';
import { graphNameOf, isGraphKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';

/** A graph that came from a source but is no lexicon: a linkset or an ILI file. */
export interface ImportedGraph {
  key: Key;
  id: string;
  triples: number;
}

const DERIVED = /^\/graph\/(topics$|levels-|level-list-|grammar-|supplement-)/;

/** A source under such a name would be overwritten when the annotations are next rebuilt. */
export function refuseDerivedName(graph: Key, source: string): void {
  if (!DERIVED.test(graph)) return;
  throw new LemongroveError(
    'conflict',
    `${source} would become ${graph}, a name that Lemongrove keeps for its own annotations. Choose another with --as.`,
  );
}

/** The mark tells these from the graphs that Lemongrove derives, which a user cannot remove. */
export function markImported(transaction: Transaction, graph: Key): void {
  if (isGraphKey(graph)) transaction.attach(graph, 'imported', 'yes');
}

export function listImportedGraphs(store: Store): ImportedGraph[] {
  return store
    .graphs()
    .filter(({ key, owner }) => owner === null && store.attachment(key, 'imported') !== undefined)
    .map(({ key, triples }) => ({ key, id: graphNameOf(key), triples }));
}
