import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import Negotiator from 'negotiator';
import { ZodError, z } from 'zod';
import { type ErrorKind, isRefusal, isStoreFailure } from '../../base/errors.js';
import { explainFailure } from '../../base/sqlite.js';
import { isOutage } from '../../state/outage.js';
import type { WebContext } from '../context.js';
import type { AnyRequest } from './cookies.js';
import { errorPage } from './error-page.js';
import { describeRequest } from './logging.js';

export const PROBLEM_TYPE = 'application/problem+json';

/** RFC 9457. Put it in a route's `response` for each failure that the route can give. */
export const problemSchema = z.looseObject({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
});

type Problem = z.infer<typeof problemSchema>;

/** For a status that no kind of `LemongroveError` gives. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

const STATUS_OF: Record<ErrorKind, number> = {
  usage: 400,
  'not-found': 404,
  conflict: 409,
  limit: 413,
  data: 422,
  unavailable: 503,
};

/** More than any route has fields: only the items of a list get this far. */
const MOST_ERRORS = 100;
const POSTGRES_NUL_IN_TEXT = '22021';

/** The one error handler: a page for a browser, a problem for everyone else. */
export function sendProblem(
  { pages, settings }: WebContext,
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const problem = toProblem(error, settings.bodyLimit);
  if (problem.status === 500 || isDiskFailure(error))
    request.log.error({ ...describeRequest(request), err: error }, 'request failed');
  if (isOutage(error)) request.log.warn({ err: error }, 'the state store did not answer');
  if (typeof problem.retryAfter === 'number') reply.header('retry-after', problem.retryAfter);
  reply.code(problem.status).removeHeader('etag').removeHeader('content-disposition');
  // Fastify would hang up on a body that is too large, and a client that is still sending would never read why.
  if (problem.status === 413) reply.removeHeader('connection');
  reply.header('cache-control', 'no-store').header('vary', 'Accept');
  if (wantsPage(request))
    return pages.send(reply, 'error', errorPage(problem, error, pages.translator(request)));
  return reply.type(`${PROBLEM_TYPE}; charset=utf-8`).send(JSON.stringify(problem));
}

export function wantsPage(request: AnyRequest): boolean {
  return new Negotiator(request).mediaType([PROBLEM_TYPE, 'application/json', 'text/html']) === 'text/html';
}

export function toProblem(error: unknown, bodyLimit: number): Problem {
  if (isRefusal(error)) return problem(STATUS_OF[error.kind], error.message, error.details);
  if (error instanceof HttpError) return problem(error.statusCode, error.message, error.details);
  if (error instanceof ZodError) {
    return invalid(error.issues.map(({ path, message }) => ({ field: path.join('.') || 'body', message })));
  }
  if (hasZodFastifySchemaValidationErrors(error)) {
    const field = (pointer: string): string =>
      pointer.slice(1).replaceAll('/', '.') || (error.validationContext ?? 'body');
    return invalid(
      error.validation.map(({ instancePath, message = 'Invalid' }) => ({
        field: field(instancePath),
        message,
      })),
    );
  }
  if (isOutage(error))
    return problem(503, 'The state store is not answering. Try again in a moment.', { retryAfter: 1 });
  if (isDiskFailure(error)) return problem(503, 'The server cannot use its data. Its log gives the cause.');
  const { statusCode = 500, code, message } = error as FastifyError;
  if (code === POSTGRES_NUL_IN_TEXT) return problem(400, 'The request holds a NUL character.');
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    return problem(413, `The request body is over the limit of ${bodyLimit} bytes (--body-limit).`);
  }
  return statusCode < 500
    ? problem(statusCode, message)
    : problem(500, 'The server met a fault of its own, and has logged it.');
}

/** A damaged store, or a disk that is full or closed to us. The explanation names a path, so visitors do not get it. */
function isDiskFailure(error: unknown): boolean {
  return isStoreFailure(explainFailure(error, ''));
}

function invalid(all: NonNullable<Problem['errors']>): Problem {
  const errors = all.slice(0, MOST_ERRORS);
  const listed = errors.map(({ field, message }) => `${field}: ${message}`);
  if (all.length > errors.length) listed.push(`and ${all.length - errors.length} more`);
  return problem(400, `The request is not valid. ${listed.join('; ')}`, { errors });
}

export function problem(status: number, detail: string, members: object = {}): Problem {
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail, ...members };
}
