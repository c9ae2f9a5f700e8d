import { primaryLanguage } from '../../languages/language-data.js';
import { profileOf } from '../../languages/language-profile.js';
import type { Key } from '../../rdf/keys.js';
import type { EntryFacts, LexiconEntries } from '../../wordnet/triples/entry-facts.js';
import { possibleForms } from '../grammar/inflections.js';
import { type FrequencyList, frequencyListOf } from './frequency-list.js';

// The lists count spellings, and a level belongs to a word. So each listed form is shared out among the
// words that it may belong to: "porta" between the door and the verb "portare".

/** A word is only in part what a list counted in another case: "jack" under "Jack", "AIDS" under "aids". */
const SHARE_OF_OTHER_CASE = 0.25;

/** An inflected form that is this many times commoner than its lemma is mostly some other word. */
const MOST_TIMES_THE_LEMMA = 12;

interface Claim {
  word: EntryFacts;
  /** How much of the form's frequency the word would get if it had no rival. */
  frequency: number;
  /** How likely the word is beside its rivals. */
  weight: number;
}

/**
 * Each word with its occurrences in a million words, if the language's frequency list knows it. Those come
 * last, and only they are held in memory. `concepts` says how frequent each entry's meaning is in English.
 */
export function* estimateFrequencies(
  language: string,
  words: LexiconEntries,
  concepts: ReadonlyMap<Key, number>,
): Generator<[EntryFacts, number | undefined]> {
  const list = frequencyListOf(language);
  const claims = new Map<string, Claim[]>();
  for (const word of words) {
    const forms = list && listedForms(language, word, list);
    if (!list || !forms?.size) {
      yield [word, undefined];
      continue;
    }
    const ofLemma = Math.max(
      list.floor,
      ...list.spellingsOf(word.lemma).map((form) => list.frequencyOf(form)),
    );
    const likelihood = weigh(word, forms, list);
    for (const [form, share] of forms) {
      const frequency = Math.min(list.frequencyOf(form), MOST_TIMES_THE_LEMMA * ofLemma) * share;
      const rivals = claims.get(form) ?? [];
      rivals.push({ word, frequency, weight: likelihood * share });
      claims.set(form, rivals);
    }
  }
  yield* shareOut(claims.values());

  function weigh(word: EntryFacts, forms: ReadonlyMap<string, number>, list: FrequencyList): number {
    if (words.hasCounts) return word.count + (word.senses + 1) / 2;
    // English inflects too little for its forms to tell, but its wordnets give common words many senses.
    if (primaryLanguage(language) === 'en') return (word.senses + 1) ** 1.5;
    return weighByForms(word, forms, list) * ((concepts.get(word.entry) ?? 0) + 1);
  }
}

/** Divides each form's frequency among its rivals, and adds up what each word gets. */
function shareOut(rivalsByForm: Iterable<readonly Claim[]>): Map<EntryFacts, number> {
  const frequencies = new Map<EntryFacts, number>();
  for (const rivals of rivalsByForm) {
    const total = rivals.reduce((sum, { weight }) => sum + weight, 0);
    for (const { word, frequency, weight } of rivals) {
      frequencies.set(word, (frequencies.get(word) ?? 0) + (frequency * weight) / total);
    }
  }
  return frequencies;
}

/** The listed spellings that may be this word, each with the share that it can claim. */
function listedForms(language: string, word: EntryFacts, list: FrequencyList): Map<string, number> {
  const listed = new Map<string, number>();
  if (word.lemma.includes(' ')) return listed;
  const { functionWords } = profileOf(language);
  for (const form of possibleForms(language, word)) {
    // Wordnets hold no function words but adverbs, so their nouns "can" and "era" are other words.
    if (word.pos !== 'r' && functionWords.has(form.toLowerCase())) continue;
    for (const spelling of list.spellingsOf(form)) {
      if (spelling === form) listed.set(spelling, 1);
      else if (!listed.has(spelling)) listed.set(spelling, shareOfOtherCase(form, spelling, list));
    }
  }
  return listed;
}

function shareOfOtherCase(form: string, spelling: string, list: FrequencyList): number {
  // A list that keeps case shows that "begin" is not the name "Begin".
  const isNamesake = list.keepsCase && spelling === form.toLowerCase();
  return isNamesake ? SHARE_OF_OTHER_CASE ** 3 : SHARE_OF_OTHER_CASE;
}

/**
 * Without corpus counts, a word's forms vouch for one another: a common noun has a common plural too,
 * and a common verb a common infinitive.
 */
function weighByForms(word: EntryFacts, forms: ReadonlyMap<string, number>, list: FrequencyList): number {
  let [ofLemma, ofOthers] = [list.floor / 4, list.floor / 4];
  for (const form of forms.keys()) {
    if (form.toLowerCase() === word.lemma.toLowerCase()) ofLemma = Math.max(ofLemma, list.frequencyOf(form));
    else ofOthers = Math.max(ofOthers, list.frequencyOf(form));
  }
  const support = word.pos === 'r' ? ofLemma : Math.min(ofLemma, 4 * ofOthers);
  return support * Math.sqrt(word.senses + 1);
}
