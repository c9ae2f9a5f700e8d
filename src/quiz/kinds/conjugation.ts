import { splitWords } from '../../languages/language-data.js';
import { fold } from '../../rdf/folding.js';
import { grammarOf } from '../../teaching/grammar/grammar.js';
import type { QuestionContent } from '../dealing/question-content.js';
import { aboutWord, EMPTY_POOL, type Material, type QuestionPool } from '../dealing/question-pool.js';
import { shuffle } from '../dealing/random.js';
import { pickWrongForms } from '../dealing/wrong-forms.js';
import type { Band } from '../difficulty.js';
import { bandOfDifficulty } from '../difficulty.js';
import type { Verb } from '../pools/grammar.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';

/** How many of a language's tenses are asked, from the first. */
const TENSES: Record<Band, number> = { easy: 1, intermediate: 3, hard: Number.POSITIVE_INFINITY };

/** "andare: noi (presente)": which form is it? */
export const conjugation: QuestionKind = {
  needs: { classes: ['verb'], grammar: true },
  deal,
  marking: PICK_ONE,
  view: { hasTable: true, hasLongPrompt: true },
};

async function deal(material: Material): Promise<QuestionPool> {
  const { pools, target } = material;
  const grammar = grammarOf(target);
  if (!grammar) return EMPTY_POOL;
  const verbs = await pools.pool('verbs', target);
  const infinitive = new RegExp(grammar.verbs.infinitive, 'u');
  const [first] = grammar.tenses;
  return {
    pairs: material.pairs.filter(({ answer }) => verbs.get(answer.entry)?.tables[first?.id ?? '']),
    ask({ answer, prompt }, dealer): QuestionContent | undefined {
      const { tables, forms } = verbs.get(answer.entry) as Verb;
      const tenses = grammar.tenses.slice(0, TENSES[bandOfDifficulty(dealer.rules.difficulty)]);
      const tense = shuffle(tenses, dealer.random).find(({ id }) => tables[id]);
      const table = tables[tense?.id ?? ''];
      if (!tense || !table) return undefined;
      const rows = table.map((form, row) => ({ label: grammar.persons[row] as string, form }));
      const isValid = (form: string): boolean => forms.includes(` ${fold(form)} `);
      for (const [row, { label, form }] of shuffle([...rows.entries()], dealer.random)) {
        const mistakes = misconjugate(answer.text.replace(infinitive, ''), tense.mistakes[row], form);
        const wrong = pickWrongForms({ text: form, language: target, mistakes, isValid }, dealer);
        if (wrong === undefined) continue;
        dealer.use([answer]);
        return {
          prompt: { text: `${answer.text}: ${label} (${tense.label})`, language: target },
          ...aboutWord({ answer, prompt }, material, 'conjugations'),
          lesson: {
            word: { text: answer.text, language: target },
            entry: answer.entry,
            link: 'goes',
            about: { text: table.join(', '), language: target },
          },
          table: { title: { text: `${answer.text} (${tense.label})`, language: target }, rows },
          ...dealer.arrange([{ text: form }], wrong),
        };
      }
      return undefined;
    },
  };
}

/** The endings on the regular stem and, where the right form has a stem of its own, on that too. */
function misconjugate(stem: string, listed: string | undefined, right: string): string[] {
  const endings = splitWords(listed);
  const ending = endings.find((candidate) => right.endsWith(candidate));
  const ownStem = ending && right.slice(0, -ending.length);
  return [...new Set([stem, ownStem || stem])]
    .flatMap((start) => endings.filter((end) => end[0] !== start.at(-1)).map((end) => start + end))
    .filter((form) => !mayBeVariant(form, right, stem === ownStem));
}

/** Dictionaries miss an irregular verb's second form, which mostly adds a vowel ("udirò") or drops an infix. */
function mayBeVariant(form: string, right: string, isRegular: boolean): boolean {
  if (isRegular) return false;
  const withoutOneVowel = [...form.matchAll(/[aeiou]/g)].map(
    ({ index }) => form.slice(0, index) + form.slice(index + 1),
  );
  return Math.abs(form.length - right.length) > 1 || withoutOneVowel.includes(right);
}
