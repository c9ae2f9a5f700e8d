import { refusal } from '../../../base/messages/english.js';
import { listParticipants } from './play.js';
import {
  contestantOf,
  currentChoices,
  isPlaying,
  isPresenter,
  type Room,
  type RoomGame,
  seatOf,
  toPlayer,
} from './room.js';
import { leave } from './seating.js';

/** What a presenter can ask for. */
export type Command =
  | { action: 'pause' | 'resume' | 'end' }
  /** With `round` and `status`, it does nothing once the game has moved on from there. */
  | { action: 'next'; round?: number | undefined; status?: string | undefined }
  | { action: 'remove' | 'readmit'; playerId: string };

export function command(room: Room, presenterId: string, given: Command, now: number): Room {
  if (!isPresenter(room, presenterId)) throw refusal('conflict', 'room.error.notPresenter');
  if ('playerId' in given) return (given.action === 'remove' ? remove : readmit)(room, given.playerId);
  if (!isPlaying(room)) throw refusal('conflict', 'room.error.noGame');
  const match = steer(room, room.match, given, now);
  return match === room.match ? room : { ...room, match };
}

function steer(room: Room, match: RoomGame, given: Command, now: number): RoomGame {
  const { pausedAt, phaseEndsAt, phase, choices } = match;
  if (given.action === 'pause') return pausedAt === undefined ? { ...match, pausedAt: now } : match;
  if (given.action === 'resume')
    return pausedAt === undefined ? match : withDeadline(match, phaseEndsAt + now - pausedAt);
  if (given.action !== 'next') return withDeadline(shorten(room, match), now);
  const { round = choices.length, status = phase } = given;
  return round === choices.length && status === phase ? withDeadline(match, now) : match;
}

function withDeadline(match: RoomGame, phaseEndsAt: number): RoomGame {
  return { ...match, phaseEndsAt, pausedAt: undefined };
}

/** Makes the current round the last. One that nobody has answered is dropped, or all would seem to have missed it. */
function shorten(room: Room, match: RoomGame): RoomGame {
  const { phase, choices, rounds } = match;
  const isDropped =
    phase === 'question' && choices.length > 1 && Object.keys(currentChoices(match)).length === 0;
  const length = choices.length - Number(isDropped);
  if (length === rounds.length) return match;
  const short = { ...match, rounds: rounds.slice(0, length), choices: choices.slice(0, length) };
  if (phase === 'question' && !isDropped) return short;
  return { ...short, phase: 'result', uncredited: listParticipants(room, short) };
}

/** The name leaves the scores as well, since a rude one is the usual cause. */
function remove(room: Room, playerId: string): Room {
  const { match, removed = [] } = room;
  if (removed.some(({ id }) => id === playerId)) return room;
  const player = seatOf(room, playerId) ?? (match && contestantOf(match, playerId));
  if (!player || isPresenter(room, playerId)) throw refusal('not-found', 'room.error.noPlayer');
  return {
    ...leave(room, playerId),
    removed: [...removed, toPlayer(player)],
    match: match && {
      ...match,
      players: match.players.filter(({ id }) => id !== playerId),
      choices: match.choices.map(({ [playerId]: _, ...others }) => others),
    },
  };
}

function readmit(room: Room, playerId: string): Room {
  const removed = room.removed?.filter(({ id }) => id !== playerId);
  return removed?.length === room.removed?.length ? room : { ...room, removed };
}
