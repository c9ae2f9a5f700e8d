import { memoise } from '../../base/memo.js';
import { message, type Phrase } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { labelOf } from '../../classes/names.js';
import {
  contestantOf,
  currentChoices,
  currentRound,
  hostOf,
  isLarge,
  type Player,
  playersOf,
  progressOf,
  type Room,
  type RoomGame,
  seatOf,
} from '../../classes/rooms/rules/room.js';
import { isRight, placesIn, rank, type Standing } from '../../classes/rooms/rules/scores.js';

/** A flag, or a letter with its marks. `Intl.Segmenter` would cost more than the rest of the view. */
const INITIAL = /\p{RI}{2}|\P{M}\p{M}*/u;
const HUES = 10;
const LEADERS = 5;
const SECONDS = { style: 'unit', unit: 'second', maximumFractionDigits: 1 } as const;

/** Everyone who plays or waits to, in order of arrival. */
const everyoneIn = memoise((room: Room): Player[] => {
  const { match } = room;
  return [
    ...(match?.players ?? []),
    ...playersOf(room).filter(({ id }) => !match || !contestantOf(match, id)),
  ];
});

const arrivalsIn = memoise((room: Room) => new Map(everyoneIn(room).map(({ id }, place) => [id, place])));

/**
 * The seats in the lobby, and the standings from then on. A class sees only its leaders, and each pupil their own
 * place, so that nobody is shown up as last.
 */
export function playersView(t: Translator, room: Room, ownId: string): object {
  const { match, maxPlayers } = room;
  const isClass = room.hasPresenter || isLarge(room);
  const badge = (player: Player): object => ({
    id: player.id,
    name: labelOf(player),
    initial: INITIAL.exec(player.name ?? '')?.[0].toUpperCase() ?? player.number,
    hue: (arrivalsIn(room).get(player.id) ?? 0) % HUES,
    isOwn: player.id === ownId,
    isHost: player.id === hostOf(room)?.id && (match === null || match.phase === 'finished'),
    absence: absenceOf(room, player.id),
  });
  if (!match) {
    const seats = playersOf(room);
    const isWhole = !isLarge(room) || hostOf(room)?.id === ownId;
    return {
      phase: 'lobby',
      hasList: true,
      heading: message('room.players.count', { count: seats.length, most: maxPlayers }),
      players: (isWhole ? seats : [seatOf(room, ownId) ?? []].flat()).map(badge),
      hasFreeSeat: isWhole && seats.length < maxPlayers,
    };
  }
  const standings = rank(match, room.timing);
  const places = placesIn(standings);
  const shown = isClass ? leadersAnd(standings, places.get(ownId)) : standings;
  return {
    phase: match.phase,
    heading: message(isClass ? 'room.players.leaders' : 'room.players.scores'),
    progress: isClass && match.phase === 'question' && progressOf(room),
    isClass,
    hasList: shown.length > 0,
    players: [
      ...shown.map((standing) => ({
        ...badge(standing),
        ...roundFacts(match, standing.id),
        place: isClass && standing.score > 0 && (places.get(standing.id) ?? 0) + 1,
        standing: { score: standing.score, total: match.rounds.length },
        time: match.phase === 'finished' && t.number(standing.time / 1000, SECONDS),
      })),
      ...(isClass ? [] : everyoneIn(room).slice(match.players.length).map(badge)),
    ],
  };
}

/** For the presenter: everyone, to remove or to let back in. */
export function rosterView(t: Translator, room: Room): object {
  const byName = (players: readonly Player[]): object[] =>
    players
      .map((player) => ({ id: player.id, name: t.phrase(labelOf(player)) }))
      .sort((one, other) => t.compare(one.name, other.name));
  return { players: byName(everyoneIn(room)), removed: byName(room.removed ?? []) };
}

function leadersAnd(standings: readonly Standing[], ownPlace: number | undefined): Standing[] {
  const leaders = standings.slice(0, LEADERS).filter(({ score }) => score > 0);
  const own = standings[ownPlace ?? -1];
  return own && !leaders.includes(own) ? [...leaders, own] : leaders;
}

function absenceOf(room: Room, playerId: string): Phrase | undefined {
  const seat = seatOf(room, playerId);
  if (!seat) return message('room.player.left');
  return seat.isConnected ? undefined : message('room.player.away');
}

function roundFacts(match: RoomGame, playerId: string): object {
  const choice = currentChoices(match)[playerId];
  return {
    hasAnswered: match.phase === 'question' && choice !== undefined,
    hasScored: match.phase === 'result' && isRight(currentRound(match), choice),
  };
}
