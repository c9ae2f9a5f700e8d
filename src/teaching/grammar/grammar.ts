import {
  type Endings,
  oncePerLanguage,
  readLanguageFile,
  splitPhrases,
} from '../../languages/language-data.js';
import { graphKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';

// The files in data/grammar. Features are named as in LexInfo, and every pattern is a regular expression.

export const GENDERS = { m: 'masculine', f: 'feminine', n: 'neuter' } as const;

export type Gender = (typeof GENDERS)[keyof typeof GENDERS];
export type GrammaticalNumber = 'singular' | 'plural';

/** The rows of a conjugation table. */
export const PERSONS = [
  { person: 'firstPerson', number: 'singular' },
  { person: 'secondPerson', number: 'singular' },
  { person: 'thirdPerson', number: 'singular' },
  { person: 'firstPerson', number: 'plural' },
  { person: 'secondPerson', number: 'plural' },
  { person: 'thirdPerson', number: 'plural' },
] as const;

export interface Tense {
  /** Its name in data/verbs. */
  id: string;
  /** In the language itself. */
  label: string;
  mood: string;
  tense: string;
  /** For each row, the endings that a learner might put on the stem: right for some verb, or misspelt. */
  mistakes: string[];
  /** How a learner might change the stem, as other verbs do. Every rule that fits counts. */
  stemMistakes?: Endings;
}

export type DictionaryFile = [dependency: string, path: string];

export interface NounRules {
  /** By genders and a plural: `m ¨e`, `m/f`. The plural names a rule of `plurals`, or is `none` or `only`. */
  listed: Record<string, string>;
  /** Genders and whole plurals, which may have a gender of their own: `m braccia/f bracci`. */
  exceptions: Record<string, string>;
  /** The same for each meaning, by its ILI id and a hint, of a noun whose gender or plural depends on it. */
  senses: Record<string, Record<string, string>>;
  /** For the nouns that are in none of those. Without it, `confirmed` alone gives their gender. */
  dictionary?: DictionaryFile;
  /** A gender is believed only for words with such an ending, or in this list. */
  confirmed: Partial<Record<Gender, { ending: string; words?: string }>>;
  /** By gender, the regular plurals, with which the dictionary must agree. Other names serve `listed`. */
  plurals: Record<string, Endings>;
  /** Words, and a pattern, for the unlisted nouns that get no grammar. */
  doubtful?: string;
  doubtfulEndings?: string;
  /** A phrase whose second word is one of these declines as its first word does. */
  prepositions?: string;
  /** What may join two nouns into one that declines as the second does. */
  compoundLinks?: string;
  withoutPlural?: string;
  withoutArticle: string;
  /** Nouns that have another gender too, for some speakers or in a rare meaning. Theirs is never asked. */
  ambiguous: string;
  /** The plurals that a learner might make. Every rule that fits counts. */
  mistakes: Endings;
  /** The same, made from the right plural. */
  pluralMistakes?: Endings;
  /** If given, a plural that is spelt like its singular is asked only where it matches this pattern. */
  unchanging?: string;
  /** The other cases of a singular, by gender, and of a `plural`. None is offered as a mistake. */
  caseEndings?: Record<string, Endings>;
  /** Second plurals: old, foreign or colloquial. None is offered as a mistake. */
  rarePlurals?: string;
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
  /** The name of the past participle, in the language itself. */
  participle: string;
  /** Letters whose accent makes another form, where elsewhere it would make a misspelling of the same one. */
  distinctLetters?: string;
  /** Whether irregular verbs have old regular forms too, which must not be offered as mistakes. */
  hasRareVariants?: boolean;
  /** Forms that are in use though no rule gives them, and so are no mistakes either. */
  rareVerbForms?: string;
  /** Dictionaries that were drawn from a corpus, and a pattern for the verbs that they miss all the same. */
  attested?: { nouns: DictionaryFile; verbs: DictionaryFile; gaps: string };
  nouns: NounRules;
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

const articlesOf = oncePerLanguage((language) => {
  const grammar = grammarOf(language);
  return {
    rules: grammar?.articles.map((rule) => ({
      ...rule,
      start: new RegExp(`^(?:${rule.before ?? ''})`, 'iu'),
    })),
    bare: new Set(splitPhrases(grammar?.nouns.withoutArticle)),
  };
});

/** The article that a word would take if it had this gender and number: `lo` for "zio", `l'` for "amica". */
export function definiteArticle(
  language: string,
  word: string,
  gender: Gender,
  number: GrammaticalNumber = 'singular',
): string | undefined {
  const { rules, bare } = articlesOf(language);
  if (bare.has(word)) return undefined;
  return rules?.find((rule) => rule.gender === gender && rule.number === number && rule.start.test(word))
    ?.article;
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

/** Whether a noun's gender or plural depends on its meaning. */
export function isHomograph(language: string, lemma: string): boolean {
  return Object.hasOwn(grammarOf(language)?.nouns.senses ?? {}, lemma);
}
