import { matchEach } from '../../decks/match.js';
import { type DeckLanguages, type OwnTerm, ownMeaningOf } from '../../decks/own/term.js';
import { termLexiconOf } from '../../decks/own/term-lexicon.js';
import { iliIdOf } from '../../rdf/iris.js';
import type { Store } from '../../store/store.js';
import { lexiconsIn } from '../../teaching/languages/lexicons.js';
import { conceptOfSynset } from '../../teaching/vocabulary/concepts.js';
import { type ListedTerm, termsOfTable, type WordTable } from './table.js';

const ROWS_SAMPLED = 60;

/**
 * Gives each term the concept that both its sides have in the lexicons, or none. A term that does not say what it
 * means is looked up as in a plain list. A concept that a term comes with only chooses among these.
 */
export function linkTerms(store: Store, languages: DeckLanguages, terms: readonly ListedTerm[]): OwnTerm[] {
  const { language, translationLanguage } = languages;
  const lexicon = termLexiconOf(store);
  const match = lexiconsIn(store, language).length > 0 ? matchEach(store, language) : undefined;
  return terms.map(({ concept: given, pos, ...term }) => {
    const preferred = given && conceptOfSynset(store, given);
    const word = { text: term.word, language };
    if (ownMeaningOf(term) === undefined) {
      if (preferred && lexicon.wordOf(word, preferred)) return { ...term, concept: preferred };
      const ili = preferred && iliIdOf(preferred);
      const found = (ili && match?.({ text: term.word, pos, ili })) || match?.({ text: term.word, pos });
      // "la mesa" is kept, but "cavalli" would be taught as the word for "horse".
      return found && lexicon.wordOf(word, found.concept) ? { ...found, ...term } : { ...term, ...found };
    }
    if (!term.translation || !translationLanguage) return term;
    const concept = lexicon.link(word, { text: term.translation, language: translationLanguage }, preferred);
    return concept ? { ...term, concept } : term;
  });
}

/** Whether the lexicons know far more of a table's rows with the translations taken for the words. */
export function isReversed(store: Store, language: string, other: string, table: WordTable): boolean {
  const lexicon = termLexiconOf(store);
  const terms = termsOfTable({ ...table, rows: table.rows.slice(0, ROWS_SAMPLED) });
  const knows = (text: string | undefined, tag: string): number =>
    Number(text !== undefined && text !== '' && lexicon.sensesOf({ text, language: tag }).length > 0);
  let [asGiven, reversed] = [0, 0];
  for (const { word, translation } of terms) {
    asGiven += knows(word, language) + knows(translation, other);
    reversed += knows(translation, language) + knows(word, other);
  }
  // A few loans, such as "hotel", prove nothing.
  return reversed > 2 * asGiven && reversed >= Math.max(2, 0.4 * terms.length);
}
