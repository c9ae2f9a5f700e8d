import { refusal } from '../base/messages/english.js';
import { isDeckKey } from '../rdf/iris.js';
import { type Key, textOf } from '../rdf/keys.js';
import { dct, lg, lime, rdf } from '../rdf/vocabulary.js';
import { oncePerRevision } from '../store/per-revision.js';
import type { Store } from '../store/store.js';
import { CATEGORIES, type Category, type Term } from './deck.js';

export interface Deck {
  id: string;
  /** Its own key, which is also its graph's. */
  key: Key;
  title: string;
  description: string | null;
  category: Category;
  /** Made from the installed lexicons, and made again when they change. */
  builtIn: boolean;
  sourceLanguage: string;
  terms: number;
  validatedLanguages: string[];
  /** For each language that has a word for any term, for how many. */
  coverage: Record<string, number>;
}

export interface StoredTerm extends Term {
  key: Key;
  /** From 1. */
  position: number;
}

const currentDecks = oncePerRevision(readDecks);

/** Every deck, by category and then by id. */
export function listDecks(store: Store): readonly Deck[] {
  return store.snapshot(() => currentDecks(store));
}

/** As `listDecks`, but also true in the middle of a change. */
export function readDecks(store: Store): Deck[] {
  return store
    .subjects(rdf('type'), lg('Deck'))
    .filter((key) => isDeckKey(key) && store.hasGraph(key))
    .map((key) => readDeck(store, key))
    .sort(
      (a, b) =>
        CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category) ||
        a.id.localeCompare(b.id, 'en', { numeric: true }),
    );
}

export function readDeck(store: Store, key: Key): Deck {
  const texts = (subject: Key, predicate: Key): string[] =>
    store.objects(subject, predicate, key).map(textOf);
  const text = (predicate: Key): string | undefined => texts(key, predicate)[0];
  const coverage = store
    .objects(key, lg('coverage'), key)
    .sort()
    .map((node) => [texts(node, lime('language'))[0], Number(texts(node, lg('translatedTerms'))[0])]);
  return {
    id: text(dct('identifier')) ?? '',
    key,
    title: text(dct('title')) ?? '',
    description: text(dct('description')) ?? null,
    category: text(lg('category')) as Category,
    builtIn: text(lg('builtIn')) === 'true',
    sourceLanguage: text(lg('sourceLanguage')) ?? 'und',
    terms: Number(text(lg('termCount'))),
    validatedLanguages: texts(key, lg('validatedLanguage')).sort(),
    coverage: Object.fromEntries(coverage),
  };
}

export function requireDeck(store: Store, id: string): Deck {
  const deck = listDecks(store).find((found) => found.id === id.normalize('NFC'));
  if (deck === undefined) throw refusal('not-found', 'error.noDeck', { id });
  return deck;
}

export function termKey(deck: Key, position: number): Key {
  return `${deck}#term-${position}`;
}

export function readTerms(store: Store, deck: Deck, { offset = 0, limit = deck.terms } = {}): StoredTerm[] {
  const terms: StoredTerm[] = [];
  for (let position = offset + 1; position <= Math.min(deck.terms, offset + limit); position++) {
    const key = termKey(deck.key, position);
    const word = textOf(store.object(key, lg('word'), deck.key) ?? '');
    terms.push({ key, position, word, concept: store.object(key, lg('concept'), deck.key) ?? '' });
  }
  return terms;
}
