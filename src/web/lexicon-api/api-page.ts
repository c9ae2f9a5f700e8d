import { message } from '../../base/messages/phrase.js';
import type { App, WebContext } from '../context.js';
import { CONSOLE_PATH, OPENAPI_PATH } from './openapi.js';
import type { OpenApi, Parameter } from './openapi-document.js';

/** The reference, drawn from the OpenAPI document. A plain form tries each route that a form can ask. */
export function addApiPage(app: App, { pages }: WebContext): void {
  app.get('/api', { schema: { hide: true } }, (_request, reply) =>
    pages.send(reply, 'api', {
      title: message('layout.section.api'),
      section: 'api',
      summary: message('api.summary'),
      styles: ['api'],
      consolePath: CONSOLE_PATH,
      documentPath: OPENAPI_PATH,
      groups: groupOperations(app.swagger() as unknown as OpenApi),
    }),
  );
}

function groupOperations({ tags, paths }: OpenApi): object[] {
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(
      ([method, { tags: [tag = 'other'] = [], summary, parameters = [], responses }]) => ({
        tag,
        path,
        method: method.toUpperCase(),
        purpose: summary ?? '',
        hasForm: method === 'get' && !path.includes('{') && 200 in responses,
        parameters: parameters.map(toField),
      }),
    ),
  );
  const names = new Set([...tags.map(({ name }) => name), ...operations.map(({ tag }) => tag)]);
  return [...names].map((name) => ({
    name: name.charAt(0).toUpperCase() + name.slice(1),
    description: tags.find((tag) => tag.name === name)?.description ?? '',
    operations: operations.filter(({ tag }) => tag === name),
  }));
}

function toField({ name, required = false, description = '', example, schema }: Parameter): object {
  return {
    name,
    required,
    example: example ?? schema?.examples?.[0] ?? '',
    // Descriptions are Markdown, in which every second piece between backticks is code.
    pieces: description.split('`').map((text, index) => ({ text, isCode: index % 2 === 1 })),
  };
}
