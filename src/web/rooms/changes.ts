import { memoise } from '../../base/memo.js';
import {
  currentChoices,
  isLarge,
  isPresenter,
  progressOf,
  type Room,
} from '../../classes/rooms/rules/room.js';
import { sharedJson } from './room-json.js';

/** How often, in milliseconds, a large room tells of others' answers, arrivals and departures. */
const NEWS_INTERVAL = { presenter: 200, player: 2000 };

/** All that a room shows, but for who has answered. */
const outlineOf = memoise((room: Room) => {
  const { players, progress: _, ...rest } = sharedJson(room);
  const { id, phaseEndsAt } = room.match ?? {};
  const seats = players.map(({ playerId, name, score, isConnected }) => [playerId, name, score, isConnected]);
  return JSON.stringify([rest, seats, id, phaseEndsAt, room.match?.players.length, room.removed]);
});

/** Where the game stands for one player. A change of it is told at once. */
export function situationOf({ match }: Room, playerId: string): string {
  if (!match) return 'lobby';
  const { id, choices, phase, phaseEndsAt, pausedAt } = match;
  return `${id} ${choices.length} ${phase} ${phaseEndsAt} ${pausedAt} ${playerId in currentChoices(match)}`;
}

/** What has changed for a player: nothing, only that others have answered, or more. */
export function compareRooms(
  before: Room | undefined,
  room: Room,
  playerId: string,
): 'same' | 'answers' | 'more' {
  if (!before || situationOf(before, playerId) !== situationOf(room, playerId)) return 'more';
  if (outlineOf(before) !== outlineOf(room)) return 'more';
  return progressOf(before).answered === progressOf(room).answered ? 'same' : 'answers';
}

/**
 * How long a change may wait to be told together with the next ones. Telling each of a hundred players about each
 * of the others would cost the square of the class.
 */
export function delayOf(before: Room | undefined, room: Room, playerId: string): number {
  if (!before || !isLarge(room) || situationOf(before, playerId) !== situationOf(room, playerId)) return 0;
  return isPresenter(room, playerId) ? NEWS_INTERVAL.presenter : NEWS_INTERVAL.player;
}
