import { batchesOf } from '../../learners/batches.js';
import type { Response } from '../../quiz/question.js';
import type { GameSettings } from '../../quiz/settings.js';
import type { Round } from '../../quiz/solo.js';
import type { Queries } from '../../state/state.js';

export interface NewReport {
  id: string;
  makerId: string;
  title: string | null;
  settings: GameSettings;
  questions: readonly Round[];
  isTyped?: boolean | undefined;
  /** For a room. */
  code?: string;
  /** For an assignment. */
  due?: { at: number; timeZone: string };
}

export interface NewAnswer {
  playerId: string;
  /** Of the question, from 0. */
  place: number;
  response: Response;
  isRight: boolean;
}

/** How the options were found is most of a question's size, and no report shows it. */
function writeQuestions(questions: readonly Round[]): string {
  return JSON.stringify(questions.map(({ query: _, ...question }) => question));
}

export async function createReport(database: Queries, report: NewReport, now: number): Promise<void> {
  const { id, makerId, title, code = null, due } = report;
  await database
    .insertInto('reports')
    .values({
      learner_id: makerId,
      id,
      code,
      title,
      settings: JSON.stringify(report.settings),
      is_typed: Number(report.isTyped ?? false),
      questions: writeQuestions(report.questions),
      time_zone: due?.timeZone ?? null,
      created_at: now,
      ends_at: due?.at ?? now,
    })
    .execute();
}

/** False if the report has been deleted. */
export async function setQuestions(
  database: Queries,
  id: string,
  questions: readonly Round[],
): Promise<boolean> {
  const update = database
    .updateTable('reports')
    .set({ questions: writeQuestions(questions) })
    .where('id', '=', id);
  return (await update.executeTakeFirstOrThrow()).numUpdatedRows === 1n;
}

/** Adds those who are new to it, and gives the ids of all that it now has of them. Erased learners are left out. */
export async function addPlayers(
  database: Queries,
  reportId: string,
  players: readonly { id: string; name: string | null }[],
  now: number,
): Promise<string[]> {
  if (players.length === 0) return [];
  const rows = await database
    .selectFrom('learners')
    .leftJoin('report_players', (join) => join.onRef('learner_id', '=', 'id').on('report_id', '=', reportId))
    .select(['id', 'report_id'])
    .where(
      'id',
      'in',
      players.map(({ id }) => id),
    )
    .execute();
  const absent = new Set(rows.filter(({ report_id }) => report_id === null).map(({ id }) => id));
  const added = players
    .filter(({ id }) => absent.has(id))
    .map(({ id, name }) => ({ report_id: reportId, learner_id: id, name, session_id: null, joined_at: now }));
  if (added.length > 0)
    await database
      .insertInto('report_players')
      .values(added)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  return rows.map(({ id }) => id);
}

/** A player's first answer to a question stands. */
export async function addAnswers(database: Queries, reportId: string, answers: NewAnswer[]): Promise<void> {
  const rows = answers.map(({ playerId, place, response, isRight }) => ({
    report_id: reportId,
    learner_id: playerId,
    place,
    response: JSON.stringify(response),
    is_right: Number(isRight),
  }));
  for (const batch of batchesOf(rows, 1000))
    await database
      .insertInto('report_answers')
      .values(batch)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}

/** The answers go with the player. */
export async function removePlayer(database: Queries, reportId: string, playerId: string): Promise<void> {
  await database
    .deleteFrom('report_players')
    .where('report_id', '=', reportId)
    .where('learner_id', '=', playerId)
    .execute();
}
