import { z } from 'zod';
import { isRefusal } from '../../base/errors.js';
import { message } from '../../base/messages/phrase.js';
import { MOST_PLAYERS } from '../../classes/rooms/rules/room.js';
import { gameFieldsView, nameField, planClassGame } from '../classes/game-form.js';
import { sendClassPage } from '../classes/page.js';
import type { App } from '../context.js';
import { setupFormSchema } from '../game/setup-form.js';
import { addressOf } from '../http/guards.js';
import { rememberPair } from '../languages/pair.js';
import { findLearner, requireLearner } from '../learners/identity.js';
import type { RoomContext } from './context.js';
import { findRoom } from './find-room.js';
import { roomPath } from './room-json.js';
import { maxPlayersSchema, roundTimeSchema } from './schemas.js';

const hostFormSchema = setupFormSchema.extend({
  name: nameField,
  max_players: maxPlayersSchema,
  role: z.enum(['player', 'presenter']).optional(),
  pace: z.enum(['auto', 'manual']).optional(),
  round_time: z.preprocess((time) => (time ? Number(time) : undefined), roundTimeSchema.optional()),
});

const SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 30, 50, MOST_PLAYERS];
const ROUND_TIMES = [10, 15, 20, 30, 45, 60];
/** Typing on a phone takes about this many seconds. */
const TYPING_TIME = 30;

/** The ways into a room: by its code, or by making one. */
export function addLobbyPages(app: App, context: RoomContext): void {
  const { pages, rooms } = context;

  app.get(
    '/rooms',
    { schema: { hide: true, querystring: z.object({ code: z.string().optional() }) } },
    async (request, reply) => {
      const { code } = request.query;
      const page = { title: message('room.entrance.title'), summary: message('room.entrance.summary'), code };
      if (!code) return sendClassPage(pages, reply, 'rooms/entrance', page);
      const learnerId = (await findLearner(context, request))?.id;
      try {
        const room = await findRoom(context, code, { address: addressOf(request), learnerId });
        return reply.redirect(pages.root + roomPath(room), 303);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        const refusal = pages.translator(request).error(error);
        return sendClassPage(pages, reply.code(404), 'rooms/entrance', { ...page, refusal });
      }
    },
  );

  app.get('/rooms/new', { schema: { hide: true, querystring: hostFormSchema } }, async (request, reply) => {
    const { name, max_players, role, pace, round_time, ...form } = request.query;
    const learner = await findLearner(context, request);
    const game = await planClassGame(context, request, form, learner?.id);
    // A deck's page sends no category. The game's own set-up form does, and its button says "With friends".
    const isFromOwnDeck = game.setup.category === 'own' && form.category === undefined;
    const usualTime = context.settings.roundTime;
    const isTyped = game.settings.kind === 'typing' || game.settings.kind === 'mixed';
    const time = round_time ?? (isTyped ? Math.max(TYPING_TIME, usualTime) : usualTime);
    return sendClassPage(pages, reply, 'rooms/host', {
      title: message('room.host.title'),
      ...gameFieldsView(game, false),
      name: name ?? learner?.name,
      isPresenter: role ? role === 'presenter' : isFromOwnDeck,
      isManual: pace !== 'auto',
      mostPlayers: MOST_PLAYERS,
      sizes: ascending([...SIZES, max_players]).map((size) => ({ size, isChosen: size === max_players })),
      times: ascending([...ROUND_TIMES, usualTime, time]).map((count) => ({
        count,
        // The server's own time need not be one that a room may ask for.
        value: count === usualTime ? '' : count,
        isChosen: count === time,
      })),
    });
  });

  app.post('/rooms', { schema: { hide: true, body: hostFormSchema } }, async (request, reply) => {
    const { name, max_players, role, pace, round_time, ...form } = request.body;
    const { id, name: ownName } = await requireLearner(context, request, reply);
    const { settings, setup } = await planClassGame(context, request, form, id);
    const hasPresenter = role === 'presenter';
    const room = await rooms.create(
      settings,
      { id, name: name ?? ownName },
      {
        maxPlayers: hasPresenter ? MOST_PLAYERS : max_players,
        hasPresenter,
        isManual: pace === 'manual',
        roundTime: round_time,
        leastRounds: 1,
      },
    );
    rememberPair(context, reply, setup.selection);
    return reply.redirect(pages.root + roomPath(room), 303);
  });
}

function ascending(numbers: readonly number[]): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}
