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
  /** The form that the question shows, where being like it says nothing of being right. */
  shown?: string;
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
  const biasOf = createBiasMeter(right, [text, ...wrong]);
  let best: { forms: string[]; bias: number } | undefined;
  for (const forms of threesOf(wrong)) {
    const bias = biasOf(forms);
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

/**
 * How far from chance blind guesses would be: the shortest, the most like the rest in its letters or in their places,
 * the most like the prompt, or one of the key's length. `all` are the key and every mistake that will be weighed.
 */
function createBiasMeter({ text, shown }: Inflected, all: readonly string[]): (wrong: string[]) => number {
  const compareAll = (measure: (one: string, other: string) => number): number[][] =>
    all.map((one) => all.map((other) => (one === other ? 0 : measure(one, other))));
  const [inLetters, inPlaces] = [compareAll(likeness), compareAll(countSamePlaces)];
  const toPrompt = all.map((option) => likeness(option, shown ?? ''));
  return (wrong) => {
    const places = [0, ...wrong.map((form) => all.indexOf(form))];
    const oddsOfHighest = (score: (place: number) => number): number => {
      const [key = 0, ...others] = places.map((place) => Math.round(1000 * score(place)));
      return others.some((other) => other > key)
        ? 0
        : 1 / (1 + others.filter((other) => other === key).length);
    };
    const oddsOfTypical = (scores: number[][]): number =>
      oddsOfHighest((place) => places.reduce((sum, other) => sum + (scores[place]?.[other] ?? 0), 0));
    const asShortest = oddsOfHighest((place) => -(all[place]?.length ?? 0));
    const [asTypical, asAligned] = [oddsOfTypical(inLetters), oddsOfTypical(inPlaces)];
    const asLong = 1 / (1 + wrong.filter(({ length }) => length === text.length).length);
    if ([asShortest, asTypical, asLong].includes(1)) return Number.POSITIVE_INFINITY;
    const asPrompt = shown === undefined ? 0 : oddsOfHighest((place) => toPrompt[place] ?? 0);
    // Most mistakes are the key with a letter added, so those guesses count against it once more.
    const leaning = 2 * (asShortest + asAligned) + asTypical / 2 + asPrompt;
    return [asShortest, asTypical, asLong].reduce((sum, odds) => sum + Math.abs(odds - CHANCE), leaning);
  };
}

/** The letters that two words have in the same places, counted from their starts or from their ends. */
function countSamePlaces(one: string, other: string): number {
  const count = (shift: number): number =>
    [...one].filter((letter, at) => letter === other[at + shift]).length;
  return Math.max(count(0), count(other.length - one.length));
}
