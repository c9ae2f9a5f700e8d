import { readFileSync } from 'node:fs';
import { dependencyPath } from '../../base/package.js';
import { type Endings, oncePerLanguage, readLanguageFile } from '../../languages/language-data.js';
import { graphKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';

// Features are named as in LexInfo. CONTRIBUTING.md describes the files in data/grammar.

export const GENDERS = { m: 'masculine', f: 'feminine', n: 'neuter' } as const;

export type Gender = (typeof GENDERS)[keyof typeof GENDERS];
export type GrammaticalNumber = 'singular' | 'plural';

/** The rows of a conjugation table. `cell` is the row's key in a verb dictionary. */
export const PERSONS = [
  { cell: 'S1', person: 'firstPerson', number: 'singular' },
  { cell: 'S2', person: 'secondPerson', number: 'singular' },
  { cell: 'S3', person: 'thirdPerson', number: 'singular' },
  { cell: 'P1', person: 'firstPerson', number: 'plural' },
  { cell: 'P2', person: 'secondPerson', number: 'plural' },
  { cell: 'P3', person: 'thirdPerson', number: 'plural' },
] as const;

export interface Tense {
  id: string;
  /** In the language itself. */
  label: string;
  mood: string;
  tense: string;
  /** Where the verb dictionary keeps it. */
  path: [mood: string, tense: string];
  /** For a tense whose six forms always share one stem. */
  endings?: string;
  /** For each row, the endings that a learner might put on the stem: right for some verb, or misspelt. */
  mistakes: string[];
}

type DictionaryFile = [dependency: string, path: string];

export interface NounRules {
  dictionary: DictionaryFile;
  /** The dictionary is believed about a gender only for words with such an ending, or in this list. */
  confirmed: Partial<Record<Gender, { ending: string; words: string }>>;
  /** And about a plural only where it is one of these. */
  plurals: Partial<Record<Gender, Endings>>;
  /** The plurals that a learner might make. Every rule that fits counts. */
  mistakes: Endings;
  /** Second plurals, old or foreign, that the dictionary lacks. None is offered as a mistake. */
  rarePlurals: string;
  doubtful: string;
  withoutPlural: string;
  /** A gender's letter and any plurals: `m braccia/f bracci`. */
  exceptions: Record<string, string>;
  /** The same for each meaning, by its ILI id and a hint, of a noun whose gender or plural depends on it. */
  senses?: Record<string, Record<string, string>>;
}

export interface VerbRules {
  dictionary: DictionaryFile;
  /** A pattern for what follows the stem in an infinitive. */
  infinitive: string;
  /** A pattern for the verbs that get no table. */
  doubtful: string;
  /** Six forms for each tense id, and under `other` any that serve only to recognise the verb. */
  exceptions: Record<string, Record<string, string>>;
}

interface GrammarFile {
  /** The ids, in `data/credits.json`, of the dictionaries. */
  credits: string[];
  /** The first that fits counts. `before` is a pattern for the start of the word. */
  articles: { gender: Gender; number: GrammaticalNumber; before?: string; article: string }[];
  /** The pronoun of each row of `PERSONS`. */
  persons: string[];
  /** The first is given for every verb, the others for common verbs. */
  tenses: Tense[];
  nouns: NounRules;
  verbs: VerbRules;
}

export interface Grammar extends GrammarFile {
  genders: Gender[];
}

export function grammarKey(lexiconId: string): Key {
  return graphKey(`grammar-${lexiconId}`);
}

export const grammarOf: (language: string) => Grammar | undefined = oncePerLanguage((language) => {
  const file = readLanguageFile<GrammarFile>('grammar', language);
  return file && { ...file, genders: [...new Set(file.articles.map(({ gender }) => gender))] };
});

/** The article that a word would take if it had this gender and number: `lo` for "zio", `l'` for "amica". */
export function definiteArticle(
  language: string,
  word: string,
  gender: Gender,
  number: GrammaticalNumber = 'singular',
): string | undefined {
  return grammarOf(language)?.articles.find(
    (rule) =>
      rule.gender === gender &&
      rule.number === number &&
      new RegExp(`^(?:${rule.before ?? ''})`, 'iu').test(word),
  )?.article;
}

/** The article of a noun with these genders: "el/la" for two. With none, the one that all genders share, if any. */
export function articleFor(
  language: string,
  word: string,
  genders: readonly Gender[],
  number: GrammaticalNumber,
): string | undefined {
  const possible = genders.length > 0 ? genders : (grammarOf(language)?.genders ?? []);
  const articles = [
    ...new Set(possible.flatMap((gender) => definiteArticle(language, word, gender, number) ?? [])),
  ];
  return genders.length > 0 || articles.length === 1 ? articles.join('/') || undefined : undefined;
}

/** "lo zio", but "l'amica". */
export function withArticle(article: string | undefined, word: string): string {
  if (article === undefined) return word;
  return article.endsWith("'") ? article + word : `${article} ${word}`;
}

export function readDictionary<Entry>([dependency, path]: DictionaryFile): Map<string, Entry> {
  return new Map(Object.entries(JSON.parse(readFileSync(dependencyPath(dependency, path), 'utf8'))));
}
