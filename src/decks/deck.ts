import type { Key } from '../rdf/keys.js';

export const CATEGORIES = ['everyday', 'topics', 'media'] as const;

export type Category = (typeof CATEGORIES)[number];

export interface Term {
  word: string;
  /** The Interlingual Index's IRI, which outlives any one wordnet; or else the synset. */
  concept: Key;
}

/** What a deck's maker decides. Its coverage follows from the lexicons. */
export interface DeckContent {
  id: string;
  title: string;
  description?: string | undefined;
  category: Category;
  sourceLanguage: string;
  terms: readonly Term[];
}
