import type { FrequencyList } from './frequency-list.js';
import { frequencyListOf } from './frequency-list.js';
import { possibleForms } from './inflections.js';
import { type LanguageProfile, profileOf } from './language-profile.js';
import type { Word } from './words.js';

// The lists count spellings, and a level belongs to a word. So each listed form is shared out among the
// words that it may belong to: "porta" between the door and the verb "portare".

/** A lower-case word is only in part what a list counted under its capital ("Jack", "Hello"). */
const SHARE_OF_CAPITALISED = 0.25;

interface Claim {
  word: Word;
  /** How much of the form's frequency the word would get if it had no rival. */
  share: number;
  /** How likely the word is beside its rivals. */
  weight: number;
}

/** Occurrences in a million words, for the words that the language's frequency list knows. */
export function estimateFrequencies(language: string, words: readonly Word[]): Map<Word, number> {
  const frequencies = new Map<Word, number>();
  const list = words.length > 0 ? frequencyListOf(language) : undefined;
  if (list === undefined) return frequencies;
  const profile = profileOf(language);
  const hasCounts = words.some(({ count }) => count > 0);

  const claims = new Map<string, Claim[]>();
  for (const word of words) {
    if (word.lemma.includes(' ')) continue;
    const forms = listedForms(word, language, list, profile);
    if (forms.size === 0) continue;
    const weight = hasCounts ? word.count + 0.2 * word.senses + 0.1 : weighByForms(word, forms, list);
    for (const [form, share] of forms) {
      const rivals = claims.get(form) ?? [];
      rivals.push({ word, share, weight: weight * share });
      claims.set(form, rivals);
    }
  }
  for (const [form, rivals] of claims) {
    const total = rivals.reduce((sum, { weight }) => sum + weight, 0);
    for (const { word, share, weight } of rivals) {
      frequencies.set(word, (frequencies.get(word) ?? 0) + (list.frequencyOf(form) * share * weight) / total);
    }
  }
  return frequencies;
}

/** The listed spellings that may be this word, each with the share that it can claim. */
function listedForms(
  word: Word,
  language: string,
  list: FrequencyList,
  profile: LanguageProfile,
): Map<string, number> {
  const listed = new Map<string, number>();
  const isName = profile.looksLikeName(word.lemma);
  for (const form of possibleForms(language, word)) {
    const lower = form.toLowerCase();
    if (word.pos !== 'r' && profile.functionWords.has(lower)) continue;
    if (list.frequencyOf(form) > 0) listed.set(form, 1);
    if (form === lower) {
      const capitalised = form.charAt(0).toUpperCase() + form.slice(1);
      if (capitalised !== form && list.frequencyOf(capitalised) > 0)
        listed.set(capitalised, SHARE_OF_CAPITALISED);
    } else if (isName && !list.keepsCase && list.frequencyOf(lower) > 0)
      listed.set(lower, SHARE_OF_CAPITALISED);
  }
  return listed;
}

/**
 * Without corpus counts, a word's forms vouch for one another: a common noun has a common plural too,
 * and a common verb a common infinitive.
 */
function weighByForms(word: Word, forms: ReadonlyMap<string, number>, list: FrequencyList): number {
  const unlisted = list.floor / 4;
  const ofLemma = list.frequencyOf(word.lemma) || unlisted;
  const others = [...forms.keys()].filter((form) => form.toLowerCase() !== word.lemma.toLowerCase());
  const ofOthers = Math.max(unlisted, ...others.map((form) => list.frequencyOf(form)));
  const support = word.pos === 'r' ? ofLemma : Math.min(ofLemma, 4 * ofOthers);
  return support * Math.sqrt(word.senses + 1);
}
