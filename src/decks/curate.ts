import { annotateLexicons, isEnglish } from '../annotations/annotate.js';
import { hasNewInputs } from '../annotations/inputs.js';
import { hasStarter } from '../annotations/starter.js';
import type { Key } from '../rdf/keys.js';
import type { Transaction } from '../store/transaction.js';
import { listLexicons } from '../wordnet/lexicons.js';
import { updateTopics } from './topics.js';

/** Brings annotations and decks up to date for graphs that were added, replaced or removed. */
export async function curate(transaction: Transaction, changed: readonly Key[]): Promise<void> {
  const { store } = transaction;
  annotateLexicons(transaction, changed);
  const sources = listLexicons(store)
    .filter(isEnglish)
    .map(({ key }) => key);
  if (hasNewInputs(transaction, 'topics', { sources, starter: hasStarter(store, 'en') }, changed)) {
    updateTopics(transaction, sources);
  }
}
