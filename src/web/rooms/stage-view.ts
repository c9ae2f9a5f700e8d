import { labelOf } from '../../classes/names.js';
import { spellResponse } from '../../classes/reports/answer-text.js';
import { countWrongAnswers } from '../../classes/reports/tally.js';
import {
  countClosed,
  currentChoices,
  currentRound,
  isAsked,
  type Room,
  type RoomGame,
} from '../../classes/rooms/rules/room.js';
import { isRight, rank, winnerOf } from '../../classes/rooms/rules/scores.js';
import { keyOf, picksSeveral } from '../../quiz/question.js';
import type { Answer, Game, Round } from '../../quiz/solo.js';
import { roundView } from '../game/round-view.js';
import { roomPath, selectedIn } from './room-json.js';

/** A typed mistake is projected once this many have made it, so that no pupil can write on the screen alone. */
const FEWEST_TO_PROJECT = 2;
const MOST_PROJECTED = 3;

export function endView(room: Room, match: RoomGame, playerId: string): object {
  const winner = winnerOf(match, room.timing);
  return {
    winner: winner && {
      name: labelOf(winner),
      isOwnWin: winner.id === playerId,
      score: winner.score,
      total: match.rounds.length,
      isOnTime: winner.score === rank(match, room.timing)[1]?.score,
    },
  };
}

export function playerRoundView(room: Room, match: RoomGame, playerId: string): object {
  const choice = currentChoices(match)[playerId];
  const isOpen = match.phase === 'question';
  return {
    ...frameView(room, match, closedAnswers(match, playerId), choice && selectedIn(choice)),
    isOpen: isOpen && !choice,
    isWaiting: isOpen && choice !== undefined,
    given: choice && 'typed' in choice && choice.typed[0],
    isOneTap: !picksSeveral(currentRound(match)) && !currentRound(match).typing,
    isLast: match.choices.length === match.rounds.length,
    isLate: !isAsked(match, playerId),
  };
}

/** The question, and once it has closed how the answers were spread. */
export function presenterRoundView(room: Room, match: RoomGame): object {
  const round = currentRound(match);
  if (match.phase === 'question') return frameView(room, match, new Map());
  const key = round.typing ? { typed: [keyOf(round)] } : { selected: round.correct };
  const view = frameView(room, match, new Map([[round.id, { response: key, points: 1, score: 0 }]]));
  const choices = Object.values(currentChoices(match));
  const picked = choices.flatMap(selectedIn);
  const chosen = (view.options as object[]).map((option, place) => ({
    option,
    isRight: round.correct.includes(place),
    count: picked.filter((one) => one === place).length,
  }));
  const marked = choices.map((choice) => ({
    text: spellResponse(round, choice),
    isRight: isRight(round, choice),
  }));
  const right = marked.filter((answer) => answer.isRight).length;
  const shared = countWrongAnswers(marked)
    .filter(({ count }) => count >= FEWEST_TO_PROJECT)
    .slice(0, MOST_PROJECTED)
    .map((wrong) => ({ ...wrong, isRight: false }));
  const others = shared.reduce((rest, { count }) => rest - count, choices.length - right);
  const typed = [
    { text: keyOf(round), count: right, isRight: true },
    ...shared,
    ...(others > 0 ? [{ isOther: true, count: others, isRight: false }] : []),
  ];
  return { ...view, spread: round.typing ? typed : chosen, right, answered: choices.length };
}

function frameView(
  room: Room,
  match: RoomGame,
  answers: ReadonlyMap<string, Answer>,
  picked?: number[],
): Record<string, unknown> {
  const game: Game = { id: match.id, settings: room.settings, isTyped: false, rounds: match.rounds };
  const round = currentRound(match);
  return {
    ...roundView(game, round, answers, picked),
    path: `${roomPath(room)}/answers/${round.id}`,
    timeLimit: undefined,
    questionId: round.id,
    hasTimer: match.phase === 'question' || !room.isManual,
    seconds: (match.phase === 'question' ? room.timing.round : room.timing.pause) / 1000,
  };
}

/** The player's closed rounds, as the views of a solo game take them. */
function closedAnswers(match: RoomGame, playerId: string): Map<string, Answer> {
  const answers = new Map<string, Answer>();
  let score = 0;
  for (let place = 0; place < countClosed(match); place++) {
    if (!isAsked(match, playerId, place)) continue;
    const round = match.rounds[place] as Round;
    const choice = match.choices[place]?.[playerId];
    const points = Number(isRight(round, choice));
    score += points;
    answers.set(round.id, { response: choice ?? { selected: [] }, points, score });
  }
  return answers;
}
