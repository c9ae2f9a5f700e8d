import type { App } from '../context.js';
import { addressOf } from '../http/guards.js';
import { problemSchema } from '../http/problems.js';
import { findLearner, requireLearner } from '../learners/identity.js';
import type { RoomContext } from './context.js';
import { findRoom } from './find-room.js';
import { toRoomJson } from './room-json.js';
import { codeSchema, joinSchema, newRoomSchema, roomSchema } from './schemas.js';

const tags = ['rooms'];

export function addRoomApi(app: App, context: RoomContext): void {
  const { rooms, base, now } = context;

  app.post(
    '/api/v1/rooms',
    {
      schema: {
        summary: 'Make a room, and be its host',
        description: 'The game itself is played over the WebSocket at /api/v1/ws.',
        tags,
        body: newRoomSchema,
        response: { 200: roomSchema, 400: problemSchema, 422: problemSchema },
      },
    },
    async (request, reply) => {
      const { name, max_players, presenter, auto_advance, round_time, ...settings } = request.body;
      const { id, name: ownName } = await requireLearner(context, request, reply);
      const room = await rooms.create(
        settings,
        { id, name: name ?? ownName },
        {
          maxPlayers: max_players,
          hasPresenter: presenter,
          isManual: auto_advance === false,
          roundTime: round_time,
        },
      );
      return toRoomJson(room, { playerId: id, now: now(), base });
    },
  );

  app.get(
    '/api/v1/rooms/:code',
    {
      schema: {
        summary: 'A room and its players',
        tags,
        params: codeSchema,
        response: { 200: roomSchema, 404: problemSchema, 429: problemSchema },
      },
    },
    async (request, reply) => {
      const learnerId = (await findLearner(context, request))?.id;
      const room = await findRoom(context, request.params.code, { address: addressOf(request), learnerId });
      reply.header('cache-control', 'no-store');
      return toRoomJson(room, { playerId: learnerId, now: now(), base });
    },
  );

  app.post(
    '/api/v1/rooms/:code/join',
    {
      schema: {
        summary: 'Take a seat, or return to one',
        tags,
        params: codeSchema,
        body: joinSchema.nullish(),
        response: { 200: roomSchema, 404: problemSchema, 409: problemSchema, 429: problemSchema },
      },
    },
    async (request, reply) => {
      const { id, name } = await requireLearner(context, request, reply);
      const { code } = await findRoom(context, request.params.code, {
        address: addressOf(request),
        learnerId: id,
      });
      const room = await rooms.join(code, { id, name: request.body?.name ?? name });
      return toRoomJson(room, { playerId: id, now: now(), base });
    },
  );
}
