import { z } from 'zod';
import {
  createAssignment,
  findAssignment,
  isClosed,
  moveDue,
  titleSchema,
} from '../../classes/assignments/assignments.js';
import { findAttempt, openAttempt } from '../../classes/assignments/attempts.js';
import { dueSchema, readDue } from '../../classes/assignments/due.js';
import { describeHeading, headingSchema } from '../../classes/reports/json.js';
import { nameSchema } from '../../learners/account/learner.js';
import { dealGame } from '../../learners/decks/games.js';
import { gameSettingsSchema } from '../../quiz/settings.js';
import type { App } from '../context.js';
import type { GameContext } from '../game/context.js';
import { withoutKey } from '../game/json.js';
import { startedSchema } from '../game/schemas.js';
import { problemSchema } from '../http/problems.js';
import { findLearner, requireLearner } from '../learners/identity.js';

const ASSIGNMENTS = '/api/v1/assignments';
const tags = ['assignments'];
const params = z.object({ id: z.string() });

const assignmentSchema = headingSchema.extend({ url: z.string(), title: z.string(), due: z.iso.datetime() });
type AssignmentJson = z.infer<typeof assignmentSchema>;

const create = {
  tags,
  summary: 'Make an assignment: a link at which each pupil plays the same questions, until it is due',
  body: gameSettingsSchema.extend({ title: titleSchema, due: dueSchema }),
  response: { 200: assignmentSchema, 400: problemSchema, 409: problemSchema, 422: problemSchema },
};
const read = {
  tags,
  params,
  summary: 'An assignment, and how far the caller has come',
  response: {
    200: assignmentSchema.extend({
      isClosed: z.boolean(),
      you: z.object({ name: z.string().nullable(), answered: z.int(), score: z.int() }).nullable(),
    }),
    404: problemSchema,
  },
};
const change = {
  tags,
  params,
  summary: 'Move the due date; for its maker alone',
  body: z.object({ due: dueSchema }),
  response: { 200: assignmentSchema, 400: problemSchema, 404: problemSchema },
};
const join = {
  tags,
  params,
  summary: 'Begin an assignment, or go on with it',
  description: 'Its questions are answered at /api/v1/game/answer, like those of any game.',
  body: z.object({ name: nameSchema.optional().describe('By default the learner’s own name') }).nullish(),
  response: {
    200: startedSchema.extend({
      answered: z.array(z.string()).describe('The questions that have an answer'),
    }),
    404: problemSchema,
    409: problemSchema,
  },
};

export function addAssignmentApi(app: App, context: GameContext): void {
  const { state, games, base, now } = context;

  app.post(ASSIGNMENTS, { schema: create }, async (request, reply) => {
    const { title, due: given, ...settings } = request.body;
    const { id, timeZone } = await requireLearner(context, request, reply);
    const due = readDue(given, timeZone, now());
    const questions = await dealGame(context, settings, { learnerId: id });
    const assignment = await createAssignment(context, id, { title, due, settings, questions });
    return describeHeading(assignment, base) as AssignmentJson;
  });

  app.get(`${ASSIGNMENTS}/:id`, { schema: read }, async (request) => {
    const assignment = await findAssignment(context, request.params.id);
    const attempt = await findAttempt(state.database, assignment, (await findLearner(context, request))?.id);
    return {
      ...(describeHeading(assignment, base) as AssignmentJson),
      isClosed: isClosed(assignment.due, now()),
      you: attempt ? { name: attempt.name, answered: attempt.answers.length, score: attempt.score } : null,
    };
  });

  app.patch(`${ASSIGNMENTS}/:id`, { schema: change }, async (request) => {
    const learner = await findLearner(context, request);
    const due = readDue(request.body.due, learner?.timeZone ?? 'UTC', now());
    return describeHeading(
      await moveDue(context, learner?.id, request.params.id, due),
      base,
    ) as AssignmentJson;
  });

  app.post(`${ASSIGNMENTS}/:id/join`, { schema: join }, async (request, reply) => {
    const assignment = await findAssignment(context, request.params.id);
    const { id, name } = await requireLearner(context, request, reply);
    const game = await openAttempt(context, assignment, { id, name: request.body?.name ?? name });
    const answers = await games.answers(game);
    const answered = game.rounds.map((round) => round.id).filter((questionId) => answers.has(questionId));
    return { sessionId: game.id, questions: game.rounds.map(withoutKey), answered };
  });
}
