import type { FastifyReply, FastifyRequest } from 'fastify';
import { LemongroveError } from '../../errors.js';
import { serialise } from '../../rdf/serialisers/serialise.js';
import { QueryPool } from '../../sparql/pool/pool.js';
import { type Format, GRAPH_FORMATS, isGraphFormat } from '../../sparql/results/formats.js';
import { describeService } from '../../sparql/service-description.js';
import type { Routes, WebContext } from '../context.js';
import { HttpError } from '../problems.js';
import { addEditorAssets, sendEditor } from './editor.js';
import {
  acceptedFormats,
  addBodyParsers,
  MEDIA_TYPES,
  parametersSchema,
  readQueryRequest,
} from './protocol.js';

export const sparqlRoutes: Routes = (app, context) => {
  const pool = new QueryPool({ storeFile: context.store.file, base: context.base, limits: context.settings });
  app.addHook('onClose', () => pool.close());
  addBodyParsers(app);
  addEditorAssets(app);

  app.route({
    method: ['GET', 'POST'],
    url: '/sparql',
    schema: {
      summary: 'Query the lexicons by the SPARQL 1.1 Protocol',
      description: 'POST takes the same parameters as a form, or the query as `application/sparql-query`.',
      tags: ['sparql'],
      querystring: parametersSchema,
    },
    handler: (request, reply) => answer(context, pool, request, reply),
  });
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
  if (!query && request.method === 'POST') throw new HttpError(400, 'The request has no query.');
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
    if (!(error instanceof LemongroveError)) throw error;
    if (error.details.retryAfter) reply.header('retry-after', error.details.retryAfter);
    throw error.details.available ? new HttpError(406, error.message, error.details) : error;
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
