import rateLimit, {
  type FastifyRateLimitStore,
  type FastifyRateLimitStoreCtor,
  normalizeIP,
} from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';
import { type Counters, WINDOW_MILLISECONDS } from '../../state/counters.js';
import type { App, WebContext } from '../context.js';
import type { ServerSettings } from '../settings.js';
import { HttpError } from './problems.js';

/** No inline script or style, and nothing from another host but a pronunciation's audio. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "img-src 'self' data:",
  "media-src 'self' https:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

export const READS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** Security headers, open CORS and rate limits, for every route. */
export async function addGuards(app: App, { settings, counters }: WebContext): Promise<void> {
  app.addHook('onRequest', (_request, reply, done) => {
    // Browsers send no cookie to an origin of "*", so this opens only what is public.
    reply.headers({
      'access-control-allow-origin': '*',
      'access-control-expose-headers': 'ETag, Link, Content-Location, Retry-After',
      'content-security-policy': CONTENT_SECURITY_POLICY,
      'x-content-type-options': 'nosniff',
    });
    done();
  });
  app.options('*', { schema: { hide: true } }, (_request, reply) =>
    reply
      .code(204)
      .header('access-control-allow-methods', 'GET, HEAD, POST')
      .header('access-control-allow-headers', '*')
      .header('access-control-max-age', '86400')
      .send(),
  );
  if (settings.rateLimit === 0) return;

  const writeLimit = writeLimitOf(settings);
  await app.register(rateLimit, {
    global: false,
    timeWindow: WINDOW_MILLISECONDS,
    store: storeOver(counters),
    keyGenerator: (request) => `${kindOf(request)} ${addressOf(request)}`,
    max: (request) => (kindOf(request) === 'writes' ? writeLimit : settings.rateLimit),
    errorResponseBuilder: (request, { max, after }) => {
      const [what, flag] =
        kindOf(request) === 'writes'
          ? ['writes or queries', '--write-rate-limit']
          : [kindOf(request), '--rate-limit'];
      return new HttpError(
        429,
        `This address is over the limit of ${max} ${what} a minute (${flag}). Try again in ${after}.`,
      );
    },
  });
  app.addHook('onRequest', app.rateLimit());
}

/** Making a learner is a write, even when a GET does it. */
export function limitNewLearners({ settings, counters }: WebContext, request: FastifyRequest): void {
  if (settings.rateLimit === 0) return;
  const limit = writeLimitOf(settings);
  const { count, timeLeft } = counters.add(`learners ${addressOf(request)}`, 1);
  if (count <= limit) return;
  const retryAfter = Math.ceil(timeLeft / 1000);
  throw new HttpError(
    429,
    `This address is over the limit of ${limit} new learners a minute (--write-rate-limit). ` +
      `Keep the cookie, or try again in ${retryAfter} seconds.`,
    { retryAfter },
  );
}

function writeLimitOf({ writeRateLimit, rateLimit }: ServerSettings): number {
  return writeRateLimit ?? Math.ceil(rateLimit / 10);
}

/** What limits count by. An IPv6 visitor has a whole /64 to draw addresses from. */
export function addressOf(request: FastifyRequest): string {
  return normalizeIP(request.ip ?? '');
}

function storeOver(counters: Counters): FastifyRateLimitStoreCtor {
  return class implements FastifyRateLimitStore {
    incr(key: string, done: Parameters<FastifyRateLimitStore['incr']>[1]): void {
      const { count, timeLeft } = counters.add(key, 1);
      done(null, { current: count, ttl: timeLeft });
    }

    child(): FastifyRateLimitStore {
      return this;
    }
  };
}

/** A class of 100 gives more answers in a minute than the limit for writes allows, and a question takes only one. */
const ANSWER_ROUTES = new Set([
  '/api/v1/game/answer',
  '/play/:id/:number',
  '/rooms/:code/answers/:questionId',
]);

function kindOf({
  method,
  routeOptions: { url = '' },
  query,
}: FastifyRequest): 'reads' | 'answers' | 'writes' {
  if (READS.has(method)) return url === '/sparql' && 'query' in (query as object) ? 'writes' : 'reads';
  return ANSWER_ROUTES.has(url) ? 'answers' : 'writes';
}
