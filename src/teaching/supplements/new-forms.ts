import { groupBy } from '../../base/grouping.js';
import type { Features, RowForm } from '../../formats/supplements/rows.js';
import { isPlural } from '../grammar/noun-display.js';
import { implies, withoutFeatures } from './homographs.js';

/** Some languages have thousands of forms for a verb. */
const MOST_FORMS = 1000;

export interface KnownWord {
  lemma: string;
  isNoun: boolean;
  genders: readonly string[];
  forms: readonly RowForm[];
  /** Its plurals depend on the sense, or it is known to have none. */
  hasSettledPlural: boolean;
}

/**
 * The forms that a file adds to what is known. A form for a cell that is already filled loses its features:
 * search finds it, and nobody is taught it.
 */
export function chooseNewForms(word: KnownWord, offered: readonly RowForm[]): RowForm[] {
  const cellOf = (form: RowForm): string =>
    word.isNoun && isPlural(form) ? 'plural' : JSON.stringify(Object.entries(form.features).sort());
  const filled = groupBy(word.forms, cellOf);
  const contradicts = (form: RowForm): boolean => {
    const known =
      filled.get(cellOf(form)) ?? (word.hasSettledPlural && cellOf(form) === 'plural' ? [] : undefined);
    return known !== undefined && !known.some(({ text }) => text === form.text);
  };
  const forms = (word.isNoun ? offered.flatMap((form) => asFormOfNoun(form, word.genders)) : offered)
    .map((form) => (contradicts(form) ? withoutFeatures(form) : form))
    .slice(0, 2 * MOST_FORMS);
  const known = groupBy([...word.forms, { text: word.lemma, features: {} }], ({ text }) => text);
  const spelt = groupBy(forms, ({ text }) => text);
  // "Häuser, plural" is worth keeping beside "Häuser, genitive plural", which is not the plural that is learnt.
  const covers = (one: RowForm, form: RowForm): boolean =>
    implies(one, form) && (cellOf(form) !== 'plural' || cellOf(one) === 'plural');
  const isRepeated = (form: RowForm): boolean => {
    const same = spelt.get(form.text) ?? [];
    const isOutdone = (other: RowForm, at: number): boolean =>
      covers(other, form) && (!covers(form, other) || at < same.indexOf(form));
    return same.some(isOutdone) || (known.get(form.text) ?? []).some((other) => covers(other, form));
  };
  return forms.filter((form) => !isRepeated(form)).slice(0, MOST_FORMS);
}

/** A form of another gender is of another noun: "gatas" is no plural of "gato". */
function asFormOfNoun(
  { text, features: { gender, ...others } }: RowForm,
  genders: readonly string[],
): RowForm[] {
  const features: Features = others;
  if (gender === undefined || genders.includes(gender)) return [{ text, features }];
  return genders.length === 0 ? [withoutFeatures({ text, features })] : [];
}
