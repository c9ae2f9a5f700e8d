import type { Key } from '../rdf/keys.js';
import type { Transaction } from '../store/transaction.js';

/** Brings annotations and decks up to date for graphs that were added, replaced or removed. */
export async function curate(_transaction: Transaction, _changed: readonly Key[]): Promise<void> {}
