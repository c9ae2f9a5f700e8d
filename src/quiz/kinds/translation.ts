import { fold } from '../../rdf/folding.js';
import type { Question } from '../question.js';
import type { Word } from '../word.js';
import { type Cards, definitionOf, type Material, textOfWord } from './card.js';
import { askAmongWords } from './choice.js';

const letters = (text: string): string => fold(text).replace(/[ '-]/g, '');

/** "dog": which of these is the Italian? */
export function translationCards(material: Material): Cards {
  return {
    pairs: material.pairs.filter(
      ({ prompt, answer }) => prompt && letters(prompt.text) !== letters(answer.text),
    ),
    ask(pair, dealer): Question | undefined {
      const definition = definitionOf(pair, material.source);
      const gloss = definition && !dealer.referee.reveals(definition.text, pair.answer) ? definition : null;
      const prompt = textOfWord(pair.prompt as Word);
      return askAmongWords(pair, { kind: 'translation', prompt, gloss }, material, dealer);
    },
  };
}
