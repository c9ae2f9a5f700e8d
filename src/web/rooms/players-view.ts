import { memoise } from '../../base/memo.js';
import { message, type Phrase } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { labelOf } from '../../classes/names.js';
import {
  contestantOf,
  currentChoices,
  currentRound,
  hostOf,
  isClass,
  isLarge,
  isPlaying,
  isPresenter,
  type Player,
  playersOf,
  progressOf,
  type Room,
  seatOf,
} from '../../classes/rooms/rules/room.js';
import { isRight, placesIn, rank, type Standing } from '../../classes/rooms/rules/scores.js';
import type { Pages } from '../pages/pages.js';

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

/** A row is the same for everyone but its own player, so each is written once for a version of the room. */
const rowsIn = memoise((_room: Room) => new Map<string, string>());

/**
 * The seats in the lobby, and the standings from then on. A class sees only its leaders, and each pupil their own
 * place, so that nobody is shown up as last.
 */
export function playersView(pages: Pages, t: Translator, room: Room, ownId: string): object {
  const { match, maxPlayers } = room;
  const rows = rowsIn(room);
  const toRow = (player: Player | Standing): string => {
    const isOwn = player.id === ownId;
    const id = `${t.locale} ${player.id} ${isOwn}`;
    if (!rows.has(id)) rows.set(id, pages.renderFragment('rooms/player', rowView(t, room, player, isOwn), t));
    return rows.get(id) as string;
  };
  if (!match) {
    const seats = playersOf(room);
    const isWhole = !isLarge(room) || hostOf(room)?.id === ownId;
    // A projector has room for a few rows, and a pupil who has just joined looks for their name there.
    const listed = isPresenter(room, ownId) ? seats.toReversed() : seats;
    return {
      phase: 'lobby',
      heading: message('room.players.count', { count: seats.length, most: maxPlayers }),
      rows: (isWhole ? listed : [seatOf(room, ownId) ?? []].flat()).map(toRow),
      hasFreeSeat: isWhole && seats.length < maxPlayers,
    };
  }
  const progress = isClass(room) && match.phase === 'question' && progressOf(room);
  // In a class, the question has a pupil's screen to itself.
  if (progress && !isPresenter(room, ownId)) return { progress };
  const standings = rank(match, room.timing);
  const shown = isClass(room)
    ? leadersAnd(standings, placesIn(standings).get(ownId))
    : [...standings, ...everyoneIn(room).slice(standings.length)];
  return {
    phase: match.phase,
    heading:
      shown.length > 0 &&
      message(isClass(room) && standings[0]?.score ? 'room.players.leaders' : 'room.players.scores'),
    progress,
    isClass: isClass(room),
    rows: shown.map(toRow),
  };
}

function rowView(t: Translator, room: Room, player: Player | Standing, isOwn: boolean): object {
  const { match } = room;
  const { id } = player;
  const choice = match ? currentChoices(match)[id] : undefined;
  const isScored = match !== null && 'score' in player;
  return {
    id,
    name: labelOf(player),
    initial: INITIAL.exec(player.name ?? '')?.[0].toUpperCase() ?? player.number,
    hue: (arrivalsIn(room).get(id) ?? 0) % HUES,
    isOwn,
    isHost: id === hostOf(room)?.id && !isPlaying(room),
    absence: absenceOf(room, id),
    hasAnswered: match?.phase === 'question' && choice !== undefined,
    hasScored: match?.phase === 'result' && isRight(currentRound(match), choice),
    place:
      isScored && isClass(room) && player.score > 0 && (placesIn(rank(match, room.timing)).get(id) ?? 0) + 1,
    standing: isScored && { score: player.score, total: match.rounds.length },
    time: isScored && match.phase === 'finished' && t.number(player.time / 1000, SECONDS),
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
