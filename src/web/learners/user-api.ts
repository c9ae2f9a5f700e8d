import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { exportClasses } from '../../classes/personal-data.js';
import { forgetInRooms } from '../../classes/rooms/learner-rooms.js';
import type { Learner } from '../../learners/account/learner.js';
import { eraseLearner, exportCardSheet, exportLearner } from '../../learners/account/personal-data.js';
import { listIdentities } from '../../learners/account/sign-in/accounts.js';
import { readStats } from '../../learners/progress/stats.js';
import type { App } from '../context.js';
import { problemSchema } from '../http/problems.js';
import type { LearnerContext } from './context.js';
import { findLearner, requireLearner, sendToken } from './identity.js';
import { learnerSchema, statsSchema } from './schemas.js';
import { saveSettings, settingsSchema } from './settings.js';

const ME = '/api/v1/users/me';
const tags = ['learners'];

const read = {
  tags,
  summary: 'The learner; on first use an anonymous one, with a cookie',
  response: { 200: learnerSchema },
};
const change = {
  tags,
  summary: 'Change the learner’s settings',
  response: { 200: learnerSchema, 400: problemSchema, 403: problemSchema },
};
const stats = { tags, summary: 'Streak, mastery, games and achievements', response: { 200: statsSchema } };
const download = {
  tags,
  summary: 'All of the learner’s data as JSON, or their cards as CSV',
  produces: ['application/json', 'text/csv'],
  querystring: z.object({ format: z.enum(['json', 'csv']).default('json') }),
  response: { 200: z.union([z.looseObject({}), z.string()]) },
};
const erase = {
  tags,
  summary: 'Erase the learner and all of their data',
  response: { 204: z.undefined().describe('Erased'), 403: problemSchema },
};

export function addUserApi(app: App, context: LearnerContext): void {
  const { database, base, now } = context;
  const describe = async (learner: Learner): Promise<z.infer<typeof learnerSchema>> => {
    const identities = await listIdentities(database, learner.id);
    return { ...learner, anonymous: identities.length === 0, identities };
  };

  app.get(ME, { schema: read }, async (request, reply) =>
    describe(await requireLearner(context, request, reply)),
  );

  app.patch(ME, { schema: { ...change, body: settingsSchema(context) } }, async (request, reply) =>
    describe(await saveSettings(context, request, reply, request.body)),
  );

  app.get(`${ME}/stats`, { schema: stats }, async (request, reply) =>
    readStats(context, await requireLearner(context, request, reply), now()),
  );

  app.get(`${ME}/export`, { schema: download }, async (request, reply) => {
    const learner = await requireLearner(context, request, reply);
    const { format } = request.query;
    reply.header('content-disposition', `attachment; filename="lemongrove.${format}"`);
    if (format === 'json')
      return {
        ...(await exportLearner(database, learner, base)),
        ...(await exportClasses(context, learner.id)),
      };
    reply.type('text/csv; charset=utf-8');
    return exportCardSheet(database, learner);
  });

  app.delete(ME, { schema: erase }, async (request, reply) => {
    await eraseRequester(context, request, reply);
    return reply.code(204).send(undefined);
  });
}

export async function eraseRequester(
  context: LearnerContext,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  const learner = await findLearner(context, request);
  if (learner) await eraseLearner(context.state, learner.id, forgetInRooms);
  sendToken(context, reply);
}
