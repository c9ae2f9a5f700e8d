import { type Message, message } from '../base/messages/phrase.js';
import { type Key, languageOf, textOf } from '../rdf/keys.js';
import { dct, lexinfo, lg, ontolex, rdfs } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';
import { type Grammar, grammarOf, PERSONS, withArticle } from './grammar/grammar.js';

export interface GrammarTable {
  /** "Declension" or "Conjugation". */
  caption: string;
  /** Of the forms. */
  language: string;
  /** Of the headers of rows and columns. */
  headerLanguage: string;
  columns: string[];
  rows: { header: string; cells: string[] }[];
}

export interface EntryAnnotations {
  /** `source` reads on from the level: "B1, estimated from word frequency". */
  level: { level: string; source: Message; isEstimate: boolean } | null;
  frequencyRank: number | null;
  gender: string | null;
  tables: GrammarTable[];
}

/** What Lemongrove adds to an entry, for people to read. */
export function describeAnnotations(store: Store, entry: Key): EntryAnnotations {
  const level = store.object(entry, lg('cefrLevel'));
  const source = store.object(entry, lg('levelSource')) ?? '';
  const rank = store.object(entry, lg('frequencyRank'));
  return {
    level: level
      ? { level: textOf(level), source: describeSource(store, source), isEstimate: source === lg('Estimate') }
      : null,
    frequencyRank: rank ? Number(textOf(rank)) : null,
    gender: store.object(entry, lexinfo('gender'))?.split('#')[1] ?? null,
    tables: readTables(store, entry),
  };
}

function describeSource(store: Store, source: Key): Message {
  if (source === lg('Estimate')) return message('level.estimate');
  if (source === lg('Starter')) return message('level.starter');
  const name = store.object(source, dct('title')) ?? store.object(source, rdfs('label'));
  return message('level.listed', { list: name ? textOf(name) : source });
}

function readTables(store: Store, entry: Key): GrammarTable[] {
  const lemma =
    store.object(store.object(entry, ontolex('canonicalForm')) ?? '', ontolex('writtenRep')) ?? '';
  const language = languageOf(lemma);
  const grammar = grammarOf(language);
  if (grammar === undefined) return [];
  const forms = store
    .objects(entry, ontolex('otherForm'))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map(
      (form): Features =>
        new Map(store.match({ subject: form }).map(([, predicate, object]) => [predicate, object])),
    );
  const article = store.object(entry, lg('definiteArticle'));
  const table = article
    ? { ...declensionTable(withArticle(textOf(article), textOf(lemma)), forms), headerLanguage: 'en' }
    : { ...conjugationTable(grammar, forms), headerLanguage: language };
  return table.columns.length > 0 ? [{ ...table, language }] : [];
}

/** A form's objects by predicate. */
type Features = ReadonlyMap<Key, Key>;
type Cells = Pick<GrammarTable, 'caption' | 'columns' | 'rows'>;

function declensionTable(singular: string, forms: readonly Features[]): Cells {
  const plurals = forms.filter((form) => form.has(lg('definiteArticle'))).map(spell);
  const rows = [{ header: 'singular', cells: [singular] }];
  if (plurals.length > 0) rows.push({ header: 'plural', cells: [plurals.join(', ')] });
  return { caption: 'Declension', columns: ['with its article'], rows };
}

function conjugationTable({ tenses, persons }: Grammar, forms: readonly Features[]): Cells {
  const find = (features: Record<string, string>): Features | undefined =>
    forms.find((form) =>
      Object.entries(features).every(([name, value]) => form.get(lexinfo(name)) === lexinfo(value)),
    );
  const given = tenses.filter(({ mood, tense }) => find({ mood, tense }));
  const rows = PERSONS.map(({ person, number }, row) => ({
    header: persons[row] ?? '',
    cells: given.map(({ mood, tense }) => spell(find({ mood, tense, person, number }))),
  }));
  return { caption: 'Conjugation', columns: given.map(({ label }) => label), rows };
}

function spell(form: Features | undefined): string {
  const article = form?.get(lg('definiteArticle'));
  return withArticle(article && textOf(article), textOf(form?.get(ontolex('writtenRep')) ?? ''));
}
