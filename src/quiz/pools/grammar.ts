import { groupBy } from '../../base/grouping.js';
import { conjugate } from '../../languages/verbs/conjugator.js';
import { type Key, textOf } from '../../rdf/keys.js';
import { lexinfo } from '../../rdf/vocabulary.js';
import type { Solution } from '../../sparql/prepared.js';
import { grammarOf, PERSONS } from '../../teaching/grammar/grammar.js';
import type { Source } from './source.js';
import { readWords } from './words.js';

export interface Noun {
  /** For a noun of either gender, both, which equals neither. */
  gender: Key;
  isPluralOnly: boolean;
  article: string | undefined;
  plurals: { text: string; article: string | undefined }[];
}

export interface Verb {
  /** Six forms for each tense id. */
  tables: Record<string, string[]>;
  /** The same with every variant, for the tenses in which a form has one: "paie", "paye". */
  variants: Record<string, string[][]>;
}

/** By entry. */
export async function buildNouns(source: Source, language: string): Promise<Map<Key, Noun>> {
  type NounRow = Solution<'entry' | 'gender', 'number' | 'article' | 'plural' | 'pluralArticle'>;
  const nouns = new Map<Key, Noun>();
  const asked = await askedEntries(source, language, 'noun');
  const byEntry = groupBy(await source.selectIn<NounRow>(language, 'nouns'), ({ entry }) => entry);
  for (const [entry, rows] of byEntry) {
    if (!asked.has(entry)) continue;
    const [{ number, article }] = rows as [NounRow];
    const plurals = rows.flatMap(({ plural, pluralArticle }) =>
      plural ? [{ text: textOf(plural), article: pluralArticle && textOf(pluralArticle) }] : [],
    );
    nouns.set(entry, {
      gender: [...new Set(rows.map(({ gender }) => gender))].sort().join(' '),
      isPluralOnly: number === lexinfo('plural'),
      article: article && textOf(article),
      plurals: plurals.filter(({ text }, at) => plurals.findIndex((other) => other.text === text) === at),
    });
  }
  return nouns;
}

/** By entry. */
export async function buildVerbs(source: Source, language: string): Promise<Map<Key, Verb>> {
  type FormRow = Solution<'entry' | 'text' | 'mood' | 'tense' | 'person' | 'number'>;
  const verbs = new Map<Key, Verb>();
  const asked = await askedEntries(source, language, 'verb');
  const byEntry = groupBy(await source.selectIn<FormRow>(language, 'conjugations'), ({ entry }) => entry);
  for (const [entry, rows] of byEntry) {
    const lemma = asked.get(entry);
    if (lemma === undefined) continue;
    const verb: Verb = { tables: {}, variants: {} };
    const conjugation = conjugate(language, lemma);
    for (const { id, mood, tense } of grammarOf(language)?.tenses ?? []) {
      const ofTense = rows.filter((row) => row.mood === lexinfo(mood) && row.tense === lexinfo(tense));
      const usual = conjugation?.table(id) ?? [];
      const cells = PERSONS.map(({ person, number }, at) => {
        const fitting = ofTense.filter(
          (row) => row.person === lexinfo(person) && row.number === lexinfo(number),
        );
        const texts = fitting.map(({ text }) => textOf(text));
        // The key is a form that our rules give, whatever an added file has beside it.
        const known = (usual[at] ?? []).filter((text) => texts.includes(text));
        return known.length > 0 ? [...new Set([...known, ...texts])] : [];
      });
      if (cells.some((cell) => cell.length === 0)) continue;
      verb.tables[id] = cells.map(([first]) => first as string);
      if (cells.some((cell) => cell.length > 1)) verb.variants[id] = cells;
    }
    verbs.set(entry, verb);
  }
  return verbs;
}

/** The same two, for a pool that is built on them. */
export function readNouns(source: Source, language: string): Promise<Map<Key, Noun>> {
  return source.read({ name: 'nouns', parameters: [language] }, () => buildNouns(source, language));
}

export function readVerbs(source: Source, language: string): Promise<Map<Key, Verb>> {
  return source.read({ name: 'verbs', parameters: [language] }, () => buildVerbs(source, language));
}

/** The lemma of each entry that may be asked. */
async function askedEntries(
  source: Source,
  language: string,
  pos: 'noun' | 'verb',
): Promise<Map<Key, string>> {
  return new Map((await readWords(source, language, pos)).map(({ entry, text }) => [entry, text]));
}
