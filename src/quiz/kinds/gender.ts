import { splitPhrases } from '../../languages/language-data.js';
import { lexinfo } from '../../rdf/vocabulary.js';
import {
  articleFor,
  definiteArticle,
  grammarOf,
  isHomograph,
  withArticle,
} from '../../teaching/grammar/grammar.js';
import type { QuestionContent } from '../dealing/question-content.js';
import {
  aboutWord,
  EMPTY_POOL,
  type Material,
  type QuestionPool,
  textOfWord,
} from '../dealing/question-pool.js';
import type { PoolWord } from '../word.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';

/** "zio": lo zio or la zio? */
export const gender: QuestionKind = {
  needs: { classes: ['noun'], grammar: true },
  deal,
  marking: PICK_ONE,
  view: {},
};

async function deal(material: Material): Promise<QuestionPool> {
  const { pools, target } = material;
  const grammar = grammarOf(target);
  if (!grammar || grammar.genders.length < 2) return EMPTY_POOL;
  const { genders } = grammar;
  const nouns = await pools.pool('nouns', target);
  const placeOf = (entry: string): number =>
    genders.findIndex((gender) => lexinfo(gender) === nouns.get(entry)?.gender);
  const ambiguous = new Set(splitPhrases(grammar.nouns.ambiguous));
  // "la tour" and "le tour" are both French, whichever of them the gloss means.
  const hasOneAnswer = ({ entry, text }: PoolWord): boolean =>
    placeOf(entry) !== -1 && !ambiguous.has(text) && !isHomograph(target, text);
  const takesArticle = ({ entry, text }: PoolWord): boolean =>
    !nouns.get(entry)?.isPluralOnly && articleFor(target, text, genders, 'singular') !== undefined;
  return {
    pairs: material.pairs.filter(({ answer }) => hasOneAnswer(answer) && takesArticle(answer)),
    ask({ answer, prompt }, dealer): QuestionContent | undefined {
      const place = placeOf(answer.entry);
      const phrases = genders.map((gender) =>
        withArticle(definiteArticle(target, answer.text, gender), answer.text),
      );
      // "l'acqua" is spelt the same in both genders, so each option names its own.
      const options = genders.map((gender, at) => ({ text: phrases[at] as string, gender }));
      dealer.use([answer]);
      return {
        prompt: textOfWord(answer),
        ...aboutWord({ answer, prompt }, material, 'nouns'),
        lesson: {
          word: { text: phrases[place] as string, language: target },
          entry: answer.entry,
          link: genders[place] ?? '',
          about: null,
        },
        ...dealer.arrange(options.slice(place, place + 1), options.toSpliced(place, 1)),
      };
    },
  };
}
