import { applyEveryEnding, compileEndings, splitWords } from '../../languages/language-data.js';
import { profileOf } from '../../languages/language-profile.js';
import type { Key } from '../../rdf/keys.js';
import { lexinfo } from '../../rdf/vocabulary.js';
import { grammarOf, isHomograph, withArticle } from '../../teaching/grammar/grammar.js';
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

/** A plural that only adds -s, or nothing, teaches little, so it keeps its turn less often. */
const SHARE_OF_PLAIN = 0.25;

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
  const { mistakes, pluralMistakes } = grammar.nouns;
  const rare = splitWords(grammar.nouns.rarePlurals);
  return {
    pairs: material.pairs.filter(({ answer }) => isAsked(answer, pluralOf(answer.entry)?.text)),
    shareOf: ({ answer: { entry, text } }) =>
      [text, `${text}s`].includes(pluralOf(entry)?.text ?? '') ? SHARE_OF_PLAIN : 1,
    ask({ answer, prompt }, dealer): QuestionContent | undefined {
      const plural = pluralOf(answer.entry) as Noun['plurals'][number];
      const wrong = pickWrongForms(
        {
          text: plural.text,
          shown: answer.text,
          language: target,
          mistakes: [
            ...applyEveryEnding(mistakes, answer.text),
            ...applyEveryEnding(pluralMistakes, plural.text),
          ],
          valid: [...likelyForms(answer, plural.text, nouns.get(answer.entry)?.gender), ...rare],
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

/** Not a compound, a word with several meanings, nor a loan such as "film", whose foreign plural some writers keep. */
function isAsked({ text, language }: PoolWord, plural: string | undefined): boolean {
  if (plural === undefined || /[ -]/.test(text) || isHomograph(language, text)) return false;
  return plural !== text || new RegExp(grammarOf(language)?.nouns.unchanging ?? '', 'u').test(text);
}

/** What may be a form of a noun although the data does not say so. */
function likelyForms({ text, language, field }: PoolWord, plural: string, gender: Key | undefined): string[] {
  const { regularForms } = profileOf(language);
  const { caseEndings } = grammarOf(language)?.nouns ?? {};
  if (caseEndings) {
    const own = Object.entries(caseEndings).find(([name]) => lexinfo(name) === gender)?.[1];
    return [text, ...compileEndings(own)(text), ...compileEndings(caseEndings.plural)(plural)];
  }
  // Where the rules allow two plurals, usage often does too ("stomaci", "stomachi").
  const plurals = regularForms(text, 'n');
  // A noun for a person or an animal has feminine forms, made as an adjective's are.
  const feminines = /person|animal/.test(field ?? '')
    ? [`${text.slice(0, -1)}a`, `${text}a`, `${text}as`, ...regularForms(text, 'a')]
    : [];
  // A loan that does not change may keep its own plural: "élites".
  const foreign = plural === text ? [`${text}s`] : [];
  return [text, ...foreign, ...feminines, ...(plurals.includes(plural) ? plurals : [])];
}
