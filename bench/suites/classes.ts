import { gatherClass } from '../../test/support/rooms.js';
import type { Suite } from '../measure.js';
import { measureRooms } from '../room-games.js';

const CLASSES = Number(process.env.LEMONGROVE_BENCH_CLASSES ?? 20);
const PUPILS = 100;

const suite: Suite = () =>
  measureRooms(CLASSES, 200, async (address, game) => {
    const { code, teacher, pupils } = await gatherClass([address], PUPILS, game);
    return { code, host: teacher, players: pupils };
  });

export default suite;
