import { inTurns } from '../../base/turns.js';
import { plainSpelling } from '../../decks/own/wording.js';
import type { Option, QuestionContent } from '../dealing/question-content.js';
import { inRandomOrder, type Random, shuffle } from '../dealing/random.js';
import { DistractorPicker, type OptionStyle } from './distractors.js';
import type { Item } from './item.js';
import type { Drafter } from './kinds.js';
import type { OwnMaterial } from './material.js';
import { findSpares } from './spares.js';

/** After this many terms for which there are no options, the deck has none to give. */
const MOST_FAILURES = 30;

/** As many fair questions as were asked for, or as many as there are, each with its term. No prompt comes twice. */
export async function dealItems(
  material: OwnMaterial,
  draftFor: Drafter,
  rounds: number,
  random: Random,
): Promise<Map<Item, QuestionContent>> {
  const { items, target } = material.deck;
  const picker = new DistractorPicker(items, material.comparison, random);
  const pickOptions = async (
    answer: Item,
    style: OptionStyle,
  ): Promise<Pick<QuestionContent, 'options' | 'correct'> | undefined> => {
    const wrong = await picker.pick(answer, style, () => findSpares(material, answer, style, random));
    if (wrong === undefined) return undefined;
    const right: Option = { text: style.show(answer) as string };
    const others = wrong.map((item) => ({
      text: style.show(item) as string,
      lesson: material.lessonOn(item),
    }));
    const options = shuffle([right, ...others], random);
    return { options, correct: [options.indexOf(right)] };
  };
  const questions = new Map<Item, QuestionContent>();
  const asked = new Set<string>();
  let failures = 0;
  for await (const answer of inTurns(inRandomOrder(items, random))) {
    const draft = draftFor(answer, material);
    if (draft === undefined || asked.has(plainSpelling(draft.prompt.text))) continue;
    const { style, ...wording } = draft;
    const choice = style ? await pickOptions(answer, style) : { options: [], correct: [] };
    if (choice === undefined) {
      if (++failures === MOST_FAILURES) break;
      continue;
    }
    failures = 0;
    asked.add(plainSpelling(draft.prompt.text));
    const question = material.complete(answer, {
      ...wording,
      ...choice,
      language: style?.language ?? target,
    });
    if (questions.set(answer, question).size === rounds) break;
  }
  return questions;
}
