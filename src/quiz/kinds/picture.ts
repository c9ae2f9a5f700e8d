import { askAmongWords } from '../dealing/choice.js';
import type { QuestionContent } from '../dealing/question-content.js';
import type { Material, QuestionPool } from '../dealing/question-pool.js';
import { isOtherPicture } from '../fairness/look-alikes.js';
import type { PoolWord } from '../word.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';

/** BCP 47's tag for what is in no language. */
const NO_LANGUAGE = 'zxx';

/** 🐕: which word is it? */
export const picture: QuestionKind = {
  needs: {},
  deal,
  marking: PICK_ONE,
  view: { showsArticles: true },
};

function deal(material: Material): QuestionPool {
  const isPictured = ({ picture, needsGloss }: PoolWord): boolean => picture !== undefined && !needsGloss;
  return {
    pairs: material.pairs.filter(({ answer }) => isPictured(answer)),
    ask(pair, dealer): QuestionContent | undefined {
      const prompt = { text: pair.answer.picture as string, language: NO_LANGUAGE };
      const show = (word: PoolWord): string | undefined =>
        word === pair.answer || (isPictured(word) && isOtherPicture(word.picture, prompt.text))
          ? word.text
          : undefined;
      return askAmongWords(pair, { prompt, gloss: null, show }, material, dealer);
    },
  };
}
