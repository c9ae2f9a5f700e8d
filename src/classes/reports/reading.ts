import { type SelectQueryBuilder, sql } from 'kysely';
import { groupBy } from '../../base/grouping.js';
import { refusal } from '../../base/messages/english.js';
import type { Response } from '../../quiz/question.js';
import type { Round } from '../../quiz/solo.js';
import type { Tables } from '../../state/tables.js';
import { spellResponse } from './answer-text.js';
import {
  expiryLine,
  type GivenAnswer,
  HEADING_COLUMNS,
  type Report,
  type ReportHeading,
  type ReportServices,
  toHeading,
} from './report.js';

export interface ReportSummary extends ReportHeading {
  playerCount: number;
  /** The share of all answers that were right. Null before the first. */
  accuracy: number | null;
}

export function selectReports(services: ReportServices): SelectQueryBuilder<Tables, 'reports', object> {
  return services.state.database.selectFrom('reports').where('ends_at', '>', expiryLine(services));
}

/** The newest first. */
export async function listReports(
  services: ReportServices,
  makerId: string,
  page?: { limit: number; offset: number },
): Promise<ReportSummary[]> {
  const query = selectReports(services)
    .select(HEADING_COLUMNS)
    .select([
      sql<number>`(SELECT count(*) FROM report_players WHERE report_id = reports.id)`.as('players'),
      sql<number | null>`(SELECT avg(is_right) FROM report_answers WHERE report_id = reports.id)`.as(
        'accuracy',
      ),
    ])
    .where('learner_id', '=', makerId)
    .orderBy('created_at', 'desc')
    .orderBy('id');
  const rows = await (page ? query.limit(page.limit).offset(page.offset) : query).execute();
  return rows.map((row) => ({
    ...toHeading(services, row),
    playerCount: Number(row.players),
    accuracy: row.accuracy === null ? null : Number(row.accuracy),
  }));
}

/** By its id, or by a room's code for that room's latest game. Anyone but its maker is told that there is none. */
export async function findReport(
  services: ReportServices,
  makerId: string | undefined,
  wanted: { id: string } | { code: string },
): Promise<Report> {
  const row = await selectReports(services)
    .selectAll()
    .where('learner_id', '=', makerId ?? '')
    .where((where) => where.and(wanted))
    .orderBy('created_at', 'desc')
    .limit(1)
    .executeTakeFirst();
  if (!row) throw refusal('not-found', 'report.error.missing');
  const questions = JSON.parse(row.questions) as Round[];
  const { database } = services.state;
  const [players, answers] = await Promise.all([
    database
      .selectFrom('report_players')
      .select(['learner_id', 'name'])
      .where('report_id', '=', row.id)
      .orderBy('joined_at')
      .orderBy('learner_id')
      .execute(),
    database
      .selectFrom('report_answers')
      .selectAll()
      .where('report_id', '=', row.id)
      .orderBy('place')
      .execute(),
  ]);
  // A room's round may have closed since its questions were read.
  const byPlayer = groupBy(
    answers.filter(({ place }) => place < questions.length),
    ({ learner_id }) => learner_id,
  );
  return {
    ...toHeading(services, row),
    questions,
    isTyped: row.is_typed === 1,
    players: players
      .map(({ learner_id: id, name }) => {
        const given = (byPlayer.get(id) ?? []).map((answer) => toGivenAnswer(questions, answer));
        return { id, name, score: given.filter(({ isRight }) => isRight).length, answers: given };
      })
      .sort((one, other) => other.score - one.score),
  };
}

export function toGivenAnswer(
  questions: readonly Round[],
  { place, response, is_right }: Tables['report_answers'],
): GivenAnswer {
  const text = spellResponse(questions[place] as Round, JSON.parse(response) as Response);
  return { place, text, isRight: is_right === 1 };
}
