import { randomUUID } from 'node:crypto';
import type { Selectable } from 'kysely';
import { z } from 'zod';
import { refusal } from '../../base/messages/english.js';
import type { Queries } from '../../state/state.js';
import type { Tables } from '../../state/tables.js';
import { DAY_MS } from '../days.js';
import { DEFAULT_SCHEDULING, type Scheduler, type Scheduling } from '../reviews/schedule.js';

export interface Learner extends Scheduling {
  /** No secret: other players see it. */
  id: string;
  name: string | null;
  timeZone: string;
  /** False while `timeZone` is only the default. */
  hasTimeZone: boolean;
  /** Reviews a day. */
  dailyGoal: number;
  /** The language of the pages. Null until the learner chooses one. */
  interfaceLanguage: string | null;
  createdAt: number;
}

/** The longest that browsers keep a cookie (RFC 6265bis, section 5.5). Use starts it again. */
export const LEARNER_LIFE_MS = 400 * DAY_MS;
/** For a learner who never saves anything or comes back: a program that drops cookies makes one at each call. */
const UNUSED_LIFE_MS = 7 * DAY_MS;
const DEFAULT_DAILY_GOAL = 20;

/** For a learner who starts in the pages. One who starts in the API gets the default, which programs rely on. */
export const SCHEDULER_OF_PAGES: Scheduler = 'fsrs';

/** Stands in for someone without a cookie, on pages that only read. No row has its id. */
export const VISITOR: Learner = {
  id: '',
  name: null,
  timeZone: 'UTC',
  hasTimeZone: false,
  dailyGoal: DEFAULT_DAILY_GOAL,
  ...DEFAULT_SCHEDULING,
  scheduler: SCHEDULER_OF_PAGES,
  interfaceLanguage: null,
  createdAt: 0,
};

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

export function toLearner(row: Selectable<Tables['learners']>): Learner {
  return {
    id: row.id,
    name: row.name,
    timeZone: row.time_zone ?? 'UTC',
    hasTimeZone: row.time_zone !== null,
    dailyGoal: row.daily_goal,
    scheduler: row.scheduler,
    targetRetention: row.target_retention,
    interfaceLanguage: row.interface_language,
    createdAt: row.created_at,
  };
}

export async function createLearner(
  database: Queries,
  now: number,
  scheduler: Scheduler = DEFAULT_SCHEDULING.scheduler,
): Promise<Learner> {
  const row = {
    id: randomUUID(),
    name: null,
    time_zone: null,
    daily_goal: DEFAULT_DAILY_GOAL,
    scheduler,
    target_retention: DEFAULT_SCHEDULING.targetRetention,
    interface_language: null,
    created_at: now,
    expires_at: now + UNUSED_LIFE_MS,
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
      .set({ expires_at: now + LEARNER_LIFE_MS })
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
  throw refusal('conflict', 'account.error.gone');
}
