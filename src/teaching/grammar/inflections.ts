import { profileOf } from '../../languages/language-profile.js';
import type { Pos } from '../../rdf/parts-of-speech.js';
import type { EntryFacts } from '../../wordnet/triples/entry-facts.js';
import { decline } from './nouns.js';
import { allVerbForms, infinitivesOf } from './verbs.js';

/** The spellings under which a word may appear in a text, its lemma first. Some may not exist. */
export function possibleForms(language: string, { lemma, pos, forms }: EntryFacts): Set<string> {
  // A plural of "A" or "He" would be another word.
  const regular = lemma.length > 2 || pos === 'v' ? profileOf(language).regularForms(lemma, pos) : [];
  const plurals = pos === 'n' ? (decline(language, lemma)?.plurals ?? []) : [];
  const conjugated = pos === 'v' ? allVerbForms(language, lemma) : [];
  return new Set([lemma, ...forms, ...regular, ...plurals.map(({ text }) => text), ...conjugated]);
}

/** The lemmas of which a text may be an inflected form. Some may not exist. */
export function possibleLemmas(form: string, language: string): { lemma: string; pos: Pos }[] {
  const verbs = infinitivesOf(language, form).map((lemma) => ({ lemma, pos: 'v' as const }));
  return [...verbs, ...profileOf(language).regularLemmas(form)];
}
