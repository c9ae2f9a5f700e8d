import type { Answer, Game, Round } from './solo.js';

/**
 * The questions that were missed, to be asked once more when all have been answered. Their answers are stored
 * under ids of their own, and count for nothing.
 */
export function secondTries(game: Game, answers: ReadonlyMap<string, Answer>): Round[] {
  if (!game.rounds.every(({ id }) => answers.has(id))) return [];
  const isMissed = ({ id }: Round): boolean => answers.get(id)?.points === 0;
  const wordOf = ({ lesson }: Round): string => `${lesson.word.text} ${lesson.entry}`;
  // A mixed game has asked each word twice, and only its later question says whether the word is known.
  const last = new Map(game.rounds.map((round) => [wordOf(round), round]));
  return game.rounds.filter((round) => last.get(wordOf(round)) === round && isMissed(round)).map(toSecondTry);
}

/** The options move on, so that the place of the right one is not what is remembered. */
function toSecondTry({ timeLimit: _, ...round }: Round): Round {
  const { id, options, correct } = round;
  const steps = 1 + (Number.parseInt(id.slice(0, 4), 16) % Math.max(1, options.length - 1));
  return {
    ...round,
    id: `${id}:again`,
    isSecondTry: true,
    options: [...options.slice(-steps), ...options.slice(0, -steps)],
    correct: correct.map((place) => (place + steps) % options.length),
  };
}
