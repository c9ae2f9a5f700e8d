import { fold } from '../../rdf/folding.js';
import { resemblance } from '../../teaching/vocabulary/spelling.js';
import { askAmongWords } from '../dealing/choice.js';
import { glossOf } from '../dealing/glosses.js';
import { likeness } from '../dealing/likeness.js';
import type { QuestionContent } from '../dealing/question-content.js';
import { type Material, type Pair, type QuestionPool, textOfWord } from '../dealing/question-pool.js';
import type { PoolWord } from '../word.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';

/** Words this alike, as "cigar" and "sigaro" are, can be matched without knowing either. */
const TRANSPARENT = 0.45;
/** Learners should meet some of them, but so few that picking the likest option does not pay. */
const TRANSPARENT_SHARE = 0.04;
/** From here on the answer is likely to be the option most like the prompt, unless another is chosen for it. */
const SUGGESTIVE = 0.2;

const closeness = (one: string, other: string): number =>
  (likeness(one, other) + resemblance(one, other)) / 2;
const letters = (text: string): string => fold(text).replace(/[ '-]/g, '');

/** "dog": which of these is the Italian? */
export const translation: QuestionKind = {
  needs: {},
  deal,
  marking: PICK_ONE,
  view: { promptIsTranslation: true, showsArticles: true },
};

/** The pairs that have a prompt, and another spelling for it. */
export function translatedPairs({ pairs }: Material): Pair[] {
  return pairs.filter(({ prompt, answer }) => prompt && letters(prompt.text) !== letters(answer.text));
}

export function shareOfTransparent({ prompt, answer }: Pair): number {
  return closeness((prompt as PoolWord).text, answer.text) >= TRANSPARENT ? TRANSPARENT_SHARE : 1;
}

function deal(material: Material): QuestionPool {
  return {
    pairs: translatedPairs(material),
    shareOf: shareOfTransparent,
    ask(pair, dealer): QuestionContent | undefined {
      const definition = glossOf(pair, material);
      const gloss = definition && !dealer.fairness.reveals(definition.text, pair.answer) ? definition : null;
      if (!gloss && pair.prompt?.needsGloss) return undefined;
      const prompt = textOfWord(pair.prompt as PoolWord);
      const lure = lureFor(prompt.text, pair.answer.text);
      return askAmongWords(pair, { prompt, gloss, lure }, material, dealer);
    },
  };
}

/** A word as like the prompt as the answer is. A closer one might be a true cognate. */
function lureFor(prompt: string, answer: string): ((text: string) => boolean) | undefined {
  const least = closeness(prompt, answer);
  if (least < SUGGESTIVE || least >= TRANSPARENT) return undefined;
  return (text) => {
    const found = closeness(prompt, text);
    return found >= least && found <= TRANSPARENT + 0.05;
  };
}
