import { profileOf } from '../../languages/language-profile.js';
import { conjugate } from '../../languages/verbs/conjugator.js';
import type { EntryFacts } from '../../wordnet/triples/entry-facts.js';
import { decline } from './nouns.js';

/** The spellings under which a word may appear in a text, its lemma first. Some may not exist. */
export function possibleForms(language: string, { lemma, pos, forms }: EntryFacts): Set<string> {
  // A plural of "A" or "He" would be another word.
  const regular = lemma.length > 2 || pos === 'v' ? profileOf(language).regularForms(lemma, pos) : [];
  const plurals = pos === 'n' ? (decline(language, lemma)?.plurals ?? []) : [];
  const conjugated = pos === 'v' ? (conjugate(language, lemma)?.spellings() ?? []) : [];
  return new Set([lemma, ...forms, ...regular, ...plurals.map(({ text }) => text), ...conjugated]);
}
