import type { IncomingHttpHeaders } from 'node:http';
import { fastifyCookie } from '@fastify/cookie';
import type { FastifyReply } from 'fastify';

/** Fastify's request or Node's own, which is all that a WebSocket upgrade has. */
export interface AnyRequest {
  headers: IncomingHttpHeaders;
}

/** Browsers keep no cookie for longer. */
export const LONGEST_COOKIE_LIFE_MS = 400 * 86_400_000;

export function readCookie({ headers }: AnyRequest, name: string): string | undefined {
  return (headers.cookie && fastifyCookie.parse(headers.cookie)[name]) || undefined;
}

/** No script can read it, and no other site's form sends it. A life of 0 removes it. */
export function setCookie(
  { base, pages }: { base: string; pages: { root: string } },
  reply: FastifyReply,
  cookie: { name: string; value: string; lifeMs: number },
): void {
  reply.header(
    'set-cookie',
    fastifyCookie.serialize(cookie.name, cookie.value, {
      path: pages.root || '/',
      maxAge: cookie.lifeMs / 1000,
      httpOnly: true,
      sameSite: 'lax',
      secure: base.startsWith('https:'),
    }),
  );
}
