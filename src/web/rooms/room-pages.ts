import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { isRefusal } from '../../base/errors.js';
import { message } from '../../base/messages/phrase.js';
import { readCode } from '../../classes/rooms/codes.js';
import { missingRoom } from '../../classes/rooms/live-room.js';
import { isPlaying, isPresenter, isThinking, type Room, seatOf } from '../../classes/rooms/rules/room.js';
import { isRemoved } from '../../classes/rooms/rules/seating.js';
import { nameField } from '../classes/game-form.js';
import { describeGame, nameWords } from '../classes/game-summary.js';
import { sendQrCode } from '../classes/links.js';
import { sendClassPage } from '../classes/page.js';
import type { App } from '../context.js';
import { addressOf } from '../http/guards.js';
import { findLearner, requireLearner } from '../learners/identity.js';
import type { RoomContext } from './context.js';
import { findRoom } from './find-room.js';
import { isPaused, roomPath, secondsLeft } from './room-json.js';
import { renderParts } from './room-view.js';
import { codeSchema, nextSchema, typedSchema } from './schemas.js';

/** Without a script the page reloads itself this often, except while its reader is choosing. */
const RELOAD_SECONDS = 2;

const hidden = { schema: { hide: true, params: codeSchema } };
const joinFormSchema = z.object({ name: nameField }).nullish();
const place = z.coerce.number().int();
const answerFormSchema = z
  .object({ option: z.union([z.array(place).max(20), place]).optional(), form: typedSchema.optional() })
  .nullish();
const nextFormSchema = nextSchema.extend({ round: place.optional() }).nullish();
const playerFormSchema = z.object({ playerId: z.string().max(100) });

type RoomRequest = FastifyRequest<{ Params: { code: string } }>;

/** A room as pages and forms, which a script then keeps live. */
export function addRoomPages(app: App, context: RoomContext): void {
  const { pages, rooms, store, settings, base, now } = context;

  async function show(
    reply: FastifyReply,
    found: Room,
    playerId: string,
    refusal?: string,
  ): Promise<FastifyReply> {
    const room = await rooms.visit(found.code, playerId);
    const timeLeft = secondsLeft(room, now());
    return sendClassPage(pages, reply, 'rooms/room', {
      title: message('room.title', { code: room.code }),
      width: isPresenter(room, playerId) ? 'wide' : 'narrow',
      styles: ['game', 'game-words', 'game-score', 'room-players', 'room-winner', 'room-projector'],
      scripts: ['room'],
      scriptMessages: ['script.game.', 'script.share.'],
      isPresenter: isPresenter(room, playerId),
      isPupil: room.hasPresenter && !isPresenter(room, playerId),
      isPaused: isPaused(room),
      code: room.code,
      roomPath: roomPath(room),
      parts: renderParts(context, pages.translator(reply.request), room, { playerId, now: now(), base }),
      timeLeft,
      reloadSeconds: isThinking(room, playerId) ? Math.max(1, Math.ceil(timeLeft ?? 0)) : RELOAD_SECONDS,
      refusal,
    });
  }

  function invite(
    reply: FastifyReply,
    room: Room,
    learner: { id: string; name: string | null } | undefined,
    refusal?: string,
  ): FastifyReply {
    return sendClassPage(pages, reply, 'rooms/join', {
      title: message('room.join.title', { code: room.code }),
      summary: message('room.join.summary'),
      code: room.code,
      roomPath: roomPath(room),
      game: describeGame(room.settings, nameWords(store, room.settings, room.title)),
      hasBegun: refusal === undefined && isPlaying(room),
      isRemoved: isRemoved(room, learner?.id),
      isPresenter: isPresenter(room, learner?.id),
      reportDays: room.makerId !== undefined && room.makerId !== learner?.id && settings.reportDays,
      name: learner?.name,
      refusal,
    });
  }

  /** Does what a form asks, then goes on to a page. What the rules refuse is said on the room's own page. */
  async function act(
    request: RoomRequest,
    reply: FastifyReply,
    work: (code: string, learner: { id: string; name: string | null }) => Promise<unknown>,
    nextPath?: string,
  ): Promise<FastifyReply> {
    const learner = await requireLearner(context, request, reply);
    const caller = { address: addressOf(request), learnerId: learner.id };
    const room = await findRoom(context, request.params.code, caller);
    try {
      await work(room.code, learner);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const refusal = pages.translator(request).error(error);
      return seatOf(room, learner.id)
        ? show(reply.code(409), room, learner.id, refusal)
        : invite(reply.code(409), room, learner, refusal);
    }
    return reply.redirect(pages.root + (nextPath ?? roomPath(room)), 303);
  }

  app.get('/rooms/:code', hidden, async (request, reply) => {
    const learner = await findLearner(context, request);
    const caller = { address: addressOf(request), learnerId: learner?.id };
    const room = await findRoom(context, request.params.code, caller);
    return learner && seatOf(room, learner.id) ? show(reply, room, learner.id) : invite(reply, room, learner);
  });

  // It looks no room up, and so tells a guesser nothing.
  app.get('/rooms/:code/qr.svg', hidden, async ({ params }, reply) => {
    const code = readCode(params.code);
    if (code === undefined) throw missingRoom();
    return sendQrCode(reply, base + roomPath({ code }));
  });

  app.post('/rooms/:code/join', { schema: { ...hidden.schema, body: joinFormSchema } }, (request, reply) =>
    act(request, reply, (code, { id, name }) => rooms.join(code, { id, name: request.body?.name ?? name })),
  );
  app.post('/rooms/:code/start', hidden, (request, reply) =>
    act(request, reply, (code, { id }) => rooms.start(code, id)),
  );
  app.post('/rooms/:code/leave', hidden, (request, reply) =>
    act(request, reply, (code, { id }) => rooms.leave(code, id), '/rooms'),
  );
  app.post('/rooms/:code/next', { schema: { ...hidden.schema, body: nextFormSchema } }, (request, reply) =>
    act(request, reply, (code, { id }) => rooms.command(code, id, { action: 'next', ...request.body })),
  );
  for (const action of ['pause', 'resume', 'end'] as const)
    app.post(`/rooms/:code/${action}`, hidden, (request, reply) =>
      act(request, reply, (code, { id }) => rooms.command(code, id, { action })),
    );
  for (const action of ['remove', 'readmit'] as const)
    app.post(
      `/rooms/:code/${action}`,
      { schema: { ...hidden.schema, body: playerFormSchema } },
      (request, reply) =>
        act(request, reply, (code, { id }) => rooms.command(code, id, { action, ...request.body })),
    );
  app.post(
    '/rooms/:code/answers/:questionId',
    { schema: { hide: true, params: codeSchema.extend({ questionId: z.string() }), body: answerFormSchema } },
    (request, reply) => {
      const { option, form = '' } = request.body ?? {};
      const response = option === undefined ? { typed: [form] } : { selected: [option].flat() };
      const given = { questionId: request.params.questionId, receivedAt: now(), ...response };
      return act(request, reply, (code, { id }) => rooms.answer(code, { ...given, playerId: id }));
    },
  );
}
