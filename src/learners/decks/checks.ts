import { LemongroveError } from '../../base/errors.js';
import { type DeckLanguages, nameOfTerm, TERM_FIELD_NAMES, TERM_FIELDS } from '../../decks/own/term.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { canonicalLanguage, languageName } from '../../rdf/languages.js';
import type { DeckLimits } from '../settings.js';
import { cleanText, type ListedTerm } from './table.js';
import { tooManyTerms, uploadTooLarge } from './upload.js';

/** Cards go by primary tags, so a deck does too. */
export function readLanguages(given: {
  language: string;
  translationLanguage?: string | null | undefined;
}): DeckLanguages {
  const read = (tag: string): string => {
    const canonical = canonicalLanguage(tag);
    if (canonical) return primaryLanguage(canonical);
    throw new LemongroveError('data', `"${tag}" is no language tag. Use one such as "es" or "sw".`);
  };
  const { language, translationLanguage } = given;
  return {
    language: read(language),
    translationLanguage: translationLanguage ? read(translationLanguage) : null,
  };
}

/**
 * The terms without blank rows and repeats, or a refusal that names the row at fault. Those that the deck has
 * already, by `nameOfTerm`, pass as they are.
 */
export function checkTerms(
  terms: readonly ListedTerm[],
  { translationLanguage }: DeckLanguages,
  { deckMaxTerms, deckUploadLimit }: DeckLimits,
  known: ReadonlyMap<string, unknown> = new Map(),
): ListedTerm[] {
  const distinct = new Map<string, ListedTerm>();
  let length = 0;
  for (const [index, given] of terms.entries()) {
    const term = known.has(nameOfTerm(given)) ? given : checkTerm(given, index + 1);
    if (term.word === '' || distinct.has(nameOfTerm(term))) continue;
    if (!translationLanguage && TERM_FIELD_NAMES.some((field) => field !== 'word' && term[field]))
      throw new LemongroveError('data', 'Give the language of the translations (translation_language).');
    distinct.set(nameOfTerm(term), term);
    length += TERM_FIELD_NAMES.reduce((sum, field) => sum + (term[field]?.length ?? 0), 0);
    if (distinct.size > deckMaxTerms) throw tooManyTerms(deckMaxTerms);
    if (length > deckUploadLimit) throw uploadTooLarge(deckUploadLimit);
  }
  if (distinct.size === 0) throw new LemongroveError('data', 'A deck must have at least one term.');
  return [...distinct.values()];
}

function checkTerm({ concept, pos, ...texts }: ListedTerm, row: number): ListedTerm {
  const term: ListedTerm = { word: '', ...(concept && { concept }), ...(pos && { pos }) };
  for (const field of TERM_FIELD_NAMES) {
    const text = cleanText(texts[field] ?? '', field);
    if (text.length > TERM_FIELDS[field])
      throw new LemongroveError(
        'data',
        `The ${field} in row ${row}, "${text.slice(0, 30)}…", has over ${TERM_FIELDS[field]} characters.`,
      );
    if (text) term[field] = text;
  }
  if (term.word === '' && term.translation)
    throw new LemongroveError(
      'data',
      `Row ${row} has a translation, "${term.translation.slice(0, 30)}", but no word.`,
    );
  return term;
}

export function noneFound(language: string, missing: readonly string[], warnings: readonly string[]): Error {
  const problem = `None of these words is in the ${languageName(language)} lexicons: ${missing.slice(0, 5).join(', ')}.`;
  return new LemongroveError('data', [problem, ...warnings].join(' '));
}
