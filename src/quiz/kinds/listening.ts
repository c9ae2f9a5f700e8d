import { askAmongWords } from '../dealing/choice.js';
import type { QuestionContent } from '../dealing/question-content.js';
import { EMPTY_POOL, type Material, type QuestionPool, textOfWord } from '../dealing/question-pool.js';
import { maySoundAlike } from '../fairness/sound-alikes.js';
import type { PoolWord } from '../word.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';
import { shareOfTransparent, translatedPairs } from './translation.js';

/** The device says "cane": what does it mean? The options are in the learner's own language. */
export const listening: QuestionKind = {
  needs: {},
  deal,
  marking: PICK_ONE,
  view: { isSpoken: true },
};

function deal(material: Material): QuestionPool {
  const { source, target, known } = material;
  if (source === target) return EMPTY_POOL;
  // There is no gloss, so both words must have this meaning without one.
  const isPlain = (word: PoolWord | undefined): boolean => word !== undefined && !word.needsGloss;
  return {
    pairs: translatedPairs(material).filter(({ prompt, answer }) => isPlain(prompt) && isPlain(answer)),
    shareOf: shareOfTransparent,
    ask(pair, dealer): QuestionContent | undefined {
      const { answer } = pair;
      const show = (word: PoolWord): string | undefined => {
        if (word === answer) return pair.prompt?.text;
        const meaning = known.wordFor(word.concept);
        return isPlain(meaning) && !maySoundAlike(word.text, answer.text) ? meaning?.text : undefined;
      };
      const question = askAmongWords(
        pair,
        { prompt: textOfWord(answer), gloss: null, show },
        material,
        dealer,
      );
      return question && { ...question, language: source };
    },
  };
}
