import { LemongroveError } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { withMessage } from '../../base/messages/phrase.js';
import { type DeckLanguages, nameOfTerm, TERM_FIELD_NAMES, TERM_FIELDS } from '../../decks/own/term.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { canonicalLanguage, languageName } from '../../rdf/languages.js';
import type { DeckLimits } from '../settings.js';
import type { Notice } from './notices.js';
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
 * already, by `nameOfTerm`, pass as they are. `rowsBefore` of them are not counted as rows.
 */
export function checkTerms(
  terms: readonly ListedTerm[],
  { translationLanguage }: DeckLanguages,
  { deckMaxTerms, deckUploadLimit }: DeckLimits,
  known: ReadonlyMap<string, unknown> = new Map(),
  rowsBefore = 0,
): ListedTerm[] {
  const distinct = new Map<string, ListedTerm>();
  let length = 0;
  for (const [index, given] of terms.entries()) {
    const term = known.has(nameOfTerm(given)) ? given : checkTerm(given, index + 1 - rowsBefore);
    if (term.word === '' || distinct.has(nameOfTerm(term))) continue;
    if (!translationLanguage && hasOwnTexts(term))
      throw new LemongroveError('data', 'Give the language of the translations (translation_language).');
    distinct.set(nameOfTerm(term), term);
    length += TERM_FIELD_NAMES.reduce((sum, field) => sum + (term[field]?.length ?? 0), 0);
    if (distinct.size > deckMaxTerms) throw tooManyTerms(deckMaxTerms);
    if (length > deckUploadLimit) throw uploadTooLarge(deckUploadLimit);
  }
  if (distinct.size === 0) throw refusal('data', 'myDecks.error.empty');
  return [...distinct.values()];
}

function checkTerm({ concept, pos, ...texts }: ListedTerm, row: number): ListedTerm {
  const term: ListedTerm = { word: '', ...(concept && { concept }), ...(pos && { pos }) };
  for (const field of TERM_FIELD_NAMES) {
    const text = cleanText(texts[field] ?? '', field);
    if (text.length > TERM_FIELDS[field])
      throw refusal(
        'data',
        'myDecks.error.tooLong',
        { row, text: text.slice(0, 30), limit: TERM_FIELDS[field] },
        { row },
      );
    if (text) term[field] = text;
  }
  if (term.word === '' && term.translation)
    throw refusal('data', 'myDecks.error.noWord', { row, text: term.translation.slice(0, 30) }, { row });
  return term;
}

export function hasOwnTexts(term: ListedTerm): boolean {
  return TERM_FIELD_NAMES.some((field) => field !== 'word' && term[field]);
}

export function noneFound(language: string, missing: readonly string[], notices: readonly Notice[]): Error {
  const words = missing.slice(0, 5).join(', ');
  const problem = `None of these words is in the ${languageName(language)} lexicons: ${words}.`;
  const error = new LemongroveError('data', [problem, ...notices.map(({ warning }) => warning)].join(' '));
  return withMessage(error, 'myDecks.error.noneFound', { language: { language }, words });
}
