import type { FastifyRequest } from 'fastify';
import { withMessage } from '../../base/messages/phrase.js';
import type { App, WebContext } from '../context.js';
import { tokenOf } from '../learners/identity.js';
import type { AnyRequest } from './cookies.js';
import { READS } from './guards.js';
import { HttpError } from './problems.js';

/**
 * Whether a page of another site made the request. Our own pages come from the base, or from the very host
 * that was asked: a browser may call `localhost` what the base calls `127.0.0.1`. Programs send no `Origin`.
 */
function hasForeignOrigin({ headers: { origin, host } }: AnyRequest, base: string): boolean {
  if (origin === undefined) return false;
  const own = new URL(base);
  return origin !== own.origin && origin !== `${own.protocol}//${host}`;
}

/** Refuses writes and WebSocket upgrades from other sites, which is why no form needs a CSRF token. */
export function addOriginCheck(app: App, { base }: WebContext): void {
  app.addHook('onRequest', (request, _reply, done) => {
    if (isOpenToAll(request) || !hasForeignOrigin(request, base)) return done();
    const detail = `A page of another site may not change anything here. Its Origin is not ${base}.`;
    done(withMessage(new HttpError(403, detail), 'error.foreignOrigin'));
  });
}

function isOpenToAll(request: FastifyRequest): boolean {
  const { method, headers, routeOptions } = request;
  if (READS.has(method)) return headers.upgrade === undefined;
  if (routeOptions.url === '/sparql') return true;
  // Without a learner's cookie, a game is nobody's.
  return routeOptions.url?.startsWith('/api/v1/game/') === true && tokenOf(request) === undefined;
}
