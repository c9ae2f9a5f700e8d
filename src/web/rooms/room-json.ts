import { memoise } from '../../base/memo.js';
import { english } from '../../base/messages/english.js';
import { labelOf } from '../../classes/names.js';
import {
  type Choice,
  currentChoices,
  hostOf,
  isPlaying,
  type Player,
  playersOf,
  progressOf,
  type Room,
  seatOf,
} from '../../classes/rooms/rules/room.js';
import { rank } from '../../classes/rooms/rules/scores.js';
import type { RoomJson } from './schemas.js';

/** Who looks at a room, and when. */
export interface Viewpoint {
  playerId: string | undefined;
  now: number;
  base: string;
}

export function roomPath({ code }: Pick<Room, 'code'>): string {
  return `/rooms/${code}`;
}

export function secondsLeft(room: Room, now: number): number | null {
  if (!isPlaying(room)) return null;
  const { phaseEndsAt, pausedAt = now } = room.match;
  return Math.max(0, phaseEndsAt - pausedAt) / 1000;
}

export function isPaused(room: Room): boolean {
  return isPlaying(room) && room.match.pausedAt !== undefined;
}

export function englishName(player: Player): string {
  return english().phrase(labelOf(player));
}

export function selectedIn(choice: Choice): number[] {
  return 'selected' in choice ? choice.selected : [];
}

/** What is the same for everyone who looks. */
export const sharedJson: (room: Room) => Omit<RoomJson, 'url' | 'timeLeft' | 'you'> = memoise((room) => {
  const { code, settings, maxPlayers, match } = room;
  const host = hostOf(room);
  const scores = new Map(match ? rank(match, room.timing).map(({ id, score }) => [id, score]) : []);
  const choices = isPlaying(room) ? currentChoices(room.match) : {};
  return {
    code,
    status: match?.phase ?? 'lobby',
    settings,
    maxPlayers,
    hostId: host?.id ?? null,
    presenter:
      room.hasPresenter && host
        ? { playerId: host.id, name: host.name, isConnected: host.isConnected }
        : null,
    players: playersOf(room).map((seat) => ({
      playerId: seat.id,
      name: englishName(seat),
      score: scores.get(seat.id) ?? 0,
      isHost: seat.id === host?.id,
      isConnected: seat.isConnected,
      hasAnswered: seat.id in choices,
    })),
    playerCount: playersOf(room).length,
    progress: isPlaying(room) ? progressOf(room) : null,
    round: match?.choices.length ?? 0,
    rounds: match?.rounds.length ?? settings.rounds,
    isPaused: isPaused(room),
  };
});

/** It holds no question, and nothing of an open round but who has answered. */
export function toRoomJson(room: Room, { playerId, now, base }: Viewpoint): RoomJson {
  const own = seatOf(room, playerId);
  const choice = own && isPlaying(room) ? currentChoices(room.match)[own.id] : undefined;
  const typed = choice && 'typed' in choice ? { text: choice.typed[0] } : {};
  return {
    url: base + roomPath(room),
    timeLeft: secondsLeft(room, now),
    you: own ? { playerId: own.id, answerIds: choice ? selectedIn(choice) : null, ...typed } : null,
    ...sharedJson(room),
  };
}
