import type { FastifyReply, FastifyRequest } from 'fastify';
import { LEARNER_LIFE_MS, type Learner, SCHEDULER_OF_PAGES } from '../../learners/account/learner.js';
import {
  type Bearer,
  createAnonymousLearner,
  findBearer,
  renewToken,
} from '../../learners/account/tokens.js';
import type { WebContext } from '../context.js';
import { type AnyRequest, readCookie, setCookie } from '../http/cookies.js';
import { limitNewLearners } from '../http/guards.js';

/** Its value is a random token with no structure. A cookie that meant anything else would take another name. */
const LEARNER_COOKIE = 'lemongrove_learner';

export function tokenOf(request: AnyRequest): string | undefined {
  return readCookie(request, LEARNER_COOKIE);
}

/** Without a token, it removes the cookie. */
export function sendToken(context: WebContext, reply: FastifyReply, token?: string): void {
  setCookie(context, reply, {
    name: LEARNER_COOKIE,
    value: token ?? '',
    lifeMs: token ? LEARNER_LIFE_MS : 0,
  });
}

async function bearerOf({ state, now }: WebContext, request: AnyRequest): Promise<Bearer | undefined> {
  const token = tokenOf(request);
  return token === undefined ? undefined : findBearer(state.database, token, now());
}

/** The learner whose cookie came with the request. It makes nobody. */
export async function findLearner(context: WebContext, request: AnyRequest): Promise<Learner | undefined> {
  return (await bearerOf(context, request))?.learner;
}

/** A page or a form, or a call to the API by a page's script. */
function isFromPages({ routeOptions, headers }: FastifyRequest): boolean {
  return !routeOptions.url?.startsWith('/api/') || headers['lemongrove-client'] === 'pages';
}

/** The learner of the request, or on first use a new anonymous one, whose cookie goes out with the reply. */
export async function requireLearner(
  context: WebContext,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<Learner> {
  const { state, now } = context;
  reply.header('cache-control', 'no-store');
  const known = await bearerOf(context, request);
  if (!known) limitNewLearners(context, request);
  const scheduler = isFromPages(request) ? SCHEDULER_OF_PAGES : undefined;
  const { learner, token } = known ?? (await createAnonymousLearner(state.database, now(), scheduler));
  if (!known || (await renewToken(state.database, known, now()))) sendToken(context, reply, token);
  return learner;
}
