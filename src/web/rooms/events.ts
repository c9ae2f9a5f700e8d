import { countClosed, currentRound, type Room, type RoomGame } from '../../classes/rooms/rules/room.js';
import { isRight, rank } from '../../classes/rooms/rules/scores.js';
import { KINDS } from '../../quiz/kinds/registry.js';
import type { Round } from '../../quiz/solo.js';
import { toIri } from '../../rdf/keys.js';
import { optionsToJson } from '../game/json.js';
import { secondsLeft, toRoomJson, type Viewpoint } from './room-json.js';
import type { Score, ServerMessage } from './schemas.js';

/**
 * What to tell a player who last saw `before`, or who has just joined. It follows from the two states alone,
 * so a node that missed some in between still reports every round's result.
 */
export function eventsBetween(before: Room | undefined, room: Room, viewpoint: Viewpoint): ServerMessage[] {
  const state = toRoomJson(room, viewpoint);
  const isSame =
    before &&
    before.match?.id === room.match?.id &&
    JSON.stringify(toRoomJson(before, viewpoint)) === JSON.stringify(state);
  if (isSame) return [];
  const events: ServerMessage[] = [{ type: 'room:state', payload: state }];
  const { match } = room;
  if (!match) return events;

  const seen = before?.match?.id === match.id ? before.match : undefined;
  const closed = countClosed(match);
  const reportedOnJoining = match.phase === 'result' ? closed - 1 : closed;
  const reported = seen ? countClosed(seen) : before ? 0 : reportedOnJoining;
  for (let place = reported; place < closed; place++) events.push(resultEvent(room, match, place, viewpoint));
  if (match.phase === 'question' && seen?.choices.length !== match.choices.length)
    events.push(questionEvent(room, match, viewpoint));
  if (match.phase === 'finished' && seen?.phase !== 'finished') {
    const scores = scoresAfter(room, match, closed);
    events.push({ type: 'game:finished', payload: { scores, winner: scores[0]?.playerId as string } });
  }
  return events;
}

function questionEvent(room: Room, match: RoomGame, { now }: Viewpoint): ServerMessage {
  const { id, kind, prompt, gloss, options, correct } = currentRound(match);
  return {
    type: 'game:question',
    payload: {
      id,
      kind,
      round: match.choices.length,
      prompt: prompt.text,
      gloss: gloss?.text ?? null,
      options: optionsToJson(options),
      ...(KINDS[kind].marking.picksSeveral && { slots: correct.length }),
      timeLimit: room.timing.round / 1000,
      timeLeft: secondsLeft(room, now) ?? 0,
    },
  };
}

function resultEvent(room: Room, match: RoomGame, place: number, viewpoint: Viewpoint): ServerMessage {
  const round = match.rounds[place] as Round;
  const answers = Object.entries(match.choices[place] ?? {}).map(([playerId, choice]) => ({
    playerId,
    answerIds: choice.selected,
    correct: isRight(round, choice),
  }));
  return {
    type: 'game:answer_result',
    payload: {
      questionId: round.id,
      correct: answers.some(({ playerId, correct }) => correct && playerId === viewpoint.playerId),
      correctAnswerId: round.correct[0] as number,
      correctAnswerIds: round.correct,
      concept: round.concept === undefined ? null : toIri(round.concept, viewpoint.base),
      answers,
      scores: scoresAfter(room, match, place + 1),
    },
  };
}

function scoresAfter({ timing }: Room, match: RoomGame, rounds: number): Score[] {
  return rank(match, timing, rounds).map(({ id, name, score }) => ({ playerId: id, name, score }));
}
