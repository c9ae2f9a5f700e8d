import { askAmongWords } from '../dealing/choice.js';
import type { QuestionContent } from '../dealing/question-content.js';
import type { Material, QuestionPool } from '../dealing/question-pool.js';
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
  // ☕ also shows a cup and something hot, so a wrong option is a word that has another picture of its own.
  const show = (word: PoolWord): string | undefined =>
    word.picture && !word.needsGloss ? word.text : undefined;
  return {
    pairs: material.pairs.filter(({ answer }) => show(answer)),
    ask(pair, dealer): QuestionContent | undefined {
      const prompt = { text: pair.answer.picture as string, language: NO_LANGUAGE };
      return askAmongWords(pair, { prompt, gloss: null, show }, material, dealer);
    },
  };
}
