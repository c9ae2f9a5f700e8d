import { fold } from '../../rdf/folding.js';
import { frequencyListOf } from '../../teaching/frequency/frequency-list.js';
import { grammarOf } from '../../teaching/grammar/grammar.js';
import type { Text } from '../word.js';
import type { Dealer } from './dealer.js';
import { likeness } from './likeness.js';
import type { Option } from './question-content.js';
import { shuffle } from './random.js';

const CHANCE = 0.25;
/** Six mistakes give twenty sets of three to choose from. */
const MOST_WEIGHED = 6;

export interface Inflected extends Text {
  /** What a learner might write instead. Some of it may be right after all. */
  mistakes: readonly string[];
  /** What is, or may be, some form of the same word. */
  valid: Iterable<string>;
}

/** Three mistakes that are no word at all, or undefined when no three hide the key. */
export function pickWrongForms(right: Inflected, { random, fairness }: Dealer): Option[] | undefined {
  const { text, language } = right;
  const spell = spellerOf(language);
  const unlike = new Map(shuffle(right.mistakes, random).map((form) => [spell(form), form]));
  for (const form of [text, ...right.valid]) unlike.delete(spell(form));
  const isAWord = (form: string): boolean =>
    Boolean(frequencyListOf(language)?.frequencyOf(form)) || fairness.isWritten(form, language, spell);
  const wrong: string[] = [];
  for (const form of unlike.values()) if (!isAWord(form) && wrong.push(form) === MOST_WEIGHED) break;
  let best: { forms: string[]; bias: number } | undefined;
  for (const forms of threesOf(wrong)) {
    const bias = biasOf(text, forms);
    if (bias < (best?.bias ?? Number.POSITIVE_INFINITY)) best = { forms, bias };
  }
  return best?.forms.map((form) => ({ text: form }));
}

/** A valid form without its accent is no fair mistake, but an umlaut makes another form: "fährst", "fahrst". */
function spellerOf(language: string): (form: string) => string {
  const kept = grammarOf(language)?.distinctLetters ?? '';
  return (form) =>
    [...form.toLowerCase()].map((letter) => (kept.includes(letter) ? letter : fold(letter))).join('');
}

function* threesOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (const [first, one] of items.entries()) {
    for (let second = first + 1; second < items.length; second++) {
      for (const third of items.slice(second + 1)) yield [one, items[second] as Item, third];
    }
  }
}

/** How far from chance blind guesses would be: the shortest, the most like the rest, or one of the key's length. */
function biasOf(text: string, wrong: readonly string[]): number {
  const options = [text, ...wrong];
  const oddsOfHighest = (score: (option: string) => number): number => {
    const [key = 0, ...others] = options.map((option) => Math.round(1000 * score(option)));
    return others.some((other) => other > key) ? 0 : 1 / (1 + others.filter((other) => other === key).length);
  };
  const asShortest = oddsOfHighest(({ length }) => -length);
  const asTypical = oddsOfHighest((option) =>
    options.reduce((sum, other) => sum + (other === option ? 0 : likeness(option, other)), 0),
  );
  const odds = [asShortest, asTypical, 1 / options.filter(({ length }) => length === text.length).length];
  if (odds.includes(1)) return Number.POSITIVE_INFINITY;
  // Most mistakes are the key with a letter added, so those two guesses count against it once more.
  return odds.reduce((sum, one) => sum + Math.abs(one - CHANCE), asShortest + asTypical / 2);
}
