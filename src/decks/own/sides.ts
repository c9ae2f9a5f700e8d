import type { Text } from '../../teaching/course/course-texts.js';
import { type DeckLanguages, type OwnTerm, ownMeaningOf } from './term.js';
import { languageOfText } from './wording.js';

/** A term as one learner meets it: what is to be learnt, and what says in their own language what that means. */
export interface Sides {
  word: string;
  meaning: string;
}

/** Whether a deck's own meanings serve someone who speaks `source` and learns `target`. */
export function servesPair(deck: DeckLanguages, source: string, target: string): boolean {
  const { language, translationLanguage } = deck;
  if (target === language) return source === translationLanguage || source === language;
  return source === language && target === translationLanguage;
}

/** Undefined where the term says nothing in those languages. Within one language, a meaning is a definition. */
export function sidesOf(
  deck: DeckLanguages,
  term: OwnTerm,
  source: string,
  target: string,
): Sides | undefined {
  if (!servesPair(deck, source, target)) return undefined;
  const { word, translation, definition } = term;
  if (target !== deck.language) return translation ? { word: translation, meaning: word } : undefined;
  const meaning = source === deck.translationLanguage ? ownMeaningOf(term) : definition;
  return meaning ? { word, meaning } : undefined;
}

/** The maker's definition, in the language that it seems to be in. */
export function ownDefinitionOf(
  { language, translationLanguage }: DeckLanguages,
  { definition }: OwnTerm,
): Text | undefined {
  if (definition === undefined) return undefined;
  return {
    text: definition,
    language: languageOfText(definition, translationLanguage ?? language, language),
  };
}
