import { compareText } from '../../base/compare.js';
import { matchesLanguage } from '../../rdf/languages.js';
import { basePos, POS_NAMES } from '../../rdf/parts-of-speech.js';
import { searchKey } from '../indexes/search-index.js';
import type { LemmaCandidate, MatchOptions } from '../options.js';
import { findAfterLeadingWord, findByRules, findWithLeadingWord, type Sameness } from './inflected.js';
import { detachSuffixes } from './morphy.js';
import type { Match, MatchKind } from './results.js';
import type { ScopedForm, SearchScope } from './scope.js';

/** From the best to the worst. */
export const MATCH_KINDS = ['exact', 'form', 'normalized', 'lemmatized'] as const satisfies MatchKind[];

const POS_ORDER = Object.keys(POS_NAMES);

interface Hit {
  found: ScopedForm;
  match: MatchKind;
}

/** The words that a text may stand for, each once, the best matches first. */
export function lookUp(scope: SearchScope, text: string, options: MatchOptions): Match[] {
  const hits = findAnyForm(scope, text, options);
  // Wn finds no "lot" for "a lot".
  const languages = scope.languages.filter((language) => language !== 'en' || hits.length === 0);
  if (options.lemmatizer === undefined && languages.length > 0) {
    const find = (rest: string): ScopedForm[] => findAnyForm(scope, rest, options).map(({ found }) => found);
    hits.push(...findAfterLeadingWord(text, languages, find).map(asLemmatized));
  }
  const rank = ({ match }: Hit): number => MATCH_KINDS.indexOf(match);
  hits.sort((a, b) => rank(a) - rank(b) || compareForms(scope, a.found, b.found));
  const matches: Match[] = [];
  for (const { found, match } of hits) {
    const word = scope.repository.word(found.entry, found.source);
    if (!matches.some((earlier) => earlier.word.equals(word)))
      matches.push({ word, match, form: found.text });
  }
  return matches;
}

function findAnyForm(scope: SearchScope, text: string, options: MatchOptions): Hit[] {
  const hits = findWritten(scope, text, options);
  return hits.concat(findLemmatized(scope, text.trim(), options, hits.length === 0));
}

function asLemmatized(found: ScopedForm): Hit {
  return { found, match: 'lemmatized' };
}

const isIdentical: Sameness = (written, wanted) => written === wanted;

/** A rule's guess is not what anyone typed, so it must have the lemma's accents: "Bären" is no form of "Bar". */
const hasSameLetters: Sameness = (written, wanted) => written.toLowerCase() === wanted.toLowerCase();

function findWritten(
  scope: SearchScope,
  text: string,
  { forms = true, normalize = true }: MatchOptions,
): Hit[] {
  const hits: Hit[] = [];
  for (const found of scope.forms(text)) {
    if (!found.isLemma && !forms) continue;
    if (found.text === text || found.text === text.trim())
      hits.push({ found, match: found.isLemma ? 'exact' : 'form' });
    else if (normalize && hasAccentsOf(found.text, text)) hits.push({ found, match: 'normalized' });
  }
  return hits;
}

function findLemmatized(
  scope: SearchScope,
  text: string,
  { normalize = true, lemmatizer }: MatchOptions,
  isUnknown: boolean,
): Hit[] {
  const hits: Hit[] = [];
  const isSame = normalize ? hasAccentsOf : isIdentical;
  const find = (candidates: Iterable<LemmaCandidate>, lang: string): void => {
    for (const { lemma, pos } of candidates) {
      for (const found of scope.forms(lemma)) {
        if (!found.isLemma || !matchesLanguage(found.language, lang)) continue;
        if (pos !== undefined && basePos(pos) !== basePos(found.pos)) continue;
        if (isSame(found.text, lemma)) hits.push(asLemmatized(found));
      }
    }
  };
  if (lemmatizer) {
    const languages = new Set(scope.graphs.map(({ lexicon }) => lexicon.language));
    for (const lang of languages) find(lemmatizer(text, lang), lang);
  } else if (lemmatizer !== false) {
    const form = normalize ? text.toLowerCase() : text;
    // As in Princeton's Morphy, "boss" and "as" are no plurals.
    if (form.length > 2 && !form.endsWith('ss')) find(detachSuffixes(form), 'en');
    if (isUnknown) find(uninflectFirstWord(scope, form), 'en');
    const byRules = findByRules(scope, text, normalize ? hasSameLetters : isIdentical);
    for (const found of byRules.concat(findWithLeadingWord(scope, text, isSame)))
      hits.push(asLemmatized(found));
  }
  return hits;
}

/** "gave up", "attorneys general". */
function uninflectFirstWord(scope: SearchScope, phrase: string): LemmaCandidate[] {
  const gap = phrase.search(/[ _]/);
  const heads = gap === -1 ? [] : findLemmas(scope, phrase.slice(0, gap));
  return heads
    .map(({ lemma, pos }) => ({ lemma: lemma + phrase.slice(gap), pos }))
    .filter(({ lemma }) => lemma !== phrase);
}

/** Lemmas before other forms; then by lexicon and part of speech; then "polish" before "Polish". */
function compareForms({ named }: SearchScope, a: ScopedForm, b: ScopedForm): number {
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
  if (/^[ -~]*$/.test(query)) return true;
  const accents = new Set(accentsOf(form));
  return accentsOf(query).every((accent) => accents.has(accent));
}

/** Each combining mark, with the place of its letter. */
function accentsOf(text: string): string[] {
  const decomposed = text.trim().normalize('NFKD');
  return [...decomposed.matchAll(/\p{M}+/gu)].flatMap(({ 0: marks, index }) => {
    const place = searchKey(decomposed.slice(0, index)).length;
    return [...marks].map((mark) => `${place}${mark}`);
  });
}

/** Morphy over the lexicons in scope, whose other forms are its exceptions. Other languages have their own rules. */
export function findLemmas(scope: SearchScope, form: string): LemmaCandidate[] {
  const listed = scope
    .forms(form)
    .filter(({ text }) => text === form)
    .sort((a, b) => compareForms(scope, a, b))
    .map(({ entry, source, pos, isLemma }) => ({
      lemma: isLemma ? form : scope.repository.word(entry, source).lemma,
      pos,
    }));
  const regular = detachSuffixes(form, scope.pos).filter(({ lemma, pos }) =>
    scope
      .forms(lemma)
      .some(
        (found) =>
          found.isLemma &&
          found.text === lemma &&
          basePos(found.pos) === pos &&
          matchesLanguage(found.language, 'en'),
      ),
  );
  const others = findByRules(scope, form, isIdentical).map(({ entry, source, pos }) => ({
    lemma: scope.repository.word(entry, source).lemma,
    pos,
  }));
  return [...listed, ...regular, ...others];
}
