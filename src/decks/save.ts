import { LemongroveError } from '../base/errors.js';
import { deckKey } from '../rdf/iris.js';
import { booleanLiteral, integerLiteral, type Key, literal, type Triple } from '../rdf/keys.js';
import { dct, lg, rdf, skos } from '../rdf/vocabulary.js';
import type { Transaction } from '../store/transaction.js';
import { isError } from '../validation/codes.js';
import { validateGraph } from '../validation/shapes.js';
import { describeChoices, storedChoices } from './choices.js';
import { describeCoverage, storedCoverage } from './coverage.js';
import type { DeckContent } from './deck.js';
import { type Deck, readDeck, termKey } from './stored-decks.js';

/** A deck as triples under any key, in the public graph or out of it. */
export function* describeDeck(key: Key, content: DeckContent): Generator<Triple> {
  yield [key, rdf('type'), lg('Deck')];
  yield [key, rdf('type'), skos('Collection')];
  yield [key, dct('identifier'), literal(content.id)];
  yield [key, dct('title'), literal(content.title)];
  if (content.description) yield [key, dct('description'), literal(content.description)];
  yield [key, lg('category'), literal(content.category)];
  yield [key, lg('sourceLanguage'), literal(content.sourceLanguage)];
  yield [key, lg('termCount'), integerLiteral(content.terms.length)];
  for (const [index, { word, concept }] of content.terms.entries()) {
    const term = termKey(key, index + 1);
    yield [key, skos('member'), term];
    yield [term, rdf('type'), lg('Term')];
    yield [term, lg('position'), integerLiteral(index + 1)];
    yield [term, lg('concept'), concept];
    yield [term, lg('word'), literal(word, content.sourceLanguage)];
  }
}

/** Stores a deck in place of any with its id, and checks it against the shapes. */
export function saveDeck(transaction: Transaction, content: DeckContent, { builtIn = false } = {}): Deck {
  const key = deckKey(content.id);
  transaction.clearGraph(key);
  transaction.add(key, describeDeck(key, content));
  if (builtIn) transaction.add(key, [[key, lg('builtIn'), booleanLiteral(true)]]);
  transaction.add(key, describeCoverage(transaction.store, readDeck(transaction.store, key)));
  const findings = validateGraph(transaction, key).filter(isError);
  if (findings.length > 0) {
    const reasons = findings.slice(0, 3).map(({ message }) => message);
    throw new LemongroveError('data', `The deck is not valid. ${reasons.join(' ')}`);
  }
  const deck = readDeck(transaction.store, key);
  // These come last: their subjects lie all over the store, which would make the check scan all of it.
  if (!builtIn) transaction.add(key, describeChoices(transaction.store, deck));
  return deck;
}

/** Counts again how many terms some languages have words for, or all. */
export function refreshCoverage(transaction: Transaction, deck: Deck, languages?: readonly string[]): void {
  const { store } = transaction;
  transaction.exchange(deck.key, storedCoverage(store, deck.key, languages), [
    ...describeCoverage(store, deck, languages),
  ]);
}

/** Marks again the senses that somebody's deck chose. */
export function refreshChoices(transaction: Transaction, deck: Deck): void {
  const { store } = transaction;
  transaction.exchange(deck.key, storedChoices(store, deck.key), [...describeChoices(store, deck)]);
}
