import { randomUUID } from 'node:crypto';
import { refusal } from '../../base/messages/english.js';
import { lineSchema, lockLearner } from '../../learners/account/learner.js';
import type { Question } from '../../quiz/question.js';
import type { GameSettings } from '../../quiz/settings.js';
import type { Round } from '../../quiz/solo.js';
import { selectReports } from '../reports/reading.js';
import { type Due, type Report, type ReportServices, toHeading } from '../reports/report.js';
import { createReport } from '../reports/writing.js';

export const MOST_ASSIGNMENTS = 500;

export const titleSchema = lineSchema(100);

/** It is stored as the report that it fills, and has that report's id. Knowing the id is all it takes to play. */
export type Assignment = Omit<Report, 'players'> & { title: string; due: Due };

export interface NewAssignment {
  title: string;
  due: Due;
  settings: GameSettings;
  /** Dealt once, so that every pupil has the same, whatever becomes of the deck. */
  questions: readonly Question[];
  isTyped?: boolean;
}

export async function createAssignment(
  services: ReportServices,
  makerId: string,
  { settings, questions, ...rest }: NewAssignment,
): Promise<Assignment> {
  const id = randomUUID();
  const now = services.now();
  const game = {
    settings: { ...settings, kind: settings.kind ?? questions[0]?.kind, rounds: questions.length },
    questions: questions.map((question) => ({ id: randomUUID(), ...question })),
  };
  await services.state.transactDurably(async (transaction) => {
    await lockLearner(transaction, makerId, now);
    const kept = await transaction
      .selectFrom('reports')
      .select('id')
      .where('learner_id', '=', makerId)
      .where('code', 'is', null)
      .execute();
    if (kept.length >= MOST_ASSIGNMENTS)
      throw refusal('conflict', 'assignment.error.tooMany', { count: MOST_ASSIGNMENTS });
    await createReport(transaction, { id, makerId, ...game, ...rest }, now);
  });
  return findAssignment(services, id);
}

export async function findAssignment(services: ReportServices, id: string): Promise<Assignment> {
  const row = await selectReports(services)
    .selectAll()
    .where('id', '=', id)
    .where('code', 'is', null)
    .executeTakeFirst();
  if (!row) throw missingAssignment();
  const questions = JSON.parse(row.questions) as Round[];
  return { ...toHeading(services, row), questions, isTyped: row.is_typed === 1 } as Assignment;
}

/** A later date opens a closed assignment again. */
export async function moveDue(
  services: ReportServices,
  makerId: string | undefined,
  id: string,
  due: Due,
): Promise<Assignment> {
  const assignment = await findAssignment(services, id);
  if (assignment.makerId !== makerId) throw refusal('not-found', 'report.error.missing');
  await services.state.database
    .updateTable('reports')
    .set({ ends_at: due.at, time_zone: due.timeZone })
    .where('id', '=', id)
    .execute();
  return findAssignment(services, id);
}

export function isClosed({ at }: Pick<Due, 'at'>, now: number): boolean {
  return now > at;
}

export function checkOpen(due: Pick<Due, 'at'>, now: number): void {
  if (isClosed(due, now)) throw refusal('conflict', 'assignment.error.closed');
}

export function missingAssignment(): Error {
  return refusal('not-found', 'assignment.error.missing');
}
