import { LemongroveError } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { withMessage } from '../../base/messages/phrase.js';
import { textOf } from '../../rdf/keys.js';
import type { Queries, State } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import { lexiconsIn } from '../../teaching/languages/lexicons.js';
import { type Learner, lockLearner } from '../account/learner.js';
import { dayAt } from '../days.js';
import { isCardId, isOwnCard, parseCardId } from './card-id.js';
import { cardLookupOf } from './card-lookup.js';
import { type CardRow, findCards, newCardRow } from './cards.js';
import { rescheduleCards } from './replay.js';
import type { Quality } from './schedule.js';

export interface Review {
  reviewId: string;
  cardId: string;
  quality: Quality;
  reviewedAt?: number | undefined;
  /** Of several translations, the one that the learner saw. A new card keeps it. */
  front?: string | undefined;
}

/** For each review in order: its card once all of them are counted, or why it was refused. */
type Outcome = CardRow | LemongroveError;

/**
 * Appends reviews to the log, durably. One whose id is there already changes nothing. A time in the future is
 * a fault of the device's clock, and counts as now.
 */
export function recordReviews(
  { state, store }: { state: State; store: Store },
  learnerId: string,
  reviews: readonly Review[],
  now: number,
): Promise<Outcome[]> {
  return state.transactDurably(async (transaction) => {
    const learner = await lockLearner(transaction, learnerId, now);
    const cards = await findOrMakeCards(transaction, store, learner, reviews);
    const logged = await findLogged(transaction, learner, reviews);
    const fresh: Review[] = [];
    for (const review of reviews) {
      if (!cards.has(review.cardId) || logged.has(review.reviewId)) continue;
      logged.set(review.reviewId, review.cardId);
      fresh.push(review);
    }
    await append(transaction, learner, fresh, now);
    const changed = new Set(fresh.map(({ cardId }) => cards.get(cardId) as CardRow));
    const rescheduled = await rescheduleCards(transaction, learner, [...changed]);

    return reviews.map(({ reviewId, cardId }): Outcome => {
      const card = rescheduled.get(cardId) ?? cards.get(cardId);
      if (card === undefined) return refusal('not-found', 'study.error.noCard');
      if (logged.get(reviewId) === cardId) return card;
      return withMessage(
        new LemongroveError('conflict', 'That reviewId belongs to a review of another card.'),
        'error.general.409',
      );
    });
  });
}

/** By id. A card that the learner has not met is not stored yet, and one that cannot exist is left out. */
export async function findOrMakeCards(
  transaction: Queries,
  store: Store,
  learner: Learner,
  reviews: readonly Pick<Review, 'cardId' | 'front'>[],
): Promise<Map<string, CardRow>> {
  const ids = reviews.map(({ cardId }) => cardId).filter(isCardId);
  const cards = await findCards(transaction, learner.id, ids);
  const cardLookup = cardLookupOf(store);
  for (const { cardId, front } of reviews) {
    const key = cards.has(cardId) ? undefined : parseCardId(cardId);
    if (key && isOwnCard(key)) cards.set(cardId, newCardRow(learner.id, key, textOf(key.concept)));
    if (key === undefined || isOwnCard(key) || lexiconsIn(store, key.target).length === 0) continue;
    // The word itself need not be there still: the review may have waited offline while a lexicon was replaced.
    const meaning = cardLookup.meaningOf(cardLookup.wordsFor(key.concept), key, front);
    if (meaning !== undefined) cards.set(cardId, newCardRow(learner.id, key, meaning));
  }
  return cards;
}

/** The card of each of these reviews that is in the log. */
async function findLogged(
  transaction: Queries,
  learner: Learner,
  reviews: readonly Review[],
): Promise<Map<string, string>> {
  const ids = reviews.map(({ reviewId }) => reviewId);
  const rows = await transaction
    .selectFrom('reviews')
    .select(['id', 'card_id'])
    .where('learner_id', '=', learner.id)
    .where('id', 'in', ids)
    .execute();
  return new Map(rows.map(({ id, card_id }) => [id, card_id]));
}

async function append(
  transaction: Queries,
  learner: Learner,
  reviews: readonly Review[],
  now: number,
): Promise<void> {
  if (reviews.length === 0) return;
  const ids = reviews.map(({ cardId }) => cardId);
  const { last } = await transaction
    .selectFrom('reviews')
    .select(({ fn }) => fn.max<number | null>('arrival').as('last'))
    .where('learner_id', '=', learner.id)
    .where('card_id', 'in', ids)
    .executeTakeFirstOrThrow();
  const rows = reviews.map(({ reviewId, cardId, quality, reviewedAt = now }, index) => ({
    learner_id: learner.id,
    id: reviewId,
    card_id: cardId,
    quality,
    reviewed_at: Math.min(reviewedAt, now),
    day: dayAt(Math.min(reviewedAt, now), learner.timeZone),
    arrival: (last ?? 0) + 1 + index,
  }));
  await transaction.insertInto('reviews').values(rows).execute();
}
