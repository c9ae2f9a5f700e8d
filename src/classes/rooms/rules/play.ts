import { refusal } from '../../../base/messages/english.js';
import type { Response } from '../../../quiz/question.js';
import type { Round } from '../../../quiz/solo.js';
import {
  currentRound,
  type Deal,
  fewestPlayersOf,
  hostOf,
  isAsked,
  isPlaying,
  isPresenter,
  playersOf,
  progressOf,
  type Room,
  type RoomGame,
  seatOf,
  toPlayer,
} from './room.js';

export type Answer = Response & {
  playerId: string;
  questionId: string;
  /** When it reached the server, which may be well before it can be stored. */
  receivedAt: number;
};

export function checkMayStart(room: Room, playerId: string): void {
  if (isPlaying(room)) throw refusal('conflict', 'room.error.begun');
  if (hostOf(room)?.id !== playerId) throw refusal('conflict', 'room.error.notHost');
  const count = fewestPlayersOf(room);
  if (playersOf(room).length < count) {
    throw refusal('conflict', 'room.error.tooFew', { count });
  }
}

/** Begins a match, the room's first or another. */
export function start(room: Room, playerId: string, deal: Deal, now: number): Room {
  if (room.match?.id === deal.id) return room;
  checkMayStart(room, playerId);
  const players = playersOf(room).map(toPlayer);
  return {
    ...room,
    firstDeal: null,
    match: { ...deal, players, choices: [{}], phase: 'question', phaseEndsAt: now + room.timing.round },
  };
}

/**
 * The first answer stands. A repeat is no error, since a client resends what it is not sure has arrived.
 * A pause stops only the clock, so an answer that was on its way is not lost.
 */
export function answer(room: Room, { playerId, questionId, receivedAt, ...response }: Answer): Room {
  const { match } = room;
  if (!seatOf(room, playerId)) throw refusal('conflict', 'room.error.noSeat');
  if (isPresenter(room, playerId)) throw refusal('conflict', 'room.error.presenter');
  const place = match?.rounds.findIndex(({ id }) => id === questionId) ?? -1;
  const choices = match?.choices[place];
  if (!match || !choices) throw refusal('not-found', 'room.error.noQuestion');
  if (choices[playerId]) return room;
  if (!isAsked(match, playerId, place)) throw refusal('conflict', 'room.error.latecomer');
  const round = currentRound(match);
  const at = Math.min(receivedAt, match.pausedAt ?? receivedAt);
  if (round.id !== questionId || match.phase !== 'question' || at >= match.phaseEndsAt) {
    throw refusal('conflict', 'room.error.late');
  }
  checkResponse(round, response);
  const time = Math.max(0, at - (match.phaseEndsAt - room.timing.round));
  const withAnswer = { ...choices, [playerId]: { ...response, time } };
  return { ...room, match: { ...match, choices: match.choices.with(place, withAnswer) } };
}

function checkResponse({ options, correct }: Round, response: Response): void {
  if (options.length === 0) {
    if ('typed' in response && response.typed[0]) return;
    throw refusal('usage', 'room.error.typing');
  }
  const selected = 'selected' in response ? response.selected : [];
  if (selected.some((place) => options[place] === undefined)) {
    throw refusal('usage', 'room.error.option', { last: options.length - 1 });
  }
  if (selected.length !== correct.length || new Set(selected).size !== selected.length) {
    throw refusal('usage', 'room.error.slots', { count: correct.length });
  }
}

/**
 * Takes the match one step on, if a step is due. The next phase runs from `now` and not from the old
 * deadline, so however long a server was down, it costs one round at most.
 */
export function advance(room: Room, now: number): Room {
  if (!isPlaying(room) || room.match.pausedAt !== undefined) return room;
  const { match, timing } = room;
  if (now < match.phaseEndsAt && !haveAllAnswered(room, match)) return room;
  const isLast = match.choices.length === match.rounds.length;
  if (match.phase === 'question') {
    const closed: RoomGame = { ...match, phase: 'result', phaseEndsAt: now + timing.pause };
    if (room.isManual) closed.pausedAt = now;
    if (isLast) closed.uncredited = listParticipants(room, match);
    return { ...room, match: closed };
  }
  if (isLast) return { ...room, match: { ...match, phase: 'finished' } };
  return {
    ...room,
    match: { ...match, choices: [...match.choices, {}], phase: 'question', phaseEndsAt: now + timing.round },
  };
}

function haveAllAnswered(room: Room, match: RoomGame): boolean {
  const { answered, asked } = progressOf(room);
  // When everyone has dropped, the round keeps its time for them to come back in.
  const isAnyoneThere = playersOf(room).some(({ isConnected }) => isConnected);
  return match.phase === 'question' && isAnyoneThere && answered > 0 && answered === asked;
}

/** Everyone who answered in a match or is there at its end. */
export function listParticipants(room: Room, match: RoomGame): string[] {
  const tookPart = (id: string): boolean =>
    (isAsked(match, id) && seatOf(room, id)?.isConnected) || match.choices.some((choices) => choices[id]);
  return match.players.map(({ id }) => id).filter(tookPart);
}

/** When the clock alone will next change the room. */
export function nextChangeAt(room: Room): number {
  const graces = room.seats.filter(({ isConnected, nodes }) => isConnected && nodes.length === 0);
  return Math.min(
    isPlaying(room) && room.match.pausedAt === undefined ? room.match.phaseEndsAt : Number.POSITIVE_INFINITY,
    ...graces.map(({ presentUntil }) => presentUntil),
  );
}
