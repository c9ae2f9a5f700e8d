import { readFileSync } from 'node:fs';
import { packagePath } from '../base/package.js';
import { iliKey, parseKey, resourceKey } from '../rdf/iris.js';
import type { Key } from '../rdf/keys.js';
import type { Pos } from '../rdf/parts-of-speech.js';
import { parseTable } from './table.js';
import { findPrincetonConcept } from './wndb/princeton.js';

/** The languages that have a word for every row. English has WordNet's, but for the starter's own concepts. */
export const STARTER_LANGUAGES = ['it', 'es', 'fr', 'de'] as const;
export const COURSE_LANGUAGES = [...STARTER_LANGUAGES, 'en'] as const;
export type CourseLanguage = (typeof COURSE_LANGUAGES)[number];

/** Raise it with any change to `data/starter`, and list the edition that was released in `ingest/upgrade`. */
export const STARTER_EDITION = 2;

const TABLES = ['nouns', 'verbs', 'adjectives', 'adverbs', 'expressions'];

export interface StarterRow {
  /** A WordNet 3.0 offset with its letter, or `own-` and a name for a concept of the starter's own. */
  synset: string;
  pos: Pos;
  ili: string | undefined;
  /** The ILI id's IRI, or else the English synset. */
  concept: Key;
  topic: string;
  /** An emoji, or nothing. */
  picture: string;
  /** The English word is the member of the synset that the row translates. */
  words: Record<CourseLanguage, { lemma: string; level: string }>;
}

export interface StarterText {
  gloss: string;
  /** The word is in square brackets. */
  example: string;
}

function readTables(...folder: string[]): ((column: string) => string)[] {
  return TABLES.flatMap((name) => {
    const file = { path: packagePath('data', 'starter', ...folder, `${name}.tsv`), name: `${name}.tsv` };
    const [header, ...rows] = parseTable(file, readFileSync(file.path, 'utf8'), { delimiter: '\t' });
    return rows.map(
      ({ cells }) =>
        (column: string) =>
          cells[header?.cells.indexOf(column) ?? -1] ?? '',
    );
  });
}

/** The rows without their concepts, which take a pass over WordNet to find. */
export function readStarterTable(): Omit<StarterRow, 'concept' | 'pos' | 'ili'>[] {
  return readTables().map((cell) => ({
    synset: cell('synset'),
    topic: cell('topic'),
    picture: cell('picture'),
    words: Object.fromEntries(
      COURSE_LANGUAGES.map((tag) => [tag, { lemma: cell(tag), level: cell(`${tag}_level`) }]),
    ) as StarterRow['words'],
  }));
}

export function readStarterRows(): StarterRow[] {
  return readStarterTable().map((row): StarterRow => {
    const { synset } = row;
    if (synset.startsWith('own-'))
      return { ...row, pos: 'x', ili: undefined, concept: resourceKey('starter-en', `starter-en-${synset}`) };
    const [offset = '', letter] = synset.split('-');
    const { pos, ili } = findPrincetonConcept(offset, letter as Pos) ?? {};
    if (!pos || !ili)
      throw new Error(`The starter lexicon names ${synset}, which WordNet 3.0 does not have.`);
    return { ...row, pos, ili, concept: iliKey(ili) };
  });
}

/** Gives the gloss and the example of a row in one language. */
export function readStarterTexts(): (synset: string, language: CourseLanguage) => StarterText | undefined {
  const texts = new Map(
    readTables('texts').map((cell) => [
      `${cell('synset')} ${cell('language')}`,
      { gloss: cell('gloss'), example: cell('example') },
    ]),
  );
  return (synset, language) => texts.get(`${synset} ${language}`);
}

export function withoutBrackets(example: string): string {
  return example.replace(/[[\]]/g, '');
}

/** Whether a key is that of a starter lexicon, or of anything in one. */
export function isInStarter(key: Key): boolean {
  const lexicon = parseKey(key)?.lexicon;
  return COURSE_LANGUAGES.some((language) => lexicon === `starter-${language}`);
}
