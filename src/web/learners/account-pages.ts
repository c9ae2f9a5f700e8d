import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { VISITOR } from '../../learners/account/learner.js';
import { listIdentities } from '../../learners/account/sign-in/accounts.js';
import { revokeToken } from '../../learners/account/tokens.js';
import type { App } from '../context.js';
import { readCookie } from '../http/cookies.js';
import { UI_COOKIE } from '../languages/page-languages.js';
import type { LearnerContext } from './context.js';
import { findLearner, sendToken, tokenOf } from './identity.js';
import { saveSettings, settingsSchema } from './settings.js';
import { eraseRequester } from './user-api.js';
import { accountPage, type Outcome, settingsForm } from './views/account.js';
import { frame } from './views/frame.js';

const querystring = z.object({ done: z.string().optional() });

export function addAccountPages(app: App, context: LearnerContext): void {
  const { database, pages, now } = context;
  const after = (done: string): string => `${pages.root}/account?done=${done}`;

  app.get('/account', { schema: { hide: true, querystring } }, (request, reply) =>
    showAccount(context, request, reply, request.query),
  );

  const { shape } = settingsSchema(context);
  const blankAsNull = z.string().transform((text): string | null | undefined => text.trim() || null);
  const body = z.object({
    ...shape,
    name: blankAsNull.pipe(shape.name).optional(),
    interfaceLanguage: blankAsNull.pipe(shape.interfaceLanguage).optional(),
    dailyGoal: z.coerce.number().pipe(shape.dailyGoal.unwrap()).optional(),
    targetRetention: z.coerce.number().pipe(shape.targetRetention.unwrap()).optional(),
  });
  app.post('/account', { schema: { hide: true, body } }, async (request, reply) => {
    await saveSettings(context, request, reply, request.body);
    return reply.redirect(after('saved'), 303);
  });

  app.post('/account/sign-out', { schema: { hide: true } }, async (request, reply) => {
    const token = tokenOf(request);
    if (token !== undefined) await revokeToken(database, token, now());
    sendToken(context, reply);
    return reply.redirect(after('signed-out'), 303);
  });

  app.post(
    '/account/erase',
    { schema: { hide: true, body: z.object({ confirmed: z.literal('on') }) } },
    async (request, reply) => {
      await eraseRequester(context, request, reply);
      return reply.redirect(after('erased'), 303);
    },
  );
}

export async function showAccount(
  context: LearnerContext,
  request: FastifyRequest,
  reply: FastifyReply,
  outcome: Outcome,
): Promise<FastifyReply> {
  const { database, pages, providers } = context;
  const learner = (await findLearner(context, request)) ?? VISITOR;
  // The switch on each page may have been used before there was a learner to store its choice.
  const chosen = learner.interfaceLanguage ?? readCookie(request, UI_COOKIE);
  const view = {
    ...accountPage(await listIdentities(database, learner.id), providers, outcome),
    ...settingsForm(learner, pages.languages.translators, chosen),
  };
  return pages.send(reply, 'learners/account', frame('account', view));
}
