import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { isRefusal, LemongroveError } from '../../base/errors.js';
import { FEWEST_PLAYERS, MOST_PLAYERS } from '../../classes/rooms/rules/room.js';
import { nameSchema } from '../../learners/account/learner.js';
import { planGame } from '../../learners/decks/games.js';
import type { GameSettings } from '../../quiz/settings.js';
import type { App } from '../context.js';
import { type SetupForm, setupFormSchema, toSettings, toWishes } from '../game/setup-form.js';
import { addressOf } from '../http/guards.js';
import { findLearner, requireLearner } from '../learners/identity.js';
import { withQuery } from '../pages/links.js';
import type { Pages, PageView } from '../pages/pages.js';
import type { RoomContext } from './context.js';
import { findRoom } from './find-room.js';
import { describeGame } from './game-summary.js';
import { roomPath } from './room-json.js';
import { maxPlayersSchema } from './schemas.js';

/** A form sends an empty field where a program would leave it out. */
export const nameField = z.preprocess(
  (name) => (typeof name === 'string' && name.trim() === '' ? undefined : name),
  nameSchema.optional(),
);

const hostFormSchema = setupFormSchema.extend({ name: nameField, max_players: maxPlayersSchema });
const SIZES = Array.from({ length: MOST_PLAYERS - FEWEST_PLAYERS + 1 }, (_, place) => FEWEST_PLAYERS + place);

export function sendRoomPage(pages: Pages, reply: FastifyReply, name: string, view: PageView): FastifyReply {
  return pages.send(reply.header('cache-control', 'no-store'), `rooms/${name}`, {
    section: 'rooms',
    width: 'narrow',
    scriptMessages: ['script.game.'],
    styles: ['game-setup', 'game', 'game-words', 'game-score', 'rooms', 'room-players', 'room-winner'],
    ...view,
  });
}

/** The ways into a room: by its code, or by making one. */
export function addLobbyPages(app: App, context: RoomContext): void {
  const { pages, rooms } = context;

  async function planSettings(form: SetupForm, learnerId: string | undefined): Promise<GameSettings> {
    const setup = await planGame(context, toWishes(form), learnerId);
    if (setup) return toSettings(form, setup);
    throw new LemongroveError('data', 'Nothing can be played yet: a game needs two linked languages.');
  }

  app.get(
    '/rooms',
    { schema: { hide: true, querystring: z.object({ code: z.string().optional() }) } },
    async (request, reply) => {
      const { code } = request.query;
      const page = { title: 'Play together', summary: 'Live vocabulary games for two to ten players.', code };
      if (!code) return sendRoomPage(pages, reply, 'entrance', page);
      const learnerId = (await findLearner(context, request))?.id;
      try {
        const room = await findRoom(context, code, { address: addressOf(request), learnerId });
        return reply.redirect(pages.root + roomPath(room), 303);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        return sendRoomPage(pages, reply.code(404), 'entrance', { ...page, refusal: error.message });
      }
    },
  );

  app.get('/rooms/new', { schema: { hide: true, querystring: hostFormSchema } }, async (request, reply) => {
    const { name, max_players, ...form } = request.query;
    const learner = await findLearner(context, request);
    const settings = await planSettings(form, learner?.id);
    return sendRoomPage(pages, reply, 'host', {
      title: 'Host a game',
      name: name ?? learner?.name,
      game: describeGame(settings),
      fields: Object.entries(settings).flatMap(([field, value]) => (value ? [{ field, value }] : [])),
      sizes: SIZES.map((size) => ({ size, isChosen: size === max_players })),
      setupPath: withQuery('/play', settings),
    });
  });

  app.post('/rooms', { schema: { hide: true, body: hostFormSchema } }, async (request, reply) => {
    const { name, max_players, ...form } = request.body;
    const { id, name: ownName } = await requireLearner(context, request, reply);
    const room = await rooms.create(
      await planSettings(form, id),
      max_players,
      { id, name: name ?? ownName },
      1,
    );
    return reply.redirect(pages.root + roomPath(room), 303);
  });
}
