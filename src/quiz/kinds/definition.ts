import type { Question } from '../question.js';
import type { Text } from '../word.js';
import { type Cards, definitionOf, type Material, type Pair } from './card.js';
import { askAmongWords } from './choice.js';

/** Shorter ones are a synonym or a placeholder, and longer ones do not fit a phone. */
const [SHORTEST, LONGEST] = [10, 180];

/** "a domestic animal that barks": which word is it? */
export function definitionCards(material: Material): Cards {
  const { source } = material;
  const isDefined = (pair: Pair): boolean => {
    const definition = definitionOf(pair, source);
    if (definition?.language !== source) return false;
    const { text } = definition;
    // The thorough test for a word that gives itself away is too slow for a whole pool, and comes later.
    return text.length >= SHORTEST && text.length <= LONGEST && !text.includes(pair.answer.text.slice(0, 5));
  };
  return {
    pairs: material.pairs.filter(isDefined),
    ask(pair, dealer): Question | undefined {
      const prompt = definitionOf(pair, source) as Text;
      if (dealer.referee.reveals(prompt.text, pair.answer)) return undefined;
      return askAmongWords(pair, { kind: 'definition', prompt, gloss: null }, material, dealer);
    },
  };
}
