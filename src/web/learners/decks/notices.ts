import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Notice } from '../../../learners/decks/notices.js';
import type { WebContext } from '../../context.js';
import { readCookie, setCookie } from '../../http/cookies.js';

// A form's answer is a redirect, perhaps to another node, so a cookie takes the reader's guesses to the deck's page.

const NAME = 'lemongrove_notices';
const LIFE_MS = 60_000;

/** In base64 this leaves room for other headers in a proxy's buffer, which is often 4 KiB. */
const MOST_BYTES = 1800;
const LONGEST_NOTICE = 700;

export function keepNotices(
  context: WebContext,
  reply: FastifyReply,
  deckId: string,
  notices: readonly Notice[],
): void {
  if (notices.length === 0) return;
  const t = context.pages.translator(reply.request);
  const texts = notices.flatMap(({ shown }) => (shown ? t.phrase(shown) : []));
  const lines = texts.map((text) => shorten(text.replaceAll('\n', ' '), LONGEST_NOTICE));
  const value = Buffer.from(shorten([deckId, ...lines].join('\n'), MOST_BYTES)).toString('base64url');
  setCookie(context, reply, { name: NAME, value, lifeMs: LIFE_MS });
}

/** The notices that were kept for a deck. They are given once. */
export function takeNotices(
  context: WebContext,
  request: FastifyRequest,
  reply: FastifyReply,
  deckId: string,
): string[] {
  const [id, ...notices] = Buffer.from(readCookie(request, NAME) ?? '', 'base64url')
    .toString()
    .split('\n');
  if (id !== deckId) return [];
  setCookie(context, reply, { name: NAME, value: '', lifeMs: 0 });
  return notices;
}

function shorten(text: string, bytes: number): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(bytes));
  return read < text.length ? `${text.slice(0, read)}…` : text;
}
