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
  const runs = [...text.matchAll(/[aeiou]+/g)];
  const vowels = runs.filter((match) => match.index + match[0].length > stemLength);
  const [theme = [], ...later] = vowels.map((match) =>
    swapVowels(text, Math.max(match.index, stemLength), match),
  );
  // Many languages inflect by changing the stem's last vowel, and a learner may expect that of this one.
  const last = runs.findLast((run) => !vowels.includes(run) && run[0].length === 1);
  const inStem = last ? swapVowels(text, last.index, last) : [];
  const likeliestFirst = [analogies, theme, misdouble(text, stemLength), later.flat(), inStem];
  const isInUse = (form: string): boolean =>
    referee.isWritten(form, language) || (frequencyListOf(language)?.frequencyOf(form) ?? 0) > 0;

  const isWrong = (form: string): boolean =>
    fold(form) !== fold(text) &&
    !/([aeiou])\1/.test(form.slice(stemLength - 1)) &&
    !mayBeVariant(form, text) &&
    !right.isValid(form) &&
    !isInUse(form);

  const proposals = new Map(
    likeliestFirst.flatMap((forms) => shuffle(forms, random)).map((form) => [fold(form), form]),
  );
  const wrong = [...proposals.values()].filter(isWrong);
  // With two options of other lengths, the answer could be told by its own.
  const odd = wrong.find((form) => form.length !== text.length);
  const even = wrong.filter((form) => form === odd || form.length === text.length);
  return even.length < 3 ? undefined : even.slice(0, 3).map((form) => ({ text: form }));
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
