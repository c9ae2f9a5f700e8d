import type { Pos } from '../rdf/parts-of-speech.js';

// What callers pass in. All of it is part of the library's interface.

export interface LexiconFilter {
  /** `id`, `id:version`, `*` or a glob of either; several in a list, or apart by spaces. */
  lexicon?: string | readonly string[] | undefined;
  /** A BCP 47 tag in any case. `pt` also matches `pt-BR`. */
  lang?: string | undefined;
}

export interface Filter extends LexiconFilter {
  /** A letter or a word: `n` or `noun`. Adjectives include satellites. */
  pos?: string | undefined;
}

export interface LemmaCandidate {
  lemma: string;
  /** Without one, the lemma may be of any part of speech. */
  pos?: Pos | undefined;
}

/** Proposes lemmas for a form in a language. Those that no lexicon has are dropped, so it may guess freely. */
export type Lemmatizer = (form: string, lang: string) => Iterable<LemmaCandidate>;

/** Each way of finding a word other than by its exact lemma. All are on by default. */
export interface MatchOptions {
  /** Search inflected and variant forms too. */
  forms?: boolean | undefined;
  /** Ignore case, and accents that the query leaves out. */
  normalize?: boolean | undefined;
  /** Another lemmatizer in place of Morphy and the other languages' rules, or false for none. */
  lemmatizer?: Lemmatizer | false | undefined;
}

export interface WordnetOptions extends LexiconFilter, MatchOptions {
  /** The lexicons from which all others borrow relations, in place of the usual choice; `[]` for none. */
  expand?: string | readonly string[] | undefined;
}

export interface SearchOptions extends Filter, MatchOptions {}

export interface SynsetSearchOptions extends SearchOptions {
  ili?: string | undefined;
}

export interface SuggestOptions extends Filter {
  /** The most words to give. */
  limit?: number | undefined;
}

/** One relation name or several. */
export type RelationNames = string | readonly string[];

export type PartKind = 'part' | 'member' | 'substance' | 'portion' | 'location';

export type DomainKind = 'topic' | 'region' | 'usage';

export interface DepthOptions {
  /** The most links to follow; by default, all. */
  depth?: number | undefined;
}

export interface RootOptions {
  /** Puts one synset, with the id `*ROOT*`, above every root, so that any two synsets are connected. */
  simulateRoot?: boolean | undefined;
}

export interface PathOptions extends RootOptions {
  /** The most paths to give, 1,000 by default: each further diamond in a taxonomy doubles them. */
  limit?: number | undefined;
}
