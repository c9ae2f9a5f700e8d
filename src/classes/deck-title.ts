import { isOwnDeckId, listOwnDecks } from '../learners/decks/own-decks.js';
import type { Queries } from '../state/state.js';

/** Undefined unless the deck is the learner's own. Pupils are shown it, since they cannot look the deck up. */
export async function findOwnTitle(
  database: Queries,
  deck = '',
  learnerId = '',
): Promise<string | undefined> {
  if (!isOwnDeckId(deck)) return undefined;
  return (await listOwnDecks(database, learnerId)).find(({ id }) => id === deck)?.title;
}
