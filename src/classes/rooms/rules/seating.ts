import { refusal } from '../../../base/messages/english.js';
import { distinctName } from '../../names.js';
import { attend } from './presence.js';
import {
  contestantOf,
  isPlaying,
  isPresenter,
  MOST_PLAYERS,
  type Player,
  playersOf,
  type Room,
  type Seat,
  seatOf,
} from './room.js';

/** In a full room, a player who has been away for this long loses the seat to a newcomer. */
const SEAT_KEPT_MILLISECONDS = 60_000;

export interface Arrival {
  id: string;
  name: string | null;
}

/** Seats a newcomer, or gives a player their own seat back. A latecomer plays from the next question. */
export function join(room: Room, arrival: Arrival, now: number): Room {
  const { id } = arrival;
  if (seatOf(room, id)) return attend(room, id, now);
  if (isRemoved(room, id)) throw refusal('conflict', 'room.error.removed');
  const presence = { nodes: [], presentUntil: now + room.timing.grace, isConnected: true };
  if (isPresenter(room, id)) return { ...room, seats: [{ ...arrival, ...presence }, ...room.seats] };

  const seats = makeSpace(room, now);
  const match = isPlaying(room) ? room.match : undefined;
  const returning = match && contestantOf(match, id);
  const others = [...seats.filter((seat) => !isPresenter(room, seat.id)), ...(match?.players ?? [])];
  const { from: _, ...player } = returning ?? { ...distinguish(arrival, others), from: 0 };
  const seated = { ...room, seats: [...seats, { ...player, ...presence }] };
  if (!match || returning || match.choices.length === match.rounds.length) return seated;
  // Those who leave keep their scores, so coming and going must not grow a game without end.
  if (match.players.length >= 2 * MOST_PLAYERS)
    throw refusal('conflict', 'room.error.full', { count: room.maxPlayers });
  const players = [...match.players, { ...player, from: match.choices.length }];
  return { ...seated, match: { ...match, players } };
}

export function isRemoved({ removed = [] }: Room, playerId: string | undefined): boolean {
  return removed.some(({ id }) => id === playerId);
}

export function leave(room: Room, playerId: string): Room {
  return seatOf(room, playerId) ? { ...room, seats: room.seats.filter(({ id }) => id !== playerId) } : room;
}

/** Leaves nothing of a player but a nameless score. */
export function forget(room: Room, playerId: string): Room {
  const { match, makerId, removed } = room;
  const players = (match?.players ?? []).map(({ number, ...player }) =>
    player.id === playerId ? { ...player, name: null } : { ...player, ...(number && { number }) },
  );
  return {
    ...leave(room, playerId),
    makerId: makerId === playerId ? undefined : makerId,
    removed: removed?.filter(({ id }) => id !== playerId),
    match: match && { ...match, players },
  };
}

/** Gives a player's seat and answers to the account that they signed in to, unless that is in the room too. */
export function handOver(room: Room, fromId: string, intoId: string): Room {
  const { seats, match, makerId, removed } = room;
  const renew = (id: string): string => (id === fromId ? intoId : id);
  const withNewId = <Kind extends Player>(player: Kind): Kind => ({ ...player, id: renew(player.id) });
  const maker = { makerId: makerId && renew(makerId) };
  if (isPresenter(room, intoId) || [...seats, ...(match?.players ?? [])].some(({ id }) => id === intoId))
    return { ...forget(room, fromId), ...maker };
  return {
    ...room,
    ...maker,
    seats: seats.map(withNewId),
    removed: removed?.map(withNewId),
    match: match && {
      ...match,
      players: match.players.map(withNewId),
      choices: match.choices.map((byPlayer) =>
        Object.fromEntries(Object.entries(byPlayer).map(([id, choice]) => [renew(id), choice])),
      ),
      uncredited: match.uncredited?.map(renew),
    },
  };
}

function makeSpace(room: Room, now: number): Seat[] {
  const { seats, maxPlayers } = room;
  if (playersOf(room).length < maxPlayers) return seats;
  const deserted = playersOf(room).findLast(
    ({ isConnected, presentUntil }) => !isConnected && now - presentUntil >= SEAT_KEPT_MILLISECONDS,
  );
  if (deserted) return seats.filter((seat) => seat !== deserted);
  throw refusal('conflict', 'room.error.full', { count: maxPlayers });
}

function distinguish({ id, name }: Arrival, others: readonly Player[]): Player {
  if (name !== null) return { id, name: distinctName(name, others) };
  const taken = new Set(others.map(({ number }) => number));
  let number = new Set(others.map((other) => other.id)).size + 1;
  while (taken.has(number)) number++;
  return { id, name, number };
}
