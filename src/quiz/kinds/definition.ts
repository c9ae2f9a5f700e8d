import { resemblance } from '../../teaching/vocabulary/spelling.js';
import { askAmongWords } from '../dealing/choice.js';
import { definitionOf, showableDefinitionOf } from '../dealing/glosses.js';
import type { QuestionContent } from '../dealing/question-content.js';
import type { Material, Pair, QuestionPool } from '../dealing/question-pool.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';

/** Shorter ones are a synonym or a placeholder, and longer ones do not fit a phone. */
const [SHORTEST, LONGEST] = [10, 180];
/** A definition tends to echo its word's letters, so this share get a distractor that it echoes as much. */
const LURED_SHARE = 0.5;

/** "a domestic animal that barks": which word is it? */
export const definition: QuestionKind = {
  needs: {},
  deal,
  marking: PICK_ONE,
  view: { showsArticles: true },
};

/** The pairs that have a definition in the learner's language which could be a prompt. */
export function definitionPairs({ pairs, source }: Material): Pair[] {
  return pairs.filter((pair) => {
    const definition = definitionOf(pair, source);
    if (definition?.language !== source) return false;
    const { text } = definition;
    // The thorough test for a word that gives itself away is too slow for a whole pool, and comes later.
    return text.length >= SHORTEST && text.length <= LONGEST && !text.includes(pair.answer.text.slice(0, 5));
  });
}

function deal(material: Material): QuestionPool {
  const { source } = material;
  return {
    pairs: definitionPairs(material),
    ask(pair, dealer): QuestionContent | undefined {
      const prompt = showableDefinitionOf(pair, source);
      if (!prompt || dealer.fairness.reveals(prompt.text, pair.answer)) return undefined;
      const least = resemblance(pair.answer.text, prompt.text);
      const lure = (text: string): boolean => resemblance(text, prompt.text) >= least;
      const wording = { prompt, gloss: null, ...(dealer.random() < LURED_SHARE && { lure }) };
      return askAmongWords(pair, wording, material, dealer);
    },
  };
}
