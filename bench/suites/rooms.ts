import { gather } from '../../test/support/rooms.js';
import type { Suite } from '../measure.js';
import { measureRooms } from '../room-games.js';

const ROOMS = Number(process.env.LEMONGROVE_BENCH_ROOMS ?? 250);
const PLAYERS = 4;

const suite: Suite = () =>
  measureRooms(ROOMS, 100, async (address, game) => {
    const { code, players } = await gather(Array(PLAYERS).fill(address), game);
    return { code, host: players[0], players };
  });

export default suite;
