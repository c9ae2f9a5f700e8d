import { LemongroveError } from '../../base/errors.js';
import { withMessage } from '../../base/messages/phrase.js';
import { readCode } from '../../classes/rooms/codes.js';
import { missingRoom } from '../../classes/rooms/live-room.js';
import { type Room, seatOf } from '../../classes/rooms/rules/room.js';
import { HttpError } from '../http/problems.js';
import type { RoomContext } from './context.js';

/** One wrong code counts this often at most, since a whole class may copy it from the board or reload an expired room. */
const MOST_REPEATS = 5;

export interface Caller {
  address: string;
  learnerId: string | undefined;
}

/**
 * The only way from a typed code to a room. An address that has guessed too often is refused right codes too,
 * or it could still tell them from wrong ones; but nobody is kept from a seat that they hold.
 */
export async function findRoom(context: RoomContext, typedCode: string, caller: Caller): Promise<Room> {
  const { rooms, counters, settings } = context;
  const room = await rooms.find(typedCode).catch((error) => {
    if (error instanceof LemongroveError && error.kind === 'not-found') return undefined;
    throw error;
  });
  if (settings.rateLimit > 0 && !(room && seatOf(room, caller.learnerId))) {
    const guesses = `guesses ${caller.address}`;
    const { count, timeLeft } = counters.add(guesses, 0);
    const retryAfter = Math.ceil(timeLeft / 1000);
    if (count >= settings.roomGuessLimit) {
      const error = new HttpError(
        429,
        `This address is over the limit of ${settings.roomGuessLimit} wrong room codes a minute ` +
          `(--room-guess-limit). Try again in ${retryAfter} seconds.`,
        { retryAfter },
      );
      throw withMessage(error, 'room.error.guesses', { count: retryAfter });
    }
    if (!room && counters.add(`${guesses} ${readCode(typedCode)}`, 1).count <= MOST_REPEATS)
      counters.add(guesses, 1);
  }
  if (room) return room;
  throw missingRoom();
}
