import { memoise } from '../../base/memo.js';
import {
  type Choice,
  countClosed,
  currentRound,
  isAsked,
  isClass,
  isLarge,
  isPlaying,
  isPresenter,
  type Room,
  type RoomGame,
} from '../../classes/rooms/rules/room.js';
import { isRight, rank, type Standing, winnerOf } from '../../classes/rooms/rules/scores.js';
import { keyOf, markResponse } from '../../quiz/question.js';
import type { Round } from '../../quiz/solo.js';
import { toIri } from '../../rdf/keys.js';
import { withoutKey } from '../game/json.js';
import { compareRooms } from './changes.js';
import { englishName, secondsLeft, selectedIn, toRoomJson, type Viewpoint } from './room-json.js';
import type { Score, ServerMessage } from './schemas.js';

/**
 * What to tell a player who last saw `before`, or who has just joined. It follows from the two states alone,
 * so a node that missed some in between still reports every round's result.
 */
export function eventsBetween(before: Room | undefined, room: Room, viewpoint: Viewpoint): ServerMessage[] {
  const { playerId = '' } = viewpoint;
  if (compareRooms(before, room, playerId) === 'same') return [];
  const state = toRoomJson(room, viewpoint);
  if (isPlaying(room) && isLarge(room) && !isPresenter(room, playerId))
    state.players = pickPlayers(state.players, [state.hostId ?? '', playerId]);
  const events: ServerMessage[] = [{ type: 'room:state', payload: state }];
  const { match } = room;
  if (!match) return events;

  const isTold = (place: number): boolean => isPresenter(room, playerId) || isAsked(match, playerId, place);
  const seen = before?.match?.id === match.id ? before.match : undefined;
  const closed = countClosed(match);
  const reportedOnJoining = match.phase === 'result' ? closed - 1 : closed;
  const reported = seen ? countClosed(seen) : before ? 0 : reportedOnJoining;
  for (let place = reported; place < closed; place++)
    if (isTold(place)) events.push(resultEvent(room, match, place, viewpoint));
  if (match.phase === 'question' && seen?.choices.length !== match.choices.length && isTold(closed))
    events.push(questionEvent(room, match, viewpoint));
  if (match.phase === 'finished' && seen?.phase !== 'finished') {
    const winner = winnerOf(match, room.timing)?.id ?? null;
    events.push({ type: 'game:finished', payload: { scores: toScores(rank(match, room.timing)), winner } });
  }
  return events;
}

function questionEvent(room: Room, match: RoomGame, { now }: Viewpoint): ServerMessage {
  const { questionId: id, ...question } = withoutKey(currentRound(match));
  return {
    type: 'game:question',
    payload: {
      id,
      ...question,
      round: match.choices.length,
      timeLimit: room.timing.round / 1000,
      timeLeft: secondsLeft(room, now) ?? 0,
    },
  };
}

function resultEvent(room: Room, match: RoomGame, place: number, viewpoint: Viewpoint): ServerMessage {
  const round = match.rounds[place] as Round;
  const choices = match.choices[place] ?? {};
  const { playerId = '' } = viewpoint;
  const own = choices[playerId];
  const answers = toAnswers(round)(choices);
  // In a class, who chose what is for the presenter alone.
  const isToldAll = isPresenter(room, playerId) || !isClass(room);
  return {
    type: 'game:answer_result',
    payload: {
      questionId: round.id,
      correct: isRight(round, own),
      correctAnswerId: round.correct[0],
      correctAnswerIds: round.correct,
      ...(round.typing && { correctText: keyOf(round), slip: own && markResponse(round, own)?.slip }),
      concept: toIri(round.concept, viewpoint.base),
      answers: isToldAll ? answers : pickPlayers(answers, [playerId]),
      scores: toScores(rank(match, room.timing, place + 1)),
    },
  };
}

function pickPlayers<Item extends { playerId: string }>(items: readonly Item[], ids: string[]): Item[] {
  return [...new Set(ids)].flatMap((id) => (byPlayer(items).get(id) as Item | undefined) ?? []);
}

// Everyone's messages come from these lists, so each is made once. What was typed is left out: only the report has it.

const byPlayer = memoise(
  (items: readonly { playerId: string }[]) => new Map(items.map((item) => [item.playerId, item])),
);

const toAnswers = memoise((round: Round) =>
  memoise((choices: Record<string, Choice>) =>
    Object.entries(choices).map(([playerId, choice]) => ({
      playerId,
      answerIds: selectedIn(choice),
      correct: isRight(round, choice),
    })),
  ),
);

const toScores = memoise((standings: readonly Standing[]): Score[] =>
  standings.map((player) => ({ playerId: player.id, name: englishName(player), score: player.score })),
);
