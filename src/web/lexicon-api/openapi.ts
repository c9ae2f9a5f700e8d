import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { packageVersion } from '../../base/package.js';
import type { App, WebContext } from '../context.js';
import { completeDocument, type OpenApi } from './openapi-document.js';

export const OPENAPI_PATH = '/api/v1/openapi.json';
export const CONSOLE_PATH = '/api/console';

const TAGS = [
  { name: 'lexicon', description: 'Find, translate and compare words and concepts.' },
  { name: 'SPARQL', description: 'Ask the lexicons anything.' },
  { name: 'decks', description: 'Word lists with their translations.' },
  { name: 'game', description: 'Questions and answers, which need no account.' },
  { name: 'learners', description: 'A learner is known by a cookie, which the first request sets.' },
  { name: 'reviews', description: 'A learner’s flashcards, and when each is due.' },
  { name: 'own decks', description: 'Decks that a learner makes from their own words.' },
  { name: 'rooms', description: 'Live games for several learners.' },
  { name: 'assignments', description: 'A game that each pupil of a class plays alone, until it is due.' },
  { name: 'reports', description: 'Who answered what in a room or an assignment, for its maker alone.' },
  { name: 'JSON:API', description: 'The interface of wn.web, for the clients that were written against Wn.' },
  { name: 'service', description: 'The server itself.' },
];

/** Must come before the routes that it describes. */
export async function addOpenApi(app: App, { base, pages }: WebContext): Promise<void> {
  const info = {
    title: 'Lemongrove',
    version: packageVersion(),
    description: 'Wordnets as linked data, with SPARQL and a vocabulary game. Errors are RFC 9457 problems.',
  };
  await app.register(swagger, {
    openapi: { openapi: '3.1.0', info, servers: [{ url: base }], tags: TAGS },
    transform: jsonSchemaTransform,
    transformObject: (it) =>
      completeDocument((it as unknown as { openapiObject: OpenApi }).openapiObject) as object,
  });
  await app.register(swaggerUi, {
    routePrefix: CONSOLE_PATH,
    indexPrefix: pages.root,
    theme: { title: 'API console · Lemongrove' },
    uiConfig: { layout: 'BaseLayout', tryItOutEnabled: true },
  });
  const schema = {
    summary: 'This API as an OpenAPI document',
    tags: ['service'],
    response: { 200: z.looseObject({}) },
  };
  app.get(OPENAPI_PATH, { schema }, () => ({ ...app.swagger() }));
}
