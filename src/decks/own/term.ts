import type { Key } from '../../rdf/keys.js';

/** What a learner can write about a word, with the most characters of each. */
export const TERM_FIELDS = {
  word: 300,
  translation: 2000,
  definition: 2000,
  example: 2000,
  reading: 300,
  note: 2000,
} as const;

export type TermField = keyof typeof TERM_FIELDS;

export const TERM_FIELD_NAMES = Object.keys(TERM_FIELDS) as [TermField, ...TermField[]];

/** A term of a learner's own deck. With a translation or a definition, its word is exactly as it was written. */
export interface OwnTerm extends Partial<Record<Exclude<TermField, 'word'>, string | undefined>> {
  word: string;
  /** The Interlingual Index's IRI, or else the synset. A term without one stands alone. */
  concept?: Key | undefined;
}

/** Primary language tags. A deck without a `translationLanguage` takes its meanings from the lexicons. */
export interface DeckLanguages {
  language: string;
  translationLanguage: string | null;
}

/** What the learner says that a term means. Undefined where that is left to the lexicons. */
export function ownMeaningOf({ translation, definition }: OwnTerm): string | undefined {
  return translation ?? definition;
}

/** Equal for two terms that say the same. */
export function nameOfTerm(term: OwnTerm): string {
  const texts = TERM_FIELD_NAMES.map((field) => term[field] ?? '');
  return [...texts, ownMeaningOf(term) === undefined ? term.concept : ''].join('\n');
}
