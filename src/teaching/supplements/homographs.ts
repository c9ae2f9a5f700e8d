import type { RowForm, RowSound, SupplementRow } from '../../formats/supplements/rows.js';

export interface WordFacts {
  genders: string[];
  isPluralOnly: boolean;
  forms: RowForm[];
  sounds: RowSound[];
}

/**
 * What holds for an entry, whichever of a file's homographs it is. Nothing says which senses are "der See" and which
 * "die See", so where homographs differ, the entry gets no gender or sound, and forms without their features.
 */
export function agreeOn(rows: readonly SupplementRow[]): WordFacts {
  const ofKind = (kind: SupplementRow['kind']): SupplementRow[] => rows.filter((row) => row.kind === kind);
  const entries = ofKind('whole').length > 0 ? ofKind('whole') : ofKind('minor');
  const [genders = [], ...others] = (entries.length > 0 ? entries : ofKind('form')).flatMap((row) =>
    row.genders ? [row.genders] : [],
  );
  const tables = entries.map(({ forms }) => forms).filter((forms) => forms.length > 0);
  const isShared = (form: RowForm): boolean =>
    tables.every((table) => table.some((other) => implies(other, form)));
  const listed = tables
    .flat()
    .map((form) => (tables.length === 1 || isShared(form) ? form : withoutFeatures(form)));
  const texts = new Set(listed.map(({ text }) => text));
  const single = ofKind('form').flatMap(({ forms }) => forms.filter(({ text }) => !texts.has(text)));
  return {
    genders: others.every((other) => `${other}` === `${genders}`) ? genders : [],
    isPluralOnly: entries.length > 0 && entries.every(({ isPluralOnly }) => isPluralOnly),
    // A table is the better witness of what stands in its cells.
    forms: [...listed, ...(tables.length > 0 || entries.length > 1 ? single.map(withoutFeatures) : single)],
    sounds: agreeOnSounds(entries),
  };
}

/** Whether one form says all that another does: "Fuchses, genitive singular" and "Fuchses, genitive". */
export function implies(one: RowForm, other: RowForm): boolean {
  return (
    one.text === other.text &&
    Object.entries(other.features).every(([name, value]) => one.features[name] === value)
  );
}

export function withoutFeatures({ text }: RowForm): RowForm {
  return { text, features: {} };
}

/** Every reading is kept, since a page can list them and a card shows one only if it is alone. */
function agreeOnSounds(entries: readonly SupplementRow[]): RowSound[] {
  const [first = [], ...others] = entries.map(({ sounds = [] }) =>
    sounds.filter(({ notation }) => notation === 'IPA'),
  );
  const readings = entries.flatMap(({ sounds = [] }) => sounds.filter(({ notation }) => notation !== 'IPA'));
  return [
    ...new Map(readings.map((sound) => [sound.text, sound])).values(),
    ...first.filter(({ text }) => others.every((sounds) => sounds.some((sound) => sound.text === text))),
  ];
}
