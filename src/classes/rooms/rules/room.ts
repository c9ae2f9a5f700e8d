import { memoise } from '../../../base/memo.js';
import type { Response } from '../../../quiz/question.js';
import type { GameSettings } from '../../../quiz/settings.js';
import type { Round } from '../../../quiz/solo.js';

export const FEWEST_PLAYERS = 2;
export const MOST_PLAYERS = 100;
export const USUAL_PLAYERS = 4;
/** With more players than this, a room is large: each is told less about the others, and less often. */
export const SMALL_ROOM = 10;

/** In milliseconds. A room keeps the timing that it was made with, so every node applies the same. */
export interface Timing {
  round: number;
  /** How long a round's result is shown. */
  pause: number;
  /** How long a dropped player still counts as connected. */
  grace: number;
}

export interface Player {
  id: string;
  /** Null for one who gave none, and for one who has been erased. */
  name: string | null;
  /** What stands in for the name of one who gave none. */
  number?: number;
}

export interface Seat extends Player {
  /** The nodes on which the player has a socket open. */
  nodes: string[];
  /** Without a socket, when the player stops counting as connected. */
  presentUntil: number;
  isConnected: boolean;
}

export interface Contestant extends Player {
  /** For a latecomer, the place of the first round that they may answer. */
  from?: number;
}

/** `time` is in milliseconds from the opening of the round. */
export type Choice = Response & { time: number };

export interface Deal {
  id: string;
  rounds: Round[];
}

export interface RoomGame extends Deal {
  /** Those who began it or came late. One who leaves gives up a seat, but keeps a score. */
  players: Contestant[];
  /** For each round that has opened, by player. */
  choices: Record<string, Choice>[];
  phase: 'question' | 'result' | 'finished';
  phaseEndsAt: number;
  /** While it is set, the clock stands at this time. */
  pausedAt?: number | undefined;
  /** Once it is decided, the players in whose statistics it has yet to be counted. */
  uncredited?: string[] | undefined;
}

/** Plain JSON. A rule never changes a room: it gives another, or the same one when nothing happens. */
export interface Room {
  code: string;
  settings: GameSettings;
  /** The title of the maker's own deck, if that is what is played. */
  title?: string | undefined;
  maxPlayers: number;
  timing: Timing;
  /** Whose decks it may play, and who gets its reports. Rooms of state formats 1 and 2 have none. */
  makerId?: string | undefined;
  /** The maker has a seat, but does not play. */
  hasPresenter?: true;
  /** Each result is shown until the presenter moves on. */
  isManual?: true;
  /** In order of arrival. */
  seats: Seat[];
  /** Those whom the presenter has sent out. */
  removed?: Player[] | undefined;
  /** The first match's questions, until it begins. */
  firstDeal: Deal | null;
  match: RoomGame | null;
}

// Every socket's view looks its own player up, so a search would cost the square of the class.
const byId = memoise((players: readonly Player[]) => new Map(players.map((player) => [player.id, player])));

export function seatOf({ seats }: Room, playerId = ''): Seat | undefined {
  return byId(seats).get(playerId) as Seat | undefined;
}

export function contestantOf({ players }: RoomGame, playerId = ''): Contestant | undefined {
  return byId(players).get(playerId);
}

export function isPresenter({ hasPresenter, makerId }: Room, playerId: string | undefined): boolean {
  return hasPresenter === true && playerId === makerId;
}

/** The seats, but for the presenter's. */
export const playersOf: (room: Room) => Seat[] = memoise((room) =>
  room.seats.filter(({ id }) => !isPresenter(room, id)),
);

export function isLarge(room: Room): boolean {
  return Math.max(playersOf(room).length, room.match?.players.length ?? 0) > SMALL_ROOM;
}

/** Whether players are shown the leaders and themselves, and not everyone. */
export function isClass(room: Room): boolean {
  return room.hasPresenter === true || isLarge(room);
}

export function fewestPlayersOf({ hasPresenter }: Room): number {
  return hasPresenter ? 1 : FEWEST_PLAYERS;
}

/**
 * A presenter has no stand-in. Otherwise it is the earliest arrival who is connected, so a host who only dropped
 * gets the room back on returning.
 */
export function hostOf(room: Room): Seat | undefined {
  if (room.hasPresenter) return seatOf(room, room.makerId);
  return room.seats.find(({ isConnected }) => isConnected) ?? room.seats[0];
}

export function isPlaying(room: Room): room is Room & { match: RoomGame } {
  return room.match !== null && room.match.phase !== 'finished';
}

export function currentRound({ rounds, choices }: RoomGame): Round {
  return rounds[choices.length - 1] as Round;
}

export function currentChoices({ choices }: RoomGame): Record<string, Choice> {
  return choices.at(-1) ?? {};
}

/** Whether a round, by default the current one, is put to a player. One who came later only watches it. */
export function isAsked(match: RoomGame, playerId?: string, place = match.choices.length - 1): boolean {
  const contestant = contestantOf(match, playerId);
  return contestant !== undefined && (contestant.from ?? 0) <= place;
}

/** Whether a question is open that the player has yet to answer. */
export function isThinking(room: Room, playerId: string): room is Room & { match: RoomGame } {
  const { match } = room;
  return match?.phase === 'question' && isAsked(match, playerId) && !currentChoices(match)[playerId];
}

/** How many have answered the current round, and how many it has or awaits. */
export const progressOf: (room: Room) => { answered: number; asked: number } = memoise(({ match, seats }) => {
  if (!match) return { answered: 0, asked: 0 };
  const choices = currentChoices(match);
  const answered = Object.keys(choices).length;
  const awaited = seats.filter(({ id, isConnected }) => isConnected && isAsked(match, id) && !choices[id]);
  return { answered, asked: answered + awaited.length };
});

/** How many rounds have closed. Only these may be scored or shown. */
export function countClosed({ choices, phase }: RoomGame): number {
  return phase === 'question' ? choices.length - 1 : choices.length;
}

export function withSeats(room: Room, change: (seat: Seat) => Seat): Room {
  const seats = room.seats.map(change);
  return seats.every((seat, place) => seat === room.seats[place]) ? room : { ...room, seats };
}

export function toPlayer({ id, name, number }: Player): Player {
  return { id, name, ...(number !== undefined && { number }) };
}
