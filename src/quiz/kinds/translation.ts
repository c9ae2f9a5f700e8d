import { fold } from '../../rdf/folding.js';
import { resemblance } from '../pools/spelling.js';
import type { Question } from '../question.js';
import type { Word } from '../word.js';
import { type Cards, definitionOf, type Material, textOfWord } from './card.js';
import { askAmongWords } from './choice.js';

/** Words this alike, as "tradition" and "tradizione" are, can be matched without knowing either. */
const TRANSPARENT = 0.5;

const letters = (text: string): string => fold(text).replace(/[ '-]/g, '');

/** "dog": which of these is the Italian? */
export function translationCards(material: Material): Cards {
  return {
    pairs: material.pairs.filter(
      ({ prompt, answer }) => prompt && letters(prompt.text) !== letters(answer.text),
    ),
    isDull: ({ prompt, answer }) => resemblance((prompt as Word).text, answer.text) >= TRANSPARENT,
    ask(pair, dealer): Question | undefined {
      const definition = definitionOf(pair, material.source);
      const gloss = definition && !dealer.referee.reveals(definition.text, pair.answer) ? definition : null;
      const prompt = textOfWord(pair.prompt as Word);
      return askAmongWords(pair, { kind: 'translation', prompt, gloss }, material, dealer);
    },
  };
}
