import { z } from 'zod';
import { groupBy } from '../../base/grouping.js';
import type { Queries } from '../../state/state.js';
import { batchesOf } from '../batches.js';
import { dayAt, isTimeZone } from '../days.js';
import { rescheduleAllCards } from '../reviews/replay.js';
import { isSameScheduling, RETENTION_RANGE, SCHEDULERS } from '../reviews/schedule.js';
import { type Learner, lockLearner, nameSchema } from './learner.js';

export const profileSchema = z
  .object({
    name: nameSchema.nullable(),
    timeZone: z.string().max(64).refine(isTimeZone, 'Expected a time zone such as "Europe/Rome"'),
    dailyGoal: z.int().min(1).max(1000).describe('Reviews a day'),
    scheduler: z.enum(SCHEDULERS).describe('Changing it computes every schedule again from the reviews'),
    targetRetention: z
      .number()
      .min(RETENTION_RANGE.least)
      .max(RETENTION_RANGE.most)
      .overwrite((share) => Math.round(share * 100) / 100)
      .describe('The share of due cards that FSRS aims for you to remember, to two decimals'),
  })
  .partial();

/** Which languages the interface has is known to the layer above. */
export type ProfileChange = z.infer<typeof profileSchema> & { interfaceLanguage?: string | null | undefined };

export function updateProfile(
  database: Queries,
  id: string,
  { name, timeZone, dailyGoal, scheduler, targetRetention, interfaceLanguage }: ProfileChange,
  now: number,
): Promise<Learner> {
  return database.transaction().execute(async (transaction) => {
    const before = await lockLearner(transaction, id, now);
    await transaction
      .updateTable('learners')
      .set({
        name,
        time_zone: timeZone,
        daily_goal: dailyGoal ?? before.dailyGoal,
        scheduler,
        target_retention: targetRetention,
        interface_language: interfaceLanguage,
      })
      .where('id', '=', id)
      .execute();
    const after = await lockLearner(transaction, id, now);
    const isFirstZone = after.hasTimeZone && !before.hasTimeZone;
    if (isFirstZone) await redateHistory(transaction, id, after.timeZone);
    if (isFirstZone || !isSameScheduling(before, after)) await rescheduleAllCards(transaction, after);
    return after;
  });
}

/**
 * Until a learner's zone is known, days are guessed in UTC, and this corrects them. A later change of zone is
 * travel, which leaves the past as it was lived. The caller then reschedules the cards.
 */
export async function redateHistory(
  transaction: Queries,
  learnerId: string,
  timeZone: string,
): Promise<void> {
  const histories = [
    { table: 'reviews', time: 'reviewed_at' },
    { table: 'learner_games', time: 'finished_at' },
  ] as const;
  for (const { table, time } of histories) {
    const rows = await transaction
      .selectFrom(table)
      .select(['id', 'day', `${time} as at`])
      .where('learner_id', '=', learnerId)
      .execute();
    for (const [day, dated] of groupBy(rows, ({ at }) => dayAt(at, timeZone))) {
      const ids = dated.filter((row) => row.day !== day).map(({ id }) => id);
      const update = transaction.updateTable(table).set({ day }).where('learner_id', '=', learnerId);
      for (const batch of batchesOf(ids, 1000)) await update.where('id', 'in', batch).execute();
    }
  }
}
