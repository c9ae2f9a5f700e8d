import { curate } from '../decks/curate.js';
import type { Key } from '../rdf/keys.js';
import type { Transaction } from '../store/transaction.js';
import { changeIndexedTriples, type TripleChange, updateIndexes } from '../wordnet/indexes/update.js';

/** Rebuilds what follows from the lexicons that were added, replaced or removed, in the same transaction. */
export async function deriveFrom(transaction: Transaction, changed: readonly Key[]): Promise<void> {
  transaction.settle();
  transaction.makeRoomToSort();
  updateIndexes(transaction, changed);
  await curate(transaction, changed);
}

/** Changes some triples of one lexicon. The indexes follow by resource, and what is taught by lexicon and language. */
export async function changeLexicon(transaction: Transaction, change: TripleChange): Promise<void> {
  changeIndexedTriples(transaction, change);
  await curate(transaction, [change.lexicon]);
}
