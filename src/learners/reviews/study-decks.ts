import { LRUCache } from 'lru-cache';
import type { DeckOrigin } from '../../decks/choices.js';
import { originOf } from '../../decks/choices.js';
import type { Term } from '../../decks/deck.js';
import { sidesOf } from '../../decks/own/sides.js';
import { type OwnTerm, ownMeaningOf } from '../../decks/own/term.js';
import { type Deck, listDecks, readTerms } from '../../decks/stored-decks.js';
import { primaryLanguage } from '../../languages/language-data.js';
import type { Queries } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import { bestWord, inLanguage, isTrue } from '../../teaching/vocabulary/vocabulary.js';
import { mapInTurns } from '../batches.js';
import { isCardId, type LanguagePair, ownCardKey, shortConcept, toCardId } from './card-id.js';
import { type CardLookup, cardLookupOf } from './card-lookup.js';

/** A public deck or a learner's own, as far as studying it goes. */
export interface StudyDeck {
  id: string;
  title: string;
  builtIn?: boolean;
  language: string;
  translationLanguage?: string | null;
  origin: DeckOrigin;
  /** Changes whenever the terms do, other than with the lexicon store. */
  version: string;
  terms(): readonly OwnTerm[];
}

/** One learner studying one pair of languages: a deck, or without one everything. */
export interface Study {
  database: Queries;
  store: Store;
  base: string;
  learnerId: string;
  pair: LanguagePair;
  deck: StudyDeck | undefined;
}

export interface DeckCard {
  id: string;
  concept: string;
  meaning: string;
}

const MOST_CARDS_KEPT = 100_000;

const dealt = new WeakMap<CardLookup, LRUCache<string, Promise<DeckCard[]>>>();

export function toStudyDeck(store: Store, deck: Deck): StudyDeck {
  const { id, title, builtIn, sourceLanguage } = deck;
  return {
    id,
    title,
    builtIn,
    language: primaryLanguage(sourceLanguage),
    origin: originOf(deck),
    version: '',
    terms: () => readTerms(store, deck),
  };
}

export function isStarter({ id, builtIn }: Deck): boolean {
  return builtIn && id.startsWith('starter-');
}

/** The public decks that have words in both languages, the starters first, each with about how many. */
export function listDecksFor(store: Store, pair: LanguagePair): { deck: Deck; size: number }[] {
  const covered = ({ coverage }: Deck, language: string): number =>
    Math.max(
      0,
      ...Object.entries(coverage).map(([tag, count]) => (primaryLanguage(tag) === language ? count : 0)),
    );
  return listDecks(store)
    .map((deck) => ({ deck, size: Math.min(covered(deck, pair.source), covered(deck, pair.target)) }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => Number(isStarter(b.deck)) - Number(isStarter(a.deck)));
}

/**
 * The cards that a deck gives in a pair of languages, in order and each once. A rough list is quick, but has no
 * meanings and keeps the terms that lack a translation.
 */
export function dealCards(
  store: Store,
  deck: StudyDeck,
  pair: LanguagePair,
  { isRough = false } = {},
): Promise<DeckCard[]> {
  const cardLookup = cardLookupOf(store);
  const cache =
    dealt.get(cardLookup) ?? new LRUCache<string, Promise<DeckCard[]>>({ maxSize: MOST_CARDS_KEPT });
  dealt.set(cardLookup, cache);
  const name = [pair.source, pair.target, isRough, deck.version, deck.id].join(' ');
  const known = cache.get(name);
  if (known) return known;

  const { language, translationLanguage = null } = deck;
  const convert = (term: OwnTerm): DeckCard | undefined => {
    const own = sidesOf({ language, translationLanguage }, term, pair.source, pair.target);
    if (own) return nameCard(pair, ownCardKey(pair, own.word, own.meaning), own.meaning);
    const { word, concept } = term;
    if (concept === undefined || ownMeaningOf(term) !== undefined) return undefined;
    return isRough
      ? nameCard(pair, { word, concept }, '')
      : toCard(cardLookup, deck, pair, { word, concept });
  };
  const terms = deck.terms();
  const cards = mapInTurns(terms, convert).then((found) => {
    const distinct = new Map<string, DeckCard>();
    for (const card of found)
      if (card && !distinct.has(card.id) && isCardId(card.id)) distinct.set(card.id, card);
    return [...distinct.values()];
  });
  cache.set(name, cards, { size: terms.length + 1 });
  cards.catch(() => cache.delete(name));
  return cards;
}

function nameCard(pair: LanguagePair, { concept, word }: Term, meaning: string): DeckCard {
  return { id: toCardId({ ...pair, concept, word }), concept: shortConcept(concept), meaning };
}

function toCard(
  cardLookup: CardLookup,
  deck: StudyDeck,
  pair: LanguagePair,
  term: Term,
): DeckCard | undefined {
  const { concept } = term;
  const words = cardLookup.wordsFor(concept);
  const listed = inLanguage(words, deck.language).filter(({ lemma }) => lemma === term.word);
  if (deck.origin === 'text' && !listed.some(isTrue)) return undefined;
  const word = deck.language === pair.target ? term.word : bestWord(words, pair.target)?.lemma;
  if (word === undefined) return undefined;
  // A listed word is not dropped because no translation of it is confirmed: its definition says what it means.
  const isKept =
    deck.origin === 'list' && deck.language === pair.target && inLanguage(words, pair.source).length > 0;
  const meaning =
    cardLookup.meaningOf(words, pair, term.word) ??
    (isKept ? cardLookup.define(words, pair)?.text : undefined);
  return meaning ? nameCard(pair, { concept, word }, meaning) : undefined;
}
