import { refusal } from '../../base/messages/english.js';
import type { State } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import { lockLearner } from '../account/learner.js';
import type { CardRow } from './cards.js';
import { rescheduleCards } from './replay.js';
import { findOrMakeCards, type Review } from './reviews.js';

export interface Suspension extends Pick<Review, 'cardId' | 'front'> {
  suspended: boolean;
  changedAt?: number | undefined;
}

/** The later change stands, so one that waited offline does not undo what was done since. */
export function withSuspension(card: CardRow, suspended: number, changedAt: number | null): CardRow {
  const isStale = changedAt === null || changedAt < (card.suspension_changed_at ?? 0);
  return isStale ? card : { ...card, suspended, suspension_changed_at: changedAt };
}

/** Takes a card out of every queue, or puts it back, durably. Its schedule stays as it is. */
export function recordSuspension(
  { state, store }: { state: State; store: Store },
  learnerId: string,
  change: Suspension,
  now: number,
): Promise<CardRow> {
  const { cardId, suspended, changedAt } = change;
  return state.transactDurably(async (transaction) => {
    const learner = await lockLearner(transaction, learnerId, now);
    const card = (await findOrMakeCards(transaction, store, learner, [change])).get(cardId);
    if (card === undefined) throw refusal('not-found', 'study.error.noCard');
    // A change without a time always counts, even if the last one was made on a node whose clock is ahead.
    const at =
      changedAt === undefined ? Math.max(now, card.suspension_changed_at ?? 0) : Math.min(changedAt, now);
    const stored = await rescheduleCards(transaction, learner, [withSuspension(card, Number(suspended), at)]);
    return stored.get(cardId) as CardRow;
  });
}
