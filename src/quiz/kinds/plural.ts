import { compileEndings, splitWords } from '../../languages/language-data.js';
import { profileOf } from '../../languages/language-profile.js';
import { fold } from '../../rdf/folding.js';
import { grammarOf, withArticle } from '../../teaching/grammar/grammar.js';
import type { QuestionContent } from '../dealing/question-content.js';
import {
  aboutWord,
  EMPTY_POOL,
  type Material,
  type QuestionPool,
  textOfWord,
} from '../dealing/question-pool.js';
import { pickWrongForms } from '../dealing/wrong-forms.js';
import type { Noun } from '../pools/grammar.js';
import type { PoolWord } from '../word.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';

const FINAL_VOWEL = /[aeiouàèéìòù]$/;

/** "uovo": what is its plural? */
export const plural: QuestionKind = {
  needs: { classes: ['noun'], grammar: true },
  deal,
  marking: PICK_ONE,
  view: {},
};

async function deal(material: Material): Promise<QuestionPool> {
  const { pools, target } = material;
  const grammar = grammarOf(target);
  if (!grammar) return EMPTY_POOL;
  const nouns = await pools.pool('nouns', target);
  // A noun with two plurals has no one key.
  const pluralOf = (entry: string): Noun['plurals'][number] | undefined => {
    const plurals = nouns.get(entry)?.plurals ?? [];
    return plurals.length === 1 ? plurals[0] : undefined;
  };
  const slips = Object.entries(grammar.nouns.mistakes).map(([ending, made]) =>
    compileEndings({ [ending]: made }),
  );
  const rare = splitWords(grammar.nouns.rarePlurals);
  return {
    pairs: material.pairs.filter(({ answer }) => isAsked(answer.text, pluralOf(answer.entry)?.text)),
    ask({ answer, prompt }, dealer): QuestionContent | undefined {
      const plural = pluralOf(answer.entry) as Noun['plurals'][number];
      const valid = [...likelyForms(answer, plural.text).map(fold), ...rare];
      const wrong = pickWrongForms(
        {
          text: plural.text,
          language: target,
          mistakes: slips.flatMap((slip) => slip(answer.text)),
          isValid: (form) => valid.includes(fold(form)),
        },
        dealer,
      );
      if (wrong === undefined) return undefined;
      dealer.use([answer]);
      return {
        prompt: textOfWord(answer),
        ...aboutWord({ answer, prompt }, material, 'nouns'),
        lesson: {
          word: { text: withArticle(nouns.get(answer.entry)?.article, answer.text), language: target },
          entry: answer.entry,
          link: 'becomes',
          about: { text: withArticle(plural.article, plural.text), language: target },
        },
        ...dealer.arrange([{ text: plural.text }], wrong),
      };
    },
  };
}

/** Not a compound, nor a loan such as "film", whose foreign plural some writers keep. */
function isAsked(lemma: string, plural: string | undefined): boolean {
  return plural !== undefined && !/[ -]/.test(lemma) && (plural !== lemma || FINAL_VOWEL.test(lemma));
}

/** What may be a form of a noun although the data does not say so. */
function likelyForms({ text, language, field }: PoolWord, plural: string): string[] {
  const { regularForms } = profileOf(language);
  // Where the rules allow two plurals, usage often does too ("stomaci", "stomachi").
  const plurals = regularForms(text, 'n');
  // A noun for a person or an animal has feminine forms, made as an adjective's are.
  const feminines = /person|animal/.test(field ?? '')
    ? [`${text.slice(0, -1)}a`, ...regularForms(text, 'a')]
    : [];
  // A loan that does not change may keep its own plural: "élites".
  const foreign = plural === text ? [`${text}s`] : [];
  return [text, ...foreign, ...(plurals.includes(plural) ? [...plurals, ...feminines] : [])];
}
