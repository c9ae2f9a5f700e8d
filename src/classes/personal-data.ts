import { sql } from 'kysely';
import type { Round } from '../quiz/solo.js';
import type { Queries } from '../state/state.js';
import { spellQuestion } from './reports/answer-text.js';
import { describeHeading, describeReport } from './reports/json.js';
import { findReport, listReports, selectReports, toGivenAnswer } from './reports/reading.js';
import { type ReportServices, toHeading } from './reports/report.js';
import { handOverRooms } from './rooms/learner-rooms.js';

/** The reports that a learner made, and what other people's reports say of the learner. */
export async function exportClasses(
  services: ReportServices & { base: string },
  learnerId: string,
): Promise<{ reports: object[]; classAnswers: object[] }> {
  const reports = [];
  for (const { id } of await listReports(services, learnerId))
    reports.push(describeReport(await findReport(services, learnerId, { id }), services.base));

  const rows = await selectReports(services)
    .innerJoin('report_players', 'report_id', 'id')
    .selectAll('reports')
    .select('name')
    .where('report_players.learner_id', '=', learnerId)
    .orderBy('created_at')
    .execute();
  const classAnswers = [];
  for (const row of rows) {
    const questions = JSON.parse(row.questions) as Round[];
    const given = await services.state.database
      .selectFrom('report_answers')
      .selectAll()
      .where('report_id', '=', row.id)
      .where('learner_id', '=', learnerId)
      .where('place', '<', questions.length)
      .orderBy('place')
      .execute();
    const answers = given.map((answer) => {
      const { place, text, isRight } = toGivenAnswer(questions, answer);
      return {
        prompt: spellQuestion(questions[place] as Round, row.is_typed === 1).prompt,
        text,
        correct: isRight,
      };
    });
    classAnswers.push({
      ...describeHeading(toHeading(services, row), services.base),
      name: row.name,
      answers,
    });
  }
  return { reports, classAnswers };
}

/**
 * Gives an anonymous learner's seats, reports and answers to the account that they signed in to. Where both have
 * answered one question, the account's answer stands. The rows that are left go when the first learner is erased.
 */
export async function handOverClasses(transaction: Queries, fromId: string, intoId: string): Promise<void> {
  await handOverRooms(transaction, fromId, intoId);
  await transaction
    .updateTable('reports')
    .set({ learner_id: intoId })
    .where('learner_id', '=', fromId)
    .execute();
  const copied = {
    report_players: ['report_id', 'name', 'session_id', 'joined_at'],
    report_answers: ['report_id', 'place', 'response', 'is_right'],
  };
  for (const [table, names] of Object.entries(copied)) {
    const columns = sql.join(names.map((name) => sql.ref(name)));
    await sql`
      INSERT INTO ${sql.table(table)} (learner_id, ${columns})
      SELECT ${intoId}, ${columns} FROM ${sql.table(table)} WHERE learner_id = ${fromId}
      ON CONFLICT DO NOTHING
    `.execute(transaction);
  }
}
