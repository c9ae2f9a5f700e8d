import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { LemongroveError } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { serialise } from '../../rdf/serialisers/serialise.js';
import { QueryPool } from '../../sparql/pool/pool.js';
import { type Format, GRAPH_FORMATS, isGraphFormat } from '../../sparql/results/formats.js';
import { describeService } from '../../sparql/service-description.js';
import type { Routes, WebContext } from '../context.js';
import { HttpError, problemSchema } from '../http/problems.js';
import { addEditorAssets, sendEditor } from './editor.js';
import {
  acceptedFormats,
  addBodyParsers,
  MEDIA_TYPES,
  parametersSchema,
  readQueryRequest,
} from './protocol.js';

const QUERY = {
  summary: 'Query the lexicons by the SPARQL 1.1 Protocol',
  tags: ['SPARQL'],
  querystring: parametersSchema,
  produces: [...Object.values(MEDIA_TYPES), 'text/html'],
  response: {
    200: z.unknown().describe('The whole result; for a browser, the editor with its first rows'),
    400: problemSchema.describe('The query is not valid, or is an update, or has a SERVICE'),
    406: problemSchema.describe('No acceptable format suits the form of the query'),
    413: problemSchema.describe('The query or its result is past a limit'),
    503: problemSchema.describe('The query took too long, or too many are waiting'),
  },
};

const POSTED_QUERY = {
  ...QUERY,
  summary: 'The same, with the query in a form or as the body',
  consumes: ['application/sparql-query', 'application/x-www-form-urlencoded'],
  body: parametersSchema.nullish(),
};

export const sparqlRoutes: Routes = (app, context) => {
  const pool = new QueryPool({ storeFile: context.store.file, base: context.base, limits: context.settings });
  app.addHook('onClose', () => pool.close());
  addBodyParsers(app);
  addEditorAssets(app);

  const handler = (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> =>
    answer(context, pool, request, reply);
  app.get('/sparql', { schema: QUERY }, handler);
  app.post('/sparql', { schema: POSTED_QUERY }, handler);
  app.route({
    method: ['PUT', 'PATCH', 'DELETE'],
    url: '/sparql',
    schema: { hide: true },
    handler: (request, reply) => {
      reply.header('allow', 'GET, HEAD, POST');
      throw new HttpError(405, `The endpoint is read-only, and takes no ${request.method}.`);
    },
  });
};

async function answer(
  context: WebContext,
  pool: QueryPool,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const query = readQueryRequest(request);
  if (!query && request.method === 'POST') throw refusal('usage', 'sparql.error.noQuery');
  const accepted = acceptedFormats(request);
  const formats = accepted.filter((format) => format !== 'html');
  reply.header('vary', 'Accept');
  const signal = hangUpSignal(reply);
  if (accepted[0] === 'html')
    return sendEditor(context, reply, query, (it, rows) => pool.preview(it, rows, signal));
  if (!query) return sendDescription(context, reply, formats);
  try {
    const { format, body } = await pool.document(query, formats, signal);
    return reply.type(contentType(format)).send(body);
  } catch (error) {
    const isUnacceptable = error instanceof LemongroveError && error.details.available;
    throw isUnacceptable ? new HttpError(406, error.message, error.details) : error;
  }
}

function sendDescription({ store, base }: WebContext, reply: FastifyReply, formats: Format[]): FastifyReply {
  const format = formats.find(isGraphFormat);
  if (!format)
    throw new HttpError(400, 'The request has no query. Ask for RDF to get the service description.');
  return reply.type(contentType(format)).send(serialise(describeService(store), GRAPH_FORMATS[format], base));
}

function contentType(format: Format): string {
  return `${MEDIA_TYPES[format]}; charset=utf-8`;
}

function hangUpSignal(reply: FastifyReply): AbortSignal {
  const controller = new AbortController();
  reply.raw.once('close', () => {
    if (!reply.raw.writableEnded) controller.abort(new HttpError(499, 'The client hung up.'));
  });
  return controller.signal;
}
