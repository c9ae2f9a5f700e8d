import { memoise } from '../../../base/memo.js';
import { pointsFor } from '../../../quiz/question.js';
import type { Round } from '../../../quiz/solo.js';
import { type Choice, countClosed, type Player, type RoomGame, type Timing } from './room.js';

export interface Standing extends Player {
  score: number;
  /** The total answering time in milliseconds. A round without an answer counts in full. */
  time: number;
}

/** A choice belongs to one round, and marking a typed word is too slow to do at every tally. */
const marks = new WeakMap<Choice, boolean>();

export function isRight(round: Round, choice: Choice | undefined): boolean {
  if (choice === undefined) return false;
  if (!marks.has(choice)) marks.set(choice, pointsFor(round, choice) > 0);
  return marks.get(choice) as boolean;
}

/** By the players and the last closed round, neither of which an answer in the open round changes. */
const ranked = memoise((_players: readonly Player[]) => new WeakMap<object, Standing[]>());

/** The players after so many rounds, best first: by score, then by the lower time, then by arrival. */
export function rank(match: RoomGame, timing: Timing, rounds = countClosed(match)): readonly Standing[] {
  const known = ranked(match.players);
  const key = match.choices[rounds - 1] ?? match.players;
  if (!known.has(key)) known.set(key, tally(match, timing, rounds));
  return known.get(key) as Standing[];
}

/** Each player's place in the standings, from 0. */
export const placesIn: (standings: readonly Standing[]) => ReadonlyMap<string, number> = memoise(
  (standings) => new Map(standings.map(({ id }, place) => [id, place])),
);

/** Speed alone wins nothing. */
export function winnerOf(match: RoomGame, timing: Timing): Standing | undefined {
  const [first] = rank(match, timing);
  return first && first.score > 0 ? first : undefined;
}

function tally(match: RoomGame, timing: Timing, rounds: number): Standing[] {
  const standings = match.players.map((player) => {
    const choices = match.choices.slice(0, rounds).map((byPlayer) => byPlayer[player.id]);
    return {
      ...player,
      score: choices.filter((choice, place) => isRight(match.rounds[place] as Round, choice)).length,
      time: choices.reduce((sum, choice) => sum + (choice?.time ?? timing.round), 0),
    };
  });
  return standings.sort((one, other) => other.score - one.score || one.time - other.time);
}
