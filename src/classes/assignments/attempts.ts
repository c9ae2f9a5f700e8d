// A pupil plays an assignment as a solo game. That lasts a day, so the report is what holds the answers.
import { isRefusal } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { lockLearner } from '../../learners/account/learner.js';
import type { Response } from '../../quiz/question.js';
import type { Answer, Game, Round, SoloGames, Supervisor } from '../../quiz/solo.js';
import type { Queries } from '../../state/state.js';
import type { Tables } from '../../state/tables.js';
import { distinctName } from '../names.js';
import type { ReportServices } from '../reports/report.js';
import { addAnswers } from '../reports/writing.js';
import { type Assignment, checkOpen, missingAssignment } from './assignments.js';

export const MOST_PUPILS = 1000;

export interface Attempt {
  name: string | null;
  sessionId: string | null;
  score: number;
  answers: Tables['report_answers'][];
}

/** Undefined until the pupil has begun. */
export async function findAttempt(
  database: Queries,
  { id }: Assignment,
  pupilId = '',
): Promise<Attempt | undefined> {
  const own = { report_id: id, learner_id: pupilId };
  const pupil = await database
    .selectFrom('report_players')
    .select(['name', 'session_id as sessionId'])
    .where((where) => where.and(own))
    .executeTakeFirst();
  if (!pupil) return undefined;
  const answers = await database
    .selectFrom('report_answers')
    .selectAll()
    .where((where) => where.and(own))
    .orderBy('place')
    .execute();
  return { ...pupil, answers, score: answers.filter(({ is_right }) => is_right === 1).length };
}

/** Gives the pupil's game, with the answers so far in it. The name that was given first stands. */
export async function openAttempt(
  services: ReportServices & { games: SoloGames },
  assignment: Assignment,
  pupil: { id: string; name: string | null },
): Promise<Game> {
  const { games, now } = services;
  const { database } = services.state;
  checkOpen(assignment.due, now());
  const attempt =
    (await findAttempt(database, assignment, pupil.id)) ?? (await enrol(services, assignment, pupil));
  const game =
    (await findUnexpired(games, attempt.sessionId)) ??
    (await startGame(services, assignment, pupil.id, attempt));
  if (!game) return openAttempt(services, assignment, pupil);

  const played = await games.answers(game);
  await copyAnswers(database, game, pupil.id, played);
  for (const { place, response } of attempt.answers) {
    const round = game.rounds[place] as Round;
    if (!played.has(round.id)) await games.answer(game, round, JSON.parse(response) as Response);
  }
  return game;
}

/** Refuses a late answer, and puts every other into the report. */
export function superviseAssignments({ state: { database }, now }: ReportServices): Supervisor {
  return async (game, record) => {
    if (game.assignmentId === undefined) return record();
    const pupil = await database
      .selectFrom('report_players')
      .innerJoin('reports', 'id', 'report_id')
      .select(['report_players.learner_id as id', 'ends_at'])
      .where('report_id', '=', game.assignmentId)
      .where('session_id', '=', game.id)
      .executeTakeFirst();
    if (!pupil) throw refusal('not-found', 'assignment.error.withdrawn');
    checkOpen({ at: pupil.ends_at }, now());
    const answers = await record();
    await copyAnswers(database, game, pupil.id, answers);
    return answers;
  };
}

/** All of them each time, which makes up for a copy that failed. */
function copyAnswers(
  database: Queries,
  game: Game,
  playerId: string,
  answers: ReadonlyMap<string, Answer>,
): Promise<void> {
  const given = game.rounds.flatMap(({ id }, place) => {
    const answer = answers.get(id);
    return answer ? [{ playerId, place, response: answer.response, isRight: answer.points > 0 }] : [];
  });
  return addAnswers(database, game.assignmentId as string, given);
}

function enrol(
  { state, now }: ReportServices,
  assignment: Assignment,
  { id, name }: { id: string; name: string | null },
): Promise<Attempt> {
  return state.database.transaction().execute(async (transaction) => {
    await lockLearner(transaction, id, now());
    // The write makes pupils enrol one at a time, so that two of one name are told apart.
    const locked = await transaction
      .updateTable('reports')
      .set((row) => ({ ends_at: row.ref('ends_at') }))
      .where('id', '=', assignment.id)
      .executeTakeFirstOrThrow();
    if (locked.numUpdatedRows === 0n) throw missingAssignment();
    const begun = await findAttempt(transaction, assignment, id);
    if (begun) return begun;
    const others = await transaction
      .selectFrom('report_players')
      .select('name')
      .where('report_id', '=', assignment.id)
      .execute();
    if (others.length >= MOST_PUPILS)
      throw refusal('conflict', 'assignment.error.full', { count: MOST_PUPILS });
    const row = { name: name && distinctName(name, others), session_id: null, joined_at: now() };
    await transaction
      .insertInto('report_players')
      .values({ report_id: assignment.id, learner_id: id, ...row })
      .execute();
    return { name: row.name, sessionId: null, score: 0, answers: [] };
  });
}

async function findUnexpired(games: SoloGames, id: string | null): Promise<Game | undefined> {
  if (id === null) return undefined;
  return games.find(id).catch((error) => {
    if (isRefusal(error)) return undefined;
    throw error;
  });
}

/** Undefined if another request of the pupil's started one first. */
async function startGame(
  { state, games }: ReportServices & { games: SoloGames },
  { id, settings, questions, isTyped }: Assignment,
  pupilId: string,
  { sessionId }: Attempt,
): Promise<Game | undefined> {
  const game = await games.start(settings, questions, isTyped, id);
  const { numUpdatedRows } = await state.database
    .updateTable('report_players')
    .set({ session_id: game.id })
    .where('report_id', '=', id)
    .where('learner_id', '=', pupilId)
    .where('session_id', sessionId === null ? 'is' : '=', sessionId)
    .executeTakeFirstOrThrow();
  return numUpdatedRows === 1n ? game : undefined;
}
