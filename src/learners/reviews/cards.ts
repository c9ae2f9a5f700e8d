import type { Selectable, SelectQueryBuilder } from 'kysely';
import type { Queries } from '../../state/state.js';
import type { Tables } from '../../state/tables.js';
import { batchesOf } from '../batches.js';
import type { Day } from '../days.js';
import { type CardKey, type LanguagePair, shortConcept, toCardId } from './card-id.js';
import { type Schedule, UNSEEN } from './schedule.js';

export type CardRow = Selectable<Tables['cards']>;

type ScheduleColumns = Pick<
  CardRow,
  'ease' | 'interval_days' | 'repetitions' | 'reviewed_day' | 'lapses' | 'stability' | 'difficulty'
>;

/** The due day of a word that was missed in a game: before every other, in any time zone. */
export const AT_ONCE: Day = '0000-01-01';

export const ROWS_A_STATEMENT = 1000;

export function newCardRow(learnerId: string, key: CardKey, meaning: string): CardRow {
  return {
    learner_id: learnerId,
    id: toCardId(key),
    source_language: key.source,
    target_language: key.target,
    concept: shortConcept(key.concept),
    // PostgreSQL's text cannot hold it (manual, 8.3).
    meaning: meaning.replaceAll('\0', ''),
    missed_at: null,
    ...toColumns(UNSEEN),
    due_day: AT_ONCE,
    recalled: 0,
    suspended: 0,
    suspension_changed_at: null,
  };
}

export function scheduleOf(card: CardRow): Schedule {
  const { ease, interval_days, repetitions, reviewed_day, lapses, stability, difficulty } = card;
  return {
    ease,
    interval: interval_days,
    repetitions,
    reviewedOn: reviewed_day,
    ...(lapses > 0 && { lapses }),
    ...(stability !== null && difficulty !== null && { memory: { stability, difficulty } }),
  };
}

export function toColumns({
  ease,
  interval,
  repetitions,
  reviewedOn,
  lapses = 0,
  memory,
}: Schedule): ScheduleColumns {
  const { stability = null, difficulty = null } = memory ?? {};
  return {
    ease,
    interval_days: interval,
    repetitions,
    reviewed_day: reviewedOn,
    lapses,
    stability,
    difficulty,
  };
}

export function selectCardsIn(
  database: Queries,
  learnerId: string,
  { source, target }: LanguagePair,
): SelectQueryBuilder<Tables, 'cards', object> {
  return database
    .selectFrom('cards')
    .where('learner_id', '=', learnerId)
    .where('source_language', '=', source)
    .where('target_language', '=', target);
}

/** Those that are not suspended. */
export function selectActiveCardsIn(
  database: Queries,
  learnerId: string,
  pair: LanguagePair,
): SelectQueryBuilder<Tables, 'cards', object> {
  return selectCardsIn(database, learnerId, pair).where('suspended', '=', 0);
}

export async function hasCardsIn(database: Queries, learnerId: string, pair: LanguagePair): Promise<boolean> {
  return (await selectCardsIn(database, learnerId, pair).select('id').limit(1).execute()).length > 0;
}

export function readAllCards(database: Queries, learnerId: string): Promise<CardRow[]> {
  return database.selectFrom('cards').selectAll().where('learner_id', '=', learnerId).orderBy('id').execute();
}

/** By id. Those that the learner has never met are left out. */
export async function findCards(
  database: Queries,
  learnerId: string,
  ids: readonly string[],
): Promise<Map<string, CardRow>> {
  const cards = new Map<string, CardRow>();
  for (const batch of batchesOf(ids, ROWS_A_STATEMENT)) {
    const query = database.selectFrom('cards').selectAll().where('learner_id', '=', learnerId);
    for (const row of await query.where('id', 'in', batch).execute()) cards.set(row.id, row);
  }
  return cards;
}
