import { groupBy } from '../../base/grouping.js';
import { oncePerLanguage, splitWords } from '../../languages/language-data.js';
import { grammarOf, PERSONS, readDictionary, type Tense } from './grammar.js';

/** Forms by mood, tense and cell. */
type VerbEntry = Record<string, Record<string, Record<string, string> | string | null> | null> | null;

const verbsOf = oncePerLanguage((language) => {
  const rules = grammarOf(language)?.verbs;
  return (
    rules && {
      dictionary: readDictionary<VerbEntry>(rules.dictionary),
      exceptions: new Map(Object.entries(rules.exceptions)),
      doubtful: new RegExp(rules.doubtful, 'u'),
    }
  );
});

/** Whether the language's dictionary of verbs has a word. Undefined where it cannot be relied on. */
export function isKnownVerb(language: string, lemma: string): boolean | undefined {
  const verbs = verbsOf(language);
  return verbs === undefined || verbs.doubtful.test(lemma) ? undefined : verbs.dictionary.has(lemma);
}

/** A tense's six forms in the order of `PERSONS`, if all of them can be relied on. */
export function conjugate(language: string, lemma: string, tense: Tense): string[] | undefined {
  const verbs = verbsOf(language);
  const exceptions = verbs?.exceptions.get(lemma);
  if (exceptions?.[tense.id] !== undefined) return splitWords(exceptions[tense.id]);
  if (verbs === undefined || (exceptions === undefined && verbs.doubtful.test(lemma))) return undefined;

  const cells = verbs.dictionary.get(lemma)?.[tense.path[0]]?.[tense.path[1]];
  if (!cells || typeof cells === 'string') return undefined;
  const forms = PERSONS.map(({ cell }) => cells[cell] ?? '');
  if (tense.endings !== undefined) return fromSharedStem(forms, splitWords(tense.endings));
  return forms.includes('') ? undefined : forms;
}

/** Mends a single slip, such as "prenderà" given for "prenderò", from the stem of the other five. */
function fromSharedStem(forms: readonly string[], endings: readonly string[]): string[] | undefined {
  const tables = forms.map((form, row) => {
    const stem = form.slice(0, form.length - (endings[row]?.length ?? 0));
    return endings.map((ending) => stem + ending);
  });
  return tables.find((table) => table.filter((form, row) => form === forms[row]).length >= forms.length - 1);
}

/** Every form that is known of a verb, unchecked: enough to recognise the verb in a text. */
export function allVerbForms(language: string, lemma: string): string[] {
  const verbs = verbsOf(language);
  const forms = Object.values(verbs?.exceptions.get(lemma) ?? {}).flatMap((listed) => splitWords(listed));
  for (const mood of Object.values(verbs?.dictionary.get(lemma) ?? {})) {
    for (const cells of Object.values(mood ?? {})) {
      if (cells) forms.push(...(typeof cells === 'string' ? [cells] : Object.values(cells)));
    }
  }
  return forms;
}

/** Each verb under the start that all its forms share. An index of the forms themselves takes a second to make. */
const verbsByStem = oncePerLanguage((language) => {
  const verbs = verbsOf(language);
  const lemmas = verbs ? new Set([...verbs.dictionary.keys(), ...verbs.exceptions.keys()]) : [];
  return groupBy(
    [...lemmas].map((lemma) => ({ lemma, forms: allVerbForms(language, lemma) })),
    ({ lemma, forms }) => {
      let stem = lemma;
      for (const form of forms) while (!form.startsWith(stem)) stem = stem.slice(0, -1);
      return stem;
    },
  );
});

/** No form is longer, so a longer text is not taken apart. */
const LONGEST_FORM = 40;

export function infinitivesOf(language: string, form: string): string[] {
  const byStem = verbsByStem(language);
  const infinitives: string[] = [];
  for (let length = 0; length <= Math.min(form.length, LONGEST_FORM); length++) {
    for (const { lemma, forms } of byStem.get(form.slice(0, length)) ?? [])
      if (forms.includes(form)) infinitives.push(lemma);
  }
  return infinitives;
}
