import { profileOf } from './language-profile.js';
import { decline } from './nouns.js';
import { allVerbForms } from './verbs.js';
import type { Word } from './words.js';

/** The spellings under which a word may appear in a text, its lemma first. Some may not exist. */
export function possibleForms(language: string, { lemma, pos, forms }: Word): Set<string> {
  // A plural of "A" or "He" would be another word.
  const regular = lemma.length > 2 || pos === 'v' ? profileOf(language).regularForms(lemma, pos) : [];
  const plurals = pos === 'n' ? (decline(language, lemma)?.plurals ?? []) : [];
  const conjugated = pos === 'v' ? allVerbForms(language, lemma) : [];
  return new Set([lemma, ...forms, ...regular, ...plurals.map(({ text }) => text), ...conjugated]);
}
