import type { Room, RoomGame } from '../../classes/rooms/rules/room.js';
import {
  countClosed,
  currentChoices,
  currentRound,
  FEWEST_PLAYERS,
  hostOf,
  isPlaying,
} from '../../classes/rooms/rules/room.js';
import { isRight, rank } from '../../classes/rooms/rules/scores.js';
import type { Answer, Game } from '../../quiz/solo.js';
import { lessonView } from '../game/lesson-view.js';
import { roundView } from '../game/round-view.js';
import type { Pages } from '../pages/pages.js';
import { describeGame } from './game-summary.js';
import { playersView } from './players-view.js';
import { roomPath, type Viewpoint } from './room-json.js';
import type { Parts } from './schemas.js';

/**
 * The parts of a room's page, which a script swaps in, so that no markup lives in the browser. Given the room as
 * the player last saw it, those that others' answers cannot have changed are left out.
 */
export function renderParts(pages: Pages, room: Room, viewpoint: Viewpoint, before?: Room): Parts {
  const { match } = room;
  const { playerId = '' } = viewpoint;
  const players = pages.renderFragment('rooms/players', playersView(room, playerId));
  const situation = situationOf(room, playerId);
  if (before && situation && situation === situationOf(before, playerId)) return { players };

  const path = roomPath(room);
  const stage = match ? matchView(room, match, viewpoint) : lobbyView(room, viewpoint);
  const template = match ? (match.phase === 'finished' ? 'winner' : 'round') : 'lobby';
  return {
    stage: pages.renderFragment(`rooms/${template}`, { ...stage, roomPath: path }),
    players,
    controls: pages.renderFragment('rooms/controls', { ...controlsView(room, viewpoint), roomPath: path }),
  };
}

/** In a game, all that the stage and the controls depend on. */
function situationOf(room: Room, playerId: string): string | undefined {
  if (!isPlaying(room)) return undefined;
  return `${currentRound(room.match).id} ${room.match.phase} ${playerId in currentChoices(room.match)}`;
}

function lobbyView(room: Room, { base }: Viewpoint): object {
  return {
    code: room.code,
    url: base + roomPath(room),
    isLocal: /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(base).hostname),
    game: describeGame(room.settings),
  };
}

function matchView(room: Room, match: RoomGame, { playerId = '' }: Viewpoint): object {
  if (match.phase === 'finished') {
    const [winner, second] = rank(match, room.timing);
    return {
      winner: winner?.name,
      isOwnWin: winner?.id === playerId,
      score: winner?.score,
      total: match.rounds.length,
      isOnTime: winner?.score === second?.score,
    };
  }
  const game: Game = { id: match.id, settings: room.settings, isTyped: false, rounds: match.rounds };
  const round = currentRound(match);
  const picked = currentChoices(match)[playerId]?.selected;
  return {
    ...roundView(game, round, closedAnswers(match, playerId), picked),
    path: `${roomPath(room)}/answers/${round.id}`,
    timeLimit: undefined,
    questionId: round.id,
    seconds: (match.phase === 'question' ? room.timing.round : room.timing.pause) / 1000,
    isOpen: match.phase === 'question' && picked === undefined,
    isWaiting: match.phase === 'question' && picked !== undefined,
  };
}

/** The player's closed rounds, as the views of a solo game take them. */
function closedAnswers(match: RoomGame, playerId: string): Map<string, Answer> {
  const answers = new Map<string, Answer>();
  let score = 0;
  for (const [place, round] of match.rounds.slice(0, countClosed(match)).entries()) {
    const choice = match.choices[place]?.[playerId];
    const points = Number(isRight(round, choice));
    score += points;
    answers.set(round.id, { response: { selected: choice?.selected ?? [] }, points, score });
  }
  return answers;
}

function controlsView(room: Room, { playerId = '' }: Viewpoint): object {
  const { match } = room;
  const host = hostOf(room);
  const hasPlayed = match?.phase === 'finished' && match.players.some(({ id }) => id === playerId);
  const missed = hasPlayed
    ? match.rounds.filter((round, place) => !isRight(round, match.choices[place]?.[playerId]))
    : [];
  return {
    isBetweenGames: match === null || match.phase === 'finished',
    isAgain: match !== null,
    review: missed.length > 0 && { lessons: missed.map(({ lesson }) => lessonView(lesson)) },
    isHost: host?.id === playerId,
    hostName: host?.name,
    isAlone: room.seats.length < FEWEST_PLAYERS,
  };
}
