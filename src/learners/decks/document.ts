import { type DeckLanguages, type OwnTerm, TERM_FIELD_NAMES, type TermField } from '../../decks/own/term.js';
import { describeDeck } from '../../decks/save.js';
import { termKey } from '../../decks/stored-decks.js';
import { ownDeckKey } from '../../rdf/iris.js';
import { type Key, literal, type Triple, textOf } from '../../rdf/keys.js';
import { serialise } from '../../rdf/serialisers/serialise.js';
import { lg, skos } from '../../rdf/vocabulary.js';
import { parseTurtle } from '../../validation/model.js';

/** What a learner decides about a deck. */
export interface OwnDeckContent extends DeckLanguages {
  id: string;
  title: string;
  terms: readonly OwnTerm[];
}

/** Stands for the installation's base in stored documents, so that the base can change (RFC 6761, section 6.4). */
const STORED_BASE = 'https://lemongrove.invalid';

const PROPERTIES: Readonly<Record<TermField, Key>> = {
  word: lg('word'),
  translation: lg('translation'),
  definition: skos('definition'),
  example: skos('example'),
  reading: lg('listedReading'),
  note: skos('note'),
};

/** A term that stands alone is its own concept. `position` counts from 1. */
export function conceptOfTerm(deckId: string, { concept }: OwnTerm, position: number): Key {
  return concept ?? termKey(ownDeckKey(deckId), position);
}

export function describeOwnDeck({
  id,
  title,
  language,
  translationLanguage,
  terms,
}: OwnDeckContent): Triple[] {
  const key = ownDeckKey(id);
  const listed = terms.map((term, index) => ({
    word: term.word,
    concept: conceptOfTerm(id, term, index + 1),
  }));
  const triples = [
    ...describeDeck(key, { id, title, category: 'everyday', sourceLanguage: language, terms: listed }),
  ];
  if (translationLanguage) triples.push([key, lg('translationLanguage'), literal(translationLanguage)]);
  // A list does not say in which language its definitions and notes are.
  const languages: Partial<Record<TermField, string>> = {
    translation: translationLanguage ?? '',
    example: language,
  };
  for (const [index, term] of terms.entries()) {
    for (const field of TERM_FIELD_NAMES) {
      const text = field === 'word' ? undefined : term[field];
      if (text) triples.push([termKey(key, index + 1), PROPERTIES[field], literal(text, languages[field])]);
    }
  }
  return triples;
}

export function writeDocument(triples: readonly Triple[]): string {
  return serialise(triples, 'text/turtle', STORED_BASE);
}

/** The terms of a stored document, in order. */
export function readDocument(turtle: string): OwnTerm[] {
  const fields = new Map(TERM_FIELD_NAMES.map((field) => [PROPERTIES[field], field]));
  const [position, concept] = [lg('position'), lg('concept')];
  const byKey = new Map<Key, OwnTerm>();
  const terms: OwnTerm[] = [];
  for (const [subject, predicate, value] of parseTurtle(turtle, 'deck', STORED_BASE)) {
    const term = byKey.get(subject) ?? { word: '' };
    byKey.set(subject, term);
    const field = fields.get(predicate);
    if (field) term[field] = textOf(value);
    else if (predicate === position) terms[Number(textOf(value)) - 1] = term;
    else if (predicate === concept && value !== subject) term.concept = value;
  }
  return terms;
}
