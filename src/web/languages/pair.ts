import type { FastifyReply } from 'fastify';
import { primaryLanguage } from '../../languages/language-data.js';
import type { LanguagePair } from '../../learners/reviews/card-id.js';
import type { WebContext } from '../context.js';
import { LONGEST_COOKIE_LIFE_MS, readCookie, setCookie } from '../http/cookies.js';
import type { PageRequest } from './page-languages.js';

const PAIR_COOKIE = 'lemongrove_pair';

interface Wish {
  source?: string | undefined;
  target?: string | undefined;
}

/**
 * The pair to offer from among `offered`: what was `asked` for, then the pair that this browser used last, then
 * `otherwise`, then the visitor's own language and the first other one. Undefined when nothing is offered.
 */
export function preferredPair(
  { pages }: Pick<WebContext, 'pages'>,
  request: PageRequest,
  offered: readonly string[],
  asked: Wish = {},
  otherwise: Wish = {},
): LanguagePair | undefined {
  const first = (tags: (string | undefined)[]): string | undefined =>
    tags
      .flatMap((tag = '') => [tag.toLowerCase(), primaryLanguage(tag)])
      .find((tag) => offered.includes(tag));
  const [lastSource, lastTarget] = readCookie(request, PAIR_COOKIE)?.split('.') ?? [];

  const source = first([
    asked.source,
    lastSource,
    otherwise.source,
    ...pages.languages.spoken(request),
    ...offered,
  ]);
  // One language on both sides is a choice, and never a default.
  const kept = lastSource === source ? lastTarget : undefined;
  const foreign = [lastTarget, otherwise.target, lastSource, 'en', ...offered].filter(
    (tag) => tag !== source,
  );
  const target = first([asked.target, kept, ...foreign, source]);
  return source && target ? { source, target } : undefined;
}

/** Call it when a visitor chooses a pair, or starts to play or study with one. */
export function rememberPair(
  context: WebContext,
  reply: FastifyReply,
  { source, target }: LanguagePair,
): void {
  const value = `${source}.${target}`;
  if (value !== readCookie(reply.request, PAIR_COOKIE))
    setCookie(context, reply, { name: PAIR_COOKIE, value, lifeMs: LONGEST_COOKIE_LIFE_MS });
}
