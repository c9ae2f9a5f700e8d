import { applyEveryEnding, splitWords } from '../../languages/language-data.js';
import type { Conjugation } from '../../languages/verbs/conjugator.js';
import type { Grammar, Tense } from '../../teaching/grammar/grammar.js';

/**
 * What a learner might write for the verb itself in one row of a table: another class's ending, or any ending on
 * the infinitive's stem, on the right form's own, or on one that changes as other verbs' stems do.
 */
export function misconjugate(
  { stem, bare }: Conjugation,
  grammar: Grammar,
  tense: Tense,
  row: number,
): string[] {
  const [right = ''] = bare[tense.id]?.[row] ?? [];
  const endings = splitWords(tense.mistakes[row]);
  const ending =
    endings.find((candidate) => right === stem + candidate) ?? endings.find((end) => right.endsWith(end));
  const ownStem = (ending && right.slice(0, -ending.length)) || stem;
  const attach = (start: string, ends: readonly string[]): string[] =>
    ends.filter((end) => end[0] !== start.at(-1)).map((end) => start + end);
  const changed = applyEveryEnding(tense.stemMistakes, stem);
  const forms = [
    ...[...new Set([stem, ownStem])].filter(Boolean).flatMap((start) => attach(start, endings)),
    ...changed.flatMap((start) => attach(start, ending ? [ending] : endings.slice(0, 1))),
  ];
  return grammar.hasRareVariants && ownStem !== stem
    ? forms.filter((form) => !mayBeVariant(form, right))
    : forms;
}

/** An irregular verb's second form mostly adds a vowel ("udirò") or drops an infix. */
function mayBeVariant(form: string, right: string): boolean {
  const withoutOneVowel = [...form.matchAll(/[aeiou]/g)].map(
    ({ index }) => form.slice(0, index) + form.slice(index + 1),
  );
  return Math.abs(form.length - right.length) > 1 || withoutOneVowel.includes(right);
}
