import formBody from '@fastify/formbody';
import Fastify from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { withMessage } from '../base/messages/phrase.js';
import { classRoutes } from './classes/routes.js';
import type { App, Routes, WebContext } from './context.js';
import { deckRoutes } from './decks/routes.js';
import { gameRoutes } from './game/routes.js';
import { addGuards } from './http/guards.js';
import { addRequestLog, loggerOptions } from './http/logging.js';
import { addMetrics } from './http/metrics-route.js';
import { addOriginCheck } from './http/origin.js';
import { HttpError, sendProblem } from './http/problems.js';
import { addLanguageSwitch } from './languages/switch.js';
import { learnerRoutes } from './learners/routes.js';
import { addOpenApi } from './lexicon-api/openapi.js';
import { lexiconApiRoutes } from './lexicon-api/routes.js';
import { addCompression } from './linked-data/compression.js';
import { linkedDataRoutes } from './linked-data/routes.js';
import { siteRoutes } from './pages/routes.js';
import { roomRoutes } from './rooms/routes.js';
import { sparqlRoutes } from './sparql/routes.js';
import { vocabularyRoutes } from './vocabulary/api.js';

const ROUTES: Routes[] = [
  siteRoutes,
  linkedDataRoutes,
  lexiconApiRoutes,
  sparqlRoutes,
  deckRoutes,
  gameRoutes,
  vocabularyRoutes,
  learnerRoutes,
  roomRoutes,
  classRoutes,
];

/** Builds the application apart from any listener, so that tests can `inject` into it. */
export async function buildApp(context: WebContext, logLevel = 'warn'): Promise<App> {
  const app: App = Fastify({
    ...loggerOptions(logLevel),
    bodyLimit: context.settings.bodyLimit,
    trustProxy: context.settings.trustProxy ?? false,
    routerOptions: { maxParamLength: 8192 },
    frameworkErrors: (error, request, reply) =>
      void sendProblem(context, withMessage(error, 'error.badAddress'), request, reply),
  }).withTypeProvider<ZodTypeProvider>();

  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler((error, request, reply) => sendProblem(context, error, request, reply));
  app.setNotFoundHandler((request) => {
    throw new HttpError(404, `Nothing here answers ${request.method} ${request.url.split('?')[0]}.`);
  });
  addRequestLog(app);
  app.addHook('onRequest', ({ headers }, _reply, done) => {
    // Many clients call every request JSON, even a DELETE without a body, which Fastify would refuse.
    const hasBody = Number(headers['content-length']) > 0 || 'transfer-encoding' in headers;
    if (!hasBody && headers['content-type']?.startsWith('application/json')) delete headers['content-type'];
    done();
  });
  await app.register(formBody);
  await addGuards(app, context);
  addOriginCheck(app, context);
  await addCompression(app);
  await addOpenApi(app, context);
  addMetrics(app, context);
  addLanguageSwitch(app, context);

  app.get(
    '/api/v1/health',
    {
      schema: {
        summary: 'Whether the store is ready',
        tags: ['service'],
        response: { 200: z.object({ status: z.literal('ok'), revision: z.string() }) },
      },
    },
    () => ({ status: 'ok' as const, revision: context.store.revision }),
  );
  for (const routes of ROUTES)
    app.register(async (scope) => routes(scope.withTypeProvider<ZodTypeProvider>(), context));
  return app;
}
