import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { packageVersion } from '../../package.js';
import type { App, WebContext } from '../context.js';

export const OPENAPI_PATH = '/api/v1/openapi.json';
export const CONSOLE_PATH = '/api/console';

const TAGS = [
  { name: 'lexicon', description: 'Find, translate and compare words and concepts.' },
  { name: 'JSON:API', description: 'The interface of wn.web, for the clients that were written against Wn.' },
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
  });
  await app.register(swaggerUi, {
    routePrefix: CONSOLE_PATH,
    indexPrefix: pages.root,
    theme: { title: 'API console · Lemongrove' },
    uiConfig: { layout: 'BaseLayout', tryItOutEnabled: true },
  });
  app.get(OPENAPI_PATH, { schema: { hide: true } }, () => app.swagger());
}
