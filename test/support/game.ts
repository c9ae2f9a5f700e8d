import { seededRandom } from '../../src/quiz/dealing/random.js';
import type { Question } from '../../src/quiz/question.js';
import { spellOption } from '../../src/quiz/question.js';
import { Quiz } from '../../src/quiz/quiz.js';
import type { GameSettings } from '../../src/quiz/settings.js';
import type { Asked } from './fairness/asked.js';
import { findFaults } from './fairness/checker.js';
import { Dictionary } from './fairness/dictionary.js';
import { openStore } from './stores.js';

export const EASY_NOUNS: GameSettings = {
  source_language: 'en',
  target_language: 'it',
  pos: 'noun',
  difficulty: 'easy',
  rounds: 10,
};

/** A question generator on a data directory, with the checker looking over its shoulder. */
export function checkedQuiz(dataDir: string) {
  const store = openStore(dataDir);
  const quiz = new Quiz(store);
  const dictionary = new Dictionary(dataDir);
  const random = seededRandom(7);
  const faults: string[] = [];
  async function play(changes: Partial<GameSettings>, leastRounds?: number) {
    const settings = { ...EASY_NOUNS, ...changes };
    const questions = await quiz.buildQuestions(settings, { random, leastRounds });
    const game = questions.map((question) => toAsked(question, settings));
    faults.push(...findFaults(dictionary, game));
    return game;
  }
  return {
    quiz,
    dictionary,
    /** The first few of the faults that were found since the last call. */
    faults: () => faults.splice(0).slice(0, 10),
    play,
    close() {
      quiz.close();
      dictionary.close();
      store.close();
    },
  };
}

function toAsked(
  { kind, prompt, gloss, options, correct, concept }: Question,
  settings: GameSettings,
): Asked {
  return {
    kind,
    source: settings.source_language,
    target: settings.target_language,
    prompt: prompt.text,
    gloss: gloss?.text ?? null,
    options: options.map(spellOption),
    correct,
    concept,
  };
}
