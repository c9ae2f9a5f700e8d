import { fold } from '../../rdf/folding.js';
import { distractorBindings } from '../fairness/fairness-checks.js';
import type { Dealer, DistractorRequest } from './dealer.js';
import type { QuestionContent } from './question-content.js';
import { explain, type Material, optionFor, type Pair } from './question-pool.js';

type Wording = Pick<QuestionContent, 'prompt' | 'gloss'> & Pick<DistractorRequest, 'show' | 'lure'>;

/** A question whose options are the word being learnt and three others. */
export function askAmongWords(
  { answer, prompt }: Pair,
  { show, lure, ...wording }: Wording,
  material: Material,
  dealer: Dealer,
): QuestionContent | undefined {
  const isTooNear = dealer.fairness.vetoFor(answer, prompt);
  // A word that the question itself uses would look like the answer, and might as well be.
  const shown = ` ${fold(`${wording.prompt.text} ${wording.gloss?.text ?? ''}`).replace(/[^\p{L}\p{M}]+/gu, ' ')} `;
  const picked = dealer.pickDistractors({
    answer,
    from: material.candidates,
    veto: (word, group) => shown.includes(` ${fold(word.text)} `) || isTooNear(word, group),
    show,
    lure,
  });
  if (picked === undefined) return undefined;
  const wrong = [...picked.keys()];
  const bindings = [...picked.values()].map(({ term }) => ({
    ...distractorBindings(answer, prompt),
    group: term,
  }));
  dealer.use([answer], wrong);
  return {
    ...wording,
    language: material.target,
    concept: answer.synset,
    query: { name: dealer.fairness.queryFor(answer), bindings },
    lesson: explain(answer, material, prompt),
    ...dealer.arrange(
      [{ text: show?.(answer) ?? answer.text }],
      wrong.map((word) => optionFor(word, material, show?.(word))),
    ),
  };
}
