import { splitWords } from '../../languages/language-data.js';
import { conjugate } from '../../languages/verbs/conjugator.js';
import { grammarOf } from '../../teaching/grammar/grammar.js';
import type { QuestionContent } from '../dealing/question-content.js';
import { aboutWord, EMPTY_POOL, type Material, type QuestionPool } from '../dealing/question-pool.js';
import { shuffle } from '../dealing/random.js';
import { misconjugate } from '../dealing/wrong-conjugations.js';
import { pickWrongForms } from '../dealing/wrong-forms.js';
import type { Band } from '../difficulty.js';
import { bandOfDifficulty } from '../difficulty.js';
import type { Verb } from '../pools/grammar.js';
import { findAccentKeys } from '../typed-answers.js';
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
  const keys = await pools.count(['verb keys', target], pools.versions.words(target, 'verb'), async () =>
    findAccentKeys([...verbs.values()].flatMap(({ tables }) => Object.values(tables).flat())),
  );
  const [first] = grammar.tenses;
  return {
    pairs: material.pairs.filter(({ answer }) => verbs.get(answer.entry)?.tables[first?.id ?? '']),
    ask({ answer, prompt }, dealer): QuestionContent | undefined {
      const { tables, variants } = verbs.get(answer.entry) as Verb;
      const tenses = grammar.tenses.slice(0, TENSES[bandOfDifficulty(dealer.rules.difficulty)]);
      const tense = shuffle(tenses, dealer.random).find(({ id }) => tables[id]);
      const table = tables[tense?.id ?? ''];
      const verb = conjugate(target, answer.text);
      if (!tense || !table || !verb) return undefined;
      const rows = table.map((form, row) => {
        const others = variants[tense.id]?.[row]?.slice(1) ?? [];
        return {
          label: grammar.persons[row] as string,
          form,
          ...(others.length > 0 && { variants: others }),
        };
      });
      const valid = [verb.verb, ...Object.values(verb.bare).flat(2), ...splitWords(grammar.rareVerbForms)];
      for (const [row, { label, form }] of shuffle([...rows.entries()], dealer.random)) {
        // The mistake is in the verb itself, so that its pronoun and particle give nothing away.
        const text = verb.bare[tense.id]?.[row]?.find((bare) => verb.frame(bare, row) === form);
        if (text === undefined) continue;
        const mistakes = misconjugate(verb, grammar, tense, row);
        const wrong = pickWrongForms({ text, language: target, mistakes, valid }, dealer);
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
          table: { title: { text: `${answer.text} (${tense.label})`, language: target }, keys, rows },
          ...dealer.arrange(
            [{ text: form }],
            wrong.map((option) => ({ text: verb.frame(option.text, row) })),
          ),
        };
      }
      return undefined;
    },
  };
}
