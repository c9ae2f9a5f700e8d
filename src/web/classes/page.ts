import type { FastifyReply } from 'fastify';
import type { Pages, PageView } from '../pages/pages.js';

/** A page of a room, an assignment or a report. Its `styles` come after those that all of them have. */
export function sendClassPage(pages: Pages, reply: FastifyReply, name: string, view: PageView): FastifyReply {
  return pages.send(reply.header('cache-control', 'no-store'), name, {
    section: 'rooms',
    width: 'narrow',
    ...view,
    styles: ['game-setup', 'rooms', ...(view.styles ?? [])],
  });
}
