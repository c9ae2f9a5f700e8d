import { frequencyListOf } from '../../annotations/frequency-list.js';
import { fold } from '../../rdf/folding.js';
import type { Dealer } from '../dealer.js';
import { groupBy } from '../grouping.js';
import type { Option } from '../question.js';
import { shuffle } from '../random.js';
import type { Text } from '../word.js';

const VOWELS = ['a', 'e', 'i', 'o'];

export interface Inflected extends Text {
  /** How many of its letters come before the ending. */
  stemLength: number;
  /** What it would be if it followed the pattern of other words. */
  analogies: readonly string[];
  /** Whether a spelling is some form of the same word. */
  isValid(form: string): boolean;
}

/** What makes up at least a share of a list, commonest first: the regular endings among all endings. */
export function commonAmong(endings: readonly string[], share: number): string[] {
  const groups = [...groupBy(endings, (ending) => ending)].sort(
    ([, one], [, other]) => other.length - one.length,
  );
  return groups.filter(([, group]) => group.length >= share * endings.length).map(([ending]) => ending);
}

/** Three forms that a learner might write and that do not exist, or undefined when there are not three. */
export function pickWrongForms(right: Inflected, { random, referee }: Dealer): Option[] | undefined {
  const { text, language, stemLength, analogies } = right;
  const vowels = [...text.matchAll(/[aeiou]+/g)].filter(
    (match) => match.index + match[0].length > stemLength,
  );
  const [theme = [], ...later] = vowels.map((match) =>
    swapVowels(text, Math.max(match.index, stemLength), match),
  );
  const likeliestFirst = [analogies, theme, misdouble(text, stemLength), later.flat()];
  const isInUse = (form: string): boolean =>
    referee.isWritten(form, language) || (frequencyListOf(language)?.frequencyOf(form) ?? 0) > 0;

  const seen = new Set([fold(text)]);
  const wrong: Option[] = [];
  for (const form of likeliestFirst.flatMap((forms) => shuffle(forms, random))) {
    if (seen.has(fold(form)) || mayBeVariant(form, text)) continue;
    seen.add(fold(form));
    if (right.isValid(form) || isInUse(form) || /([aeiou])\1/.test(form.slice(stemLength - 1))) continue;
    if (wrong.push({ text: form }) === 3) return wrong;
  }
  return undefined;
}

/** Dictionaries miss accepted variants, which mostly add a vowel ("valige", "valigie") or an infix. */
function mayBeVariant(one: string, other: string): boolean {
  const [shorter, longer] = one.length < other.length ? [one, other] : [other, one];
  if (longer.length - shorter.length > 1) return true;
  return [...longer].some(
    (letter, at) => VOWELS.includes(letter) && longer.slice(0, at) + longer.slice(at + 1) === shorter,
  );
}

/** Puts each vowel in place of those from `start` to the end of a run. */
function swapVowels(form: string, start: number, run: RegExpExecArray): string[] {
  return VOWELS.map((vowel) => form.slice(0, start) + vowel + form.slice(run.index + run[0].length));
}

/** A consonant of the ending, or the last of the stem, doubled or left single. */
function misdouble(form: string, stemLength: number): string[] {
  const consonants = [...form.matchAll(/(?<=[aeiou])([bcdfglmnprstvz])\1?(?=[aeiouàèéìòù])/g)];
  return consonants
    .filter((run) => run.index >= stemLength - 2)
    .map(({ 0: run, 1: letter = '', index }) => {
      const changed = run === letter ? letter + letter : letter;
      return form.slice(0, index) + changed + form.slice(index + run.length);
    });
}
