import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { isRefusal } from '../../base/errors.js';
import { message } from '../../base/messages/phrase.js';
import {
  type Assignment,
  createAssignment,
  findAssignment,
  isClosed,
  moveDue,
  titleSchema,
} from '../../classes/assignments/assignments.js';
import { findAttempt, openAttempt } from '../../classes/assignments/attempts.js';
import { readDue } from '../../classes/assignments/due.js';
import { assignmentPath } from '../../classes/reports/json.js';
import { addDays, dayAt, isTimeZone } from '../../learners/days.js';
import { dealGame } from '../../learners/decks/games.js';
import type { App } from '../context.js';
import type { GameContext } from '../game/context.js';
import { setupFormSchema } from '../game/setup-form.js';
import { rememberPair } from '../languages/pair.js';
import { findLearner, requireLearner } from '../learners/identity.js';
import { dueFieldView, writeDue } from './due-view.js';
import { gameFieldsView, nameField, planClassGame } from './game-form.js';
import { describeGame } from './game-summary.js';
import { reportPath, sendQrCode } from './links.js';
import { sendClassPage } from './page.js';

const USUAL_NOTICE_DAYS = 7;

const params = z.object({ id: z.string() });
const dueFormSchema = z.object({
  due: z.iso.date(),
  /** A script fills in the browser's. */
  time_zone: z.string().max(64).refine(isTimeZone).optional().catch(undefined),
});
const newFormSchema = setupFormSchema.extend({ title: titleSchema, ...dueFormSchema.shape });
const joinFormSchema = z.object({ name: nameField }).nullish();

export function addAssignmentPages(app: App, context: GameContext): void {
  const { pages, state, settings, base, now } = context;

  async function showForm(
    request: FastifyRequest,
    reply: FastifyReply,
    { title, due, time_zone: _, ...form }: Partial<z.infer<typeof newFormSchema>>,
    refusal?: string,
  ): Promise<FastifyReply> {
    const learner = await findLearner(context, request);
    const timeZone = learner?.timeZone ?? 'UTC';
    const game = await planClassGame(context, request, { distractors: undefined, ...form }, learner?.id);
    return sendClassPage(pages, reply, 'classes/new-assignment', {
      title: message('assignment.new.title'),
      scripts: ['classes'],
      ...gameFieldsView(game, true),
      givenTitle: title ?? game.title,
      dueField: dueFieldView(due ?? addDays(dayAt(now(), timeZone), USUAL_NOTICE_DAYS), timeZone, now()),
      refusal,
    });
  }

  async function showAssignment(
    request: FastifyRequest,
    reply: FastifyReply,
    assignment: Assignment,
    refusal?: string,
  ): Promise<FastifyReply> {
    const learner = await findLearner(context, request);
    const attempt = await findAttempt(state.database, assignment, learner?.id);
    const total = assignment.questions.length;
    const isDone = attempt?.answers.length === total;
    const hasClosed = isClosed(assignment.due, now());
    return sendClassPage(pages, reply, 'classes/assignment', {
      title: assignment.title,
      summary: message('assignment.summary'),
      path: assignmentPath(assignment),
      game: describeGame(assignment.settings),
      due: writeDue(pages.translator(request), assignment.due),
      isClosed: hasClosed,
      isOpen: !hasClosed && !isDone,
      attempt: attempt && {
        name: attempt.name,
        answered: attempt.answers.length,
        score: attempt.score,
        total,
        isDone,
      },
      name: learner?.name,
      reportDays: settings.reportDays,
      reportPath: learner?.id === assignment.makerId && reportPath(assignment),
      refusal: !hasClosed && refusal,
    });
  }

  app.get('/assignments', { schema: { hide: true } }, (_request, reply) =>
    reply.redirect(`${pages.root}/reports`, 303),
  );

  app.get('/assignments/new', { schema: { hide: true, querystring: setupFormSchema } }, (request, reply) =>
    showForm(request, reply, request.query),
  );

  app.post('/assignments', { schema: { hide: true, body: newFormSchema } }, async (request, reply) => {
    const { title, due: day, time_zone, ...form } = request.body;
    const { id, timeZone } = await requireLearner(context, request, reply);
    const { settings, setup, isTyped } = await planClassGame(context, request, form, id);
    try {
      const due = readDue(day, time_zone ?? timeZone, now());
      const questions = await dealGame(context, settings, { learnerId: id, leastRounds: 1 });
      const assignment = await createAssignment(context, id, { title, due, settings, questions, isTyped });
      rememberPair(context, reply, setup.selection);
      return reply.redirect(pages.root + reportPath(assignment), 303);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return showForm(request, reply.code(422), request.body, pages.translator(request).error(error));
    }
  });

  app.get('/assignments/:id', { schema: { hide: true, params } }, async (request, reply) =>
    showAssignment(request, reply, await findAssignment(context, request.params.id)),
  );

  app.get('/assignments/:id/qr.svg', { schema: { hide: true, params } }, async (request, reply) =>
    sendQrCode(reply, base + assignmentPath(await findAssignment(context, request.params.id))),
  );

  app.post(
    '/assignments/:id/join',
    { schema: { hide: true, params, body: joinFormSchema } },
    async (request, reply) => {
      const assignment = await findAssignment(context, request.params.id);
      const { id, name } = await requireLearner(context, request, reply);
      try {
        const game = await openAttempt(context, assignment, { id, name: request.body?.name ?? name });
        const { source_language: source, target_language: target } = assignment.settings;
        rememberPair(context, reply, { source, target });
        return reply.redirect(`${pages.root}/play/${game.id}`, 303);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        return showAssignment(request, reply.code(409), assignment, pages.translator(request).error(error));
      }
    },
  );

  app.post(
    '/assignments/:id/due',
    { schema: { hide: true, params, body: dueFormSchema } },
    async (request, reply) => {
      const learner = await findLearner(context, request);
      const due = readDue(request.body.due, request.body.time_zone ?? learner?.timeZone ?? 'UTC', now());
      const assignment = await moveDue(context, learner?.id, request.params.id, due);
      return reply.redirect(pages.root + reportPath(assignment), 303);
    },
  );
}
