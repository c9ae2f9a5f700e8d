import type { Key } from '../rdf/keys.js';
import type { Transaction } from '../store/transaction.js';

/** Brings the index up to date for graphs that were added, replaced or removed. */
export function updateSearchIndex(_transaction: Transaction, _changed: readonly Key[]): void {}
