import { recordGame } from '../../learners/progress/games.js';
import type { Round } from '../../quiz/solo.js';
import type { Queries } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import { addAnswers, addPlayers, createReport, removePlayer, setQuestions } from '../reports/writing.js';
import { countClosed, isAsked, type Room, type RoomGame, SMALL_ROOM, seatOf } from './rules/room.js';
import { isRight, rank, winnerOf } from './rules/scores.js';

/** A room to store, and what must be stored in the same transaction. */
export interface Outcome {
  room: Room;
  alongside?: ((transaction: Queries) => Promise<void>) | undefined;
}

/**
 * What follows from a change of a room: closed rounds go into the maker's report, and a decided match into its
 * players' statistics. That is done for a few players at each write, so that a class does not hold up other rooms.
 */
export function settle(store: Store, before: Room, room: Room, now: number): Outcome {
  const { match } = room;
  if (!match) return { room };
  const earlier = before.match?.id === match.id ? before.match : undefined;
  const reported = earlier ? countClosed(earlier) : 0;
  const removed = (room.removed ?? []).filter(({ id }) => !before.removed?.some((one) => one.id === id));
  const { uncredited } = match;
  if (!uncredited && removed.length === 0 && reported === countClosed(match)) return { room };

  const rest = uncredited?.slice(SMALL_ROOM) ?? [];
  return {
    room: { ...room, match: { ...match, uncredited: rest.length > 0 ? rest : undefined } },
    async alongside(transaction): Promise<void> {
      if (uncredited) await credit(transaction, store, room, uncredited.slice(0, SMALL_ROOM), now);
      for (const { id } of removed) await removePlayer(transaction, match.id, id);
      if (reported < countClosed(match)) await report(transaction, room, reported, now);
    },
  };
}

function credit(transaction: Queries, store: Store, room: Room, ids: string[], now: number): Promise<void> {
  const { settings, timing } = room;
  const match = room.match as RoomGame;
  const players = rank(match, timing)
    .filter(({ id }) => ids.includes(id))
    .map(({ id, score }) => ({
      learnerId: id,
      score,
      correct: score,
      isWinner: id === winnerOf(match, timing)?.id,
      missed: match.rounds.filter((round, place) => {
        const choice = match.choices[place]?.[id];
        return choice !== undefined && !isRight(round, choice);
      }),
    }));
  const game = { id: match.id, settings, questions: match.rounds, finishedAt: now, players };
  return recordGame(transaction, store, { ...game, mode: 'room' });
}

/** A report has only closed rounds, since its maker may be playing too. */
async function report(transaction: Queries, room: Room, from: number, now: number): Promise<void> {
  const { code, makerId, settings, title = null } = room;
  const match = room.match as RoomGame;
  if (makerId === undefined) return;
  const { id } = match;
  const questions = match.rounds.slice(0, countClosed(match));
  if (from === 0) await createReport(transaction, { id, makerId, code, title, settings, questions }, now);
  else if (!(await setQuestions(transaction, id, questions))) return;

  const present = await addPlayers(transaction, id, match.players, now);
  const answers = [...questions.keys()].slice(from).flatMap((place) =>
    present.flatMap((playerId) => {
      const choice = match.choices[place]?.[playerId];
      // To let the time run out is a miss, but to be away is not.
      if (!choice && !(isAsked(match, playerId, place) && seatOf(room, playerId)?.isConnected)) return [];
      const { time: _, ...response } = choice ?? { selected: [], time: 0 };
      return { playerId, place, response, isRight: isRight(questions[place] as Round, choice) };
    }),
  );
  await addAnswers(transaction, id, answers);
}
