import type { QuestionContent } from '../dealing/question-content.js';
import { EMPTY_POOL, type Material, type QuestionPool } from '../dealing/question-pool.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';
import { translation } from './translation.js';
import { prepareTyping } from './typing.js';

type MixedRound = QuestionContent & { kind: 'translation' | 'typing' };

/** Each word is chosen among four and later typed. It deals one question a word, which `spreadMixed` makes two. */
export const mixed: QuestionKind = {
  needs: {},
  deal,
  marking: PICK_ONE,
  view: { showsArticles: true },
};

async function deal(material: Material): Promise<QuestionPool> {
  if (material.source === material.target) return EMPTY_POOL;
  const [choices, typingOf] = [await translation.deal(material), await prepareTyping(material)];
  return {
    ...choices,
    ask(pair, dealer): QuestionContent | undefined {
      const question = choices.ask(pair, dealer);
      return question && { ...question, typing: typingOf(pair) };
    },
  };
}

export function wordsInMixed(rounds: number): number {
  return Math.ceil(rounds / 2);
}

/** `words` are translation questions that also have `typing`. All are chosen before any is typed. */
export function spreadMixed(words: readonly QuestionContent[], rounds: number): MixedRound[] {
  const chosen = words.map(({ typing: _, ...content }): MixedRound => ({ ...content, kind: 'translation' }));
  const typed = words.map(
    ({ query: _, ...content }): MixedRound => ({ ...content, kind: 'typing', options: [], correct: [] }),
  );
  return [...chosen, ...typed].slice(0, rounds);
}
