import { isGraphKey } from '../../rdf/iris.js';
import { type Key, languageOf, textOf } from '../../rdf/keys.js';
import { ontolex } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { type InflectedForm, readInflectedForms } from './annotated-forms.js';
import { type Grammar, grammarOf, PERSONS } from './grammar.js';

export interface ConjugationTable {
  language: string;
  /** The tenses, and the persons that head the rows, in the language itself. */
  columns: string[];
  rows: { header: string; cells: string[] }[];
  participle: { label: string; text: string } | null;
}

export interface FormTables {
  conjugation: ConjugationTable | null;
  /** The forms that an annotation gives, and that are neither in that table nor a noun's plain plural. */
  others: InflectedForm[];
}

/** Arranges the forms that the graphs of annotations give an entry. */
export function readFormTables(store: Store, entry: Key, shown: readonly string[] = []): FormTables {
  const forms = readInflectedForms(store, entry).filter(({ graph }) => isGraphKey(graph));
  if (forms.length === 0) return { conjugation: null, others: [] };
  const written =
    store.object(store.object(entry, ontolex('canonicalForm')) ?? '', ontolex('writtenRep')) ?? '';
  const language = languageOf(written);
  const grammar = grammarOf(language);
  const used = new Set<InflectedForm>();
  const spell = (wanted: Record<string, string>): string => {
    const fitting = forms.filter(({ features }) => hasJust(features, wanted));
    for (const form of fitting) used.add(form);
    return [...new Set(fitting.map(({ text }) => text))].join(', ');
  };
  const conjugation = grammar ? conjugationTable(language, grammar, spell) : null;
  const isShown = ({ text, features }: InflectedForm): boolean =>
    features.case === undefined && (text === textOf(written) || shown.includes(text)) && !features.person;
  return { conjugation, others: forms.filter((form) => !used.has(form) && !isShown(form)) };
}

function conjugationTable(
  language: string,
  { tenses, persons, participle: label }: Grammar,
  spell: (features: Record<string, string>) => string,
): ConjugationTable | null {
  const columns = tenses
    .map(({ label, mood, tense }) => ({ label, cells: PERSONS.map((row) => spell({ mood, tense, ...row })) }))
    .filter(({ cells }) => cells.some(Boolean));
  if (columns.length === 0) return null;
  const text = spell({ verbFormMood: 'participle', tense: 'past' });
  return {
    language,
    columns: columns.map((column) => column.label),
    rows: persons
      .map((header, row) => ({ header, cells: columns.map(({ cells }) => cells[row] ?? '') }))
      .filter(({ cells }) => cells.some(Boolean)),
    participle: text ? { label, text } : null,
  };
}

/** A form with a further feature, such as an aspect or a voice, belongs to another table. */
function hasJust(features: Record<string, string>, wanted: Record<string, string>): boolean {
  const names = Object.keys(features);
  return (
    names.length === Object.keys(wanted).length && names.every((name) => features[name] === wanted[name])
  );
}
