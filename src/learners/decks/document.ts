import type { DeckContent, Term } from '../../decks/deck.js';
import { describeDeck } from '../../decks/save.js';
import { type Key, type Triple, textOf } from '../../rdf/keys.js';
import { serialise } from '../../rdf/serialisers/serialise.js';
import { lg } from '../../rdf/vocabulary.js';
import { parseTurtle } from '../../validation/model.js';

/** What a learner decides about a deck. */
export type OwnDeckContent = Pick<DeckContent, 'id' | 'title' | 'terms'> & { language: string };

/** Stands for the installation's base in stored documents, so that the base can change (RFC 6761, section 6.4). */
const STORED_BASE = 'https://lemongrove.invalid';

export function ownDeckKey(id: string): Key {
  return `/my/decks/${id}`;
}

export function describeOwnDeck({ id, title, language, terms }: OwnDeckContent): Triple[] {
  return [
    ...describeDeck(ownDeckKey(id), { id, title, category: 'everyday', sourceLanguage: language, terms }),
  ];
}

export function writeDocument(triples: readonly Triple[]): string {
  return serialise(triples, 'text/turtle', STORED_BASE);
}

/** The terms of a stored document, in order. */
export function readDocument(turtle: string): Term[] {
  const triples = parseTurtle(turtle, 'deck', STORED_BASE);
  const valuesOf = (property: string): Map<Key, Key> => {
    const wanted = lg(property);
    return new Map(
      triples.filter(([, predicate]) => predicate === wanted).map(([term, , value]) => [term, value]),
    );
  };
  const [words, concepts] = [valuesOf('word'), valuesOf('concept')];
  const terms: Term[] = [];
  for (const [term, position] of valuesOf('position'))
    terms[Number(textOf(position)) - 1] = {
      word: textOf(words.get(term) as Key),
      concept: concepts.get(term) as Key,
    };
  return terms;
}
