import { LemongroveError } from '../../base/errors.js';
import { defaultKind } from '../kinds/registry.js';
import type { Question } from '../question.js';
import type { BuildOptions, Quiz } from '../quiz.js';
import type { GameSettings } from '../settings.js';
import { dealTranslations } from './deal.js';
import type { PlayedDeck } from './item.js';

/** Somebody chose each term of an own deck, so a game's `pos`, `difficulty` and `topic` leave none of them out. */
export async function buildOwnQuestions(
  quiz: Quiz,
  deck: PlayedDeck,
  { rounds, kind = defaultKind(deck.source, deck.target) }: Pick<GameSettings, 'rounds' | 'kind'>,
  { random = Math.random, leastRounds = rounds }: BuildOptions = {},
): Promise<Question[]> {
  const questions = kind === 'translation' ? await dealTranslations(quiz.pools, deck, rounds, random) : [];
  if (questions.length >= leastRounds) return questions.map((content) => ({ kind, ...content }));
  throw new LemongroveError(
    'data',
    `${questions.length} of the ${rounds} fair ${kind} questions asked for are available in this deck.`,
    { available: questions.length },
  );
}
