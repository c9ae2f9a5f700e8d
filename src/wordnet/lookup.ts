import { matchesLanguage } from '../rdf/languages.js';
import { basePos, POS_NAMES } from '../rdf/parts-of-speech.js';
import { detachSuffixes, type LemmaCandidate, type Lemmatizer } from './morphy.js';
import { compareText } from './resource.js';
import type { Scope, ScopedForm } from './scope.js';
import { searchKey } from './search-index.js';
import type { Word } from './word.js';

/** From the best to the worst. */
export const MATCH_KINDS = ['exact', 'form', 'normalized', 'lemmatized'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

export interface Match {
  readonly word: Word;
  readonly match: MatchKind;
  /** The word's form that was matched. */
  readonly form: string;
}

/** Each way of finding a word other than by its exact lemma. All are on by default. */
export interface SearchOptions {
  /** Search inflected and variant forms too. */
  forms?: boolean | undefined;
  /** Ignore case, and accents that the query leaves out. */
  normalize?: boolean | undefined;
  /** Another lemmatizer in place of Morphy, or false for none. */
  lemmatizer?: Lemmatizer | false | undefined;
}

const POS_ORDER = Object.keys(POS_NAMES);

/** The words that a text may stand for, each once, the best matches first. */
export function lookUp(
  scope: Scope,
  query: string,
  { forms = true, normalize = true, lemmatizer }: SearchOptions,
): Match[] {
  const text = query.trim();
  const hits: { found: ScopedForm; match: MatchKind }[] = [];
  for (const found of scope.forms(text)) {
    if (!found.isLemma && !forms) continue;
    if (found.text === text || found.text === query)
      hits.push({ found, match: found.isLemma ? 'exact' : 'form' });
    else if (normalize && hasAccentsOf(found.text, text)) hits.push({ found, match: 'normalized' });
  }
  for (const { lemma, pos, accepts } of lemmatizer === false
    ? []
    : proposeLemmas(scope, text, normalize, lemmatizer)) {
    for (const found of scope.forms(lemma)) {
      if (!found.isLemma || !accepts(found.language) || basePos(pos ?? found.pos) !== basePos(found.pos))
        continue;
      if (normalize ? hasAccentsOf(found.text, lemma) : found.text === lemma)
        hits.push({ found, match: 'lemmatized' });
    }
  }
  hits.sort(
    (a, b) =>
      MATCH_KINDS.indexOf(a.match) - MATCH_KINDS.indexOf(b.match) || compareForms(scope, a.found, b.found),
  );
  const matches: Match[] = [];
  for (const { found, match } of hits) {
    const word = scope.catalog.word(found.entry, found.source);
    if (!matches.some((earlier) => earlier.word.equals(word)))
      matches.push({ word, match, form: found.text });
  }
  return matches;
}

/** Lemmas before other forms; then by lexicon and part of speech; then "polish" before "Polish". */
function compareForms({ named }: Scope, a: ScopedForm, b: ScopedForm): number {
  return (
    Number(b.isLemma) - Number(a.isLemma) ||
    named.indexOf(a.source) - named.indexOf(b.source) ||
    POS_ORDER.indexOf(basePos(a.pos)) - POS_ORDER.indexOf(basePos(b.pos)) ||
    compareText(b.text, a.text) ||
    compareText(a.entry, b.entry)
  );
}

/** An accent that is typed is meant: `sonar` finds `soñar`, but `soñar` does not find `sonar`. */
export function hasAccentsOf(form: string, query: string): boolean {
  const wanted = accentsOf(query);
  return wanted.length === 0 || wanted.every((accent) => accentsOf(form).includes(accent));
}

/** Each combining mark, with the place of its letter. */
function accentsOf(text: string): string[] {
  const decomposed = text.normalize('NFKD');
  return [...decomposed.matchAll(/\p{M}/gu)].map(
    ({ 0: mark, index }) => `${searchKey(decomposed.slice(0, index)).length}${mark}`,
  );
}

interface Proposal extends LemmaCandidate {
  /** Whether it holds for words of a language. */
  accepts(language: string): boolean;
}

function proposeLemmas(
  scope: Scope,
  text: string,
  normalize: boolean,
  lemmatizer: Lemmatizer | undefined,
): Proposal[] {
  if (lemmatizer === undefined) {
    return guessEnglishLemmas(scope, normalize ? text.toLowerCase() : text).map((found) => ({
      ...found,
      accepts: isEnglish,
    }));
  }
  return [...new Set(scope.graphs.map(({ lexicon }) => lexicon.language))].flatMap((lang) =>
    [...lemmatizer(text, lang)].map((found) => ({
      ...found,
      accepts: (tag: string) => matchesLanguage(tag, lang),
    })),
  );
}

function isEnglish(language: string): boolean {
  return matchesLanguage(language, 'en');
}

/** As in Princeton's Morphy, "boss" and "as" are no plurals, and a phrase may inflect its first word: "gave up". */
function guessEnglishLemmas(scope: Scope, text: string): LemmaCandidate[] {
  const guesses: LemmaCandidate[] = text.length <= 2 || text.endsWith('ss') ? [] : detachSuffixes(text);
  const gap = text.search(/[ _]/);
  if (gap === -1) return guesses;
  const heads = findLemmas(scope, text.slice(0, gap)).filter(({ lemma }) => lemma !== text.slice(0, gap));
  return [...guesses, ...heads.map(({ lemma, pos }) => ({ lemma: lemma + text.slice(gap), pos }))];
}

/** Morphy over the lexicons in scope, whose other forms are its exceptions. Its rules apply to English alone. */
export function findLemmas(scope: Scope, form: string): LemmaCandidate[] {
  const listed = scope
    .forms(form)
    .filter(({ text }) => text === form)
    .sort((a, b) => compareForms(scope, a, b))
    .map(({ entry, source, pos, isLemma }) => ({
      lemma: isLemma ? form : scope.catalog.word(entry, source).lemma,
      pos,
    }));
  const regular = detachSuffixes(form, scope.pos).filter(({ lemma, pos }) =>
    scope
      .forms(lemma)
      .some(
        (found) =>
          found.isLemma && found.text === lemma && basePos(found.pos) === pos && isEnglish(found.language),
      ),
  );
  return [...listed, ...regular];
}
