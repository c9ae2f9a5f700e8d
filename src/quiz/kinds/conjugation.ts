import { grammarOf } from '../../annotations/grammar.js';
import { fold } from '../../rdf/folding.js';
import type { Verb } from '../pools/grammar.js';
import type { Question } from '../question.js';
import { shuffle } from '../random.js';
import { type Band, bandOfDifficulty } from '../settings.js';
import { aboutWord, type Cards, type Material, NO_CARDS } from './card.js';
import { Endings } from './endings.js';
import { pickWrongForms } from './wrong-forms.js';

/** How many of a language's tenses are asked, from the first. */
const TENSES: Record<Band, number> = { easy: 1, intermediate: 3, hard: Number.POSITIVE_INFINITY };

/** "andare: noi (presente)": which form is it? */
export async function conjugationCards(material: Material): Promise<Cards> {
  const { edition, target, pos, learnt } = material;
  const grammar = grammarOf(target);
  if (pos !== 'verb' || !grammar) return NO_CARDS;
  const verbs = await edition.pool('verbs', target);
  const models = learnt.usual.flatMap(({ entry, text }) => {
    const verb = verbs.get(entry);
    return verb ? [{ infinitive: text, tables: verb.tables }] : [];
  });
  const endings = new Endings(models);
  const [first] = grammar.tenses;
  return {
    pairs: material.pairs.filter(({ answer }) => verbs.get(answer.entry)?.tables[first?.id ?? '']),
    ask({ answer, prompt }, dealer): Question | undefined {
      const { tables, forms } = verbs.get(answer.entry) as Verb;
      const tenses = grammar.tenses.slice(0, TENSES[bandOfDifficulty(dealer.rules.difficulty)]);
      const tense = shuffle(tenses, dealer.random).find(({ id }) => tables[id]);
      const table = tables[tense?.id ?? ''];
      if (!tense || !table) return undefined;
      const rows = table.map((form, row) => ({ label: grammar.persons[row] as string, form }));
      const isValid = (form: string): boolean => fold(forms).includes(` ${fold(form)} `);
      for (const [row, { label, form }] of shuffle([...rows.entries()], dealer.random)) {
        const analogies = endings.regularForms(answer.text, tense.id, row);
        const stemLength = Math.min(endings.stemOf(answer.text).length, form.length - 1);
        const wrong = pickWrongForms(
          { text: form, language: target, stemLength, analogies, isValid },
          dealer,
        );
        if (wrong === undefined) continue;
        dealer.use([answer]);
        return {
          kind: 'conjugation',
          prompt: { text: `${answer.text}: ${label} (${tense.label})`, language: target },
          ...aboutWord({ answer, prompt }, material),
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
