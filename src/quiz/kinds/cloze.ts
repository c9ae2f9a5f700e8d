import { fold } from '../../rdf/folding.js';
import { askAmongWords } from '../dealing/choice.js';
import { definitionOf, showableDefinitionOf } from '../dealing/glosses.js';
import type { QuestionContent } from '../dealing/question-content.js';
import { type Material, type Pair, type QuestionPool, textOfWord } from '../dealing/question-pool.js';
import { shuffle } from '../dealing/random.js';
import type { Form, Gap } from '../pools/gaps.js';
import type { PoolWord, Text } from '../word.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';

/** What stands in a prompt for the missing word. */
const BLANK = '____';

/** "the ____ barked all night": which word is missing? */
export const cloze: QuestionKind = {
  needs: {},
  deal,
  marking: PICK_ONE,
  view: { blank: BLANK },
};

async function deal(material: Material): Promise<QuestionPool> {
  const { pools, source, target, pos } = material;
  const pool = await pools.pool('gaps', target, pos);
  const gapsOf = ({ entry, concept }: PoolWord): Gap[] | undefined => pool.get(entry)?.gaps[concept];
  // Many words fit most sentences, so the gloss must say which one is meant.
  const hintOf = (pair: Pair): Text | undefined =>
    source === target ? definitionOf(pair, source) : pair.prompt && textOfWord(pair.prompt);
  return {
    pairs: material.pairs.filter((pair) => gapsOf(pair.answer) && hintOf(pair)),
    ask(pair, dealer): QuestionContent | undefined {
      const { answer } = pair;
      const [{ before, after, shapes }] = shuffle(gapsOf(answer) ?? [], dealer.random) as [Gap];
      const gloss = source === target ? showableDefinitionOf(pair, source) : hintOf(pair);
      if (!gloss || dealer.fairness.reveals(`${before} ${after} ${gloss.text}`, answer)) return undefined;
      const formOf = ({ entry }: PoolWord): Form | undefined => {
        const [form, ...others] = shapes.map((shape) => pool.get(entry)?.forms[shape]);
        return others.every((other) => other?.text === form?.text) ? form : undefined;
      };
      const needed = formOf(answer);
      const show = (word: PoolWord): string | undefined => {
        const form = formOf(word);
        if (form === undefined || form.agreement !== needed?.agreement) return undefined;
        return word === answer || mayFollow(before, form.text, needed.text, target) ? form.text : undefined;
      };
      const prompt = { text: before + BLANK + after, language: target };
      return askAmongWords(pair, { prompt, gloss, show }, material, dealer);
    },
  };
}

/** Words that change before a vowel, or have done so: "je" and "j'", "ce" and "cet", "e" and "ed". */
const BEFORE_A_VOWEL: Record<string, RegExp> = {
  fr: /(['’]|(^|\s)([jdnmtslc]e|la|que|cet|[mts]on|[mts]a|du|au) )$/i,
  it: /(['’]|(^|\s)(una|lo|la|[ae]d?) )$/i,
};

/** The word before the gap must not rule an option out. "Hour" and "union" follow neither "a" nor "an" here. */
function mayFollow(before: string, form: string, right: string, language: string): boolean {
  const startOf = (text: string): string =>
    /^[aeiou]/.test(fold(text)) ? 'vowel' : /^[hy]/.test(fold(text)) ? fold(text).slice(0, 2) : 'consonant';
  if (language !== 'en') return !BEFORE_A_VOWEL[language]?.test(before) || startOf(form) === startOf(right);
  if (/\ban $/i.test(before)) return /^(?!eu|ew|on[ce])[aeio]/i.test(form);
  return !/\ba $/i.test(before) || /^[^aeiouhx]/i.test(form);
}
