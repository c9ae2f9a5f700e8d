import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Queries } from '../../state/state.js';
import type { Tables } from '../../state/tables.js';
import type { Learner } from '../account/learner.js';
import { batchesOf } from '../batches.js';
import { AT_ONCE, type CardRow, ROWS_A_STATEMENT, readAllCards, toColumns } from './cards.js';
import { applyReview, dueDayOf, isPass, type Scheduling, UNSEEN } from './schedule.js';

type LoggedReview = Pick<Tables['reviews'], 'card_id' | 'quality' | 'reviewed_at' | 'day'>;

/** The rest of a row says which card it is. */
const CHANGING = [
  ...(Object.keys(toColumns(UNSEEN)) as (keyof CardRow)[]),
  ...(['missed_at', 'due_day', 'recalled', 'suspended', 'suspension_changed_at'] as const),
];

/**
 * Stores cards with the schedules that their whole logs give under the learner's scheduler, so the order in which
 * reviews arrived does not matter. The caller has locked the learner.
 */
export async function rescheduleCards(
  transaction: Queries,
  learner: Learner,
  cards: readonly CardRow[],
): Promise<Map<string, CardRow>> {
  const stored = new Map<string, CardRow>();
  for (const batch of batchesOf(cards, ROWS_A_STATEMENT)) {
    // SQLite answers without leaving the thread, so nothing else would run during a long replay.
    if (stored.size > 0) await yieldToOthers();
    const logs = await readLogs(transaction, learner.id, batch);
    const rows = batch.map((card) => replay(card, logs.get(card.id) ?? [], learner));
    await transaction
      .insertInto('cards')
      .values(rows)
      .onConflict((conflict) =>
        conflict
          .columns(['learner_id', 'id'])
          .doUpdateSet(({ ref }) =>
            Object.fromEntries(CHANGING.map((name) => [name, ref(`excluded.${name}`)])),
          ),
      )
      .execute();
    for (const row of rows) stored.set(row.id, row);
  }
  return stored;
}

export async function rescheduleAllCards(transaction: Queries, learner: Learner): Promise<void> {
  await rescheduleCards(transaction, learner, await readAllCards(transaction, learner.id));
}

async function readLogs(
  database: Queries,
  learnerId: string,
  cards: readonly CardRow[],
): Promise<Map<string, LoggedReview[]>> {
  const logs = new Map<string, LoggedReview[]>(cards.map(({ id }) => [id, []]));
  const reviews = await database
    .selectFrom('reviews')
    .select(['card_id', 'quality', 'reviewed_at', 'day'])
    .where('learner_id', '=', learnerId)
    .where('card_id', 'in', [...logs.keys()])
    .orderBy('card_id')
    .orderBy('reviewed_at')
    .orderBy('arrival')
    .execute();
  for (const review of reviews) logs.get(review.card_id)?.push(review);
  return logs;
}

function replay(card: CardRow, log: readonly LoggedReview[], scheduling: Scheduling): CardRow {
  const schedule = log.reduce(
    (before, { quality, day }) => applyReview(before, quality, day, scheduling),
    UNSEEN,
  );
  const isMissedSince =
    card.missed_at !== null && log.every(({ reviewed_at }) => reviewed_at < Number(card.missed_at));
  return {
    ...card,
    ...toColumns(schedule),
    due_day: isMissedSince ? AT_ONCE : (dueDayOf(schedule) ?? AT_ONCE),
    recalled: Number(log.some(({ quality }) => isPass(quality))),
  };
}
