import { randomUUID } from 'node:crypto';
import type { Selectable } from 'kysely';
import { z } from 'zod';
import { LemongroveError } from '../errors.js';
import type { Queries } from '../state/state.js';
import type { Tables } from '../state/tables.js';
import { isTimeZone } from './days.js';

export interface Learner {
  /** No secret: other players see it. */
  id: string;
  name: string | null;
  timeZone: string;
  /** False while `timeZone` is only the default. */
  hasTimeZone: boolean;
  /** Reviews a day. */
  dailyGoal: number;
  createdAt: number;
}

const DEFAULT_DAILY_GOAL = 20;

/** One line of a person's own text. Half a surrogate pair and U+FFFE could not be stored or written as XML. */
export function lineSchema(longest: number): z.ZodString {
  return z
    .string()
    .normalize('NFC')
    .trim()
    .min(1)
    .max(longest)
    .refine((text) => !/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u.test(text), 'Expected one line of plain text');
}

export const nameSchema = lineSchema(60);

export const profileSchema = z
  .object({
    name: nameSchema.nullable(),
    timeZone: z.string().max(64).refine(isTimeZone, 'Expected a time zone such as "Europe/Rome"'),
    dailyGoal: z.int().min(1).max(1000).describe('Reviews a day'),
  })
  .partial();

export function toLearner(row: Selectable<Tables['learners']>): Learner {
  return {
    id: row.id,
    name: row.name,
    timeZone: row.time_zone ?? 'UTC',
    hasTimeZone: row.time_zone !== null,
    dailyGoal: row.daily_goal,
    createdAt: row.created_at,
  };
}

export async function createLearner(database: Queries, now: number): Promise<Learner> {
  const row = {
    id: randomUUID(),
    name: null,
    time_zone: null,
    daily_goal: DEFAULT_DAILY_GOAL,
    created_at: now,
    seen_at: now,
  };
  await database.insertInto('learners').values(row).execute();
  return toLearner(row);
}

/**
 * The first step of a transaction that changes learners' data: writing their rows makes every other such
 * transaction wait, in any process. Those who have been erased are left out.
 */
export async function lockLearners(
  transaction: Queries,
  ids: readonly string[],
  now: number,
): Promise<Map<string, Learner>> {
  const learners = new Map<string, Learner>();
  // One order for everybody rules out a deadlock.
  for (const id of ids.toSorted()) {
    const row = await transaction
      .updateTable('learners')
      .set({ seen_at: now })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirst();
    if (row) learners.set(id, toLearner(row));
  }
  return learners;
}

export async function lockLearner(transaction: Queries, id: string, now: number): Promise<Learner> {
  const learner = (await lockLearners(transaction, [id], now)).get(id);
  if (learner) return learner;
  throw new LemongroveError('conflict', 'This learner was erased or signed in meanwhile. Try again.');
}

export async function updateProfile(
  database: Queries,
  id: string,
  { name, timeZone, dailyGoal }: z.infer<typeof profileSchema>,
  now: number,
): Promise<Learner> {
  await database
    .updateTable('learners')
    .set({ name, time_zone: timeZone, daily_goal: dailyGoal, seen_at: now })
    .where('id', '=', id)
    .execute();
  return lockLearner(database, id, now);
}
