import type { Store } from '../store/store.js';
import { transact } from '../store/transaction.js';
import { selectLexicons } from '../wordnet/lexicons.js';
import { deriveFrom } from './derive.js';
import { listImportedGraphs } from './imported-graphs.js';

/** Removes lexicons with their annotations, linksets and ILI files: all that are named, or none. Returns their ids. */
export function removeLexicons(store: Store, specifiers: readonly string[]): Promise<string[]> {
  return transact(store, async (transaction) => {
    const graphs = listImportedGraphs(transaction.store).filter(
      ({ id }) => specifiers.includes(id) || specifiers.includes('*'),
    );
    const others = specifiers.filter((specifier) => !graphs.some(({ id }) => id === specifier));
    const removed = [...selectLexicons(transaction.store, others), ...graphs];
    const keys = removed.map(({ key }) => key);
    for (const key of keys) transaction.dropGraph(key);
    await deriveFrom(transaction, keys);
    return removed.map(({ id }) => id);
  });
}
