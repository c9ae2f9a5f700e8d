import type { Store } from '../store/store.js';
import { transact } from '../store/transaction.js';
import { selectLexicons } from '../wordnet/lexicons.js';
import { deriveFrom } from './derive.js';

/** Removes lexicons with their annotations: all that are named, or none. */
export function removeLexicons(store: Store, specifiers: readonly string[]): Promise<string[]> {
  return transact(store, async (transaction) => {
    const lexicons = selectLexicons(transaction.store, specifiers);
    for (const { key } of lexicons) transaction.dropGraph(key);
    await deriveFrom(
      transaction,
      lexicons.map(({ key }) => key),
    );
    return lexicons.map(({ id }) => id);
  });
}
