import { LRUCache } from 'lru-cache';
import type { Deck } from '../../decks/stored-decks.js';
import { type PlacedCard, placeCards } from './card-status.js';
import { isStarter, listDecksFor, type Study, toStudyDeck } from './study-decks.js';

/** Decks that have nothing more for a learner. No card is ever taken away, so this stays true in any process. */
const exhausted = new LRUCache<string, true>({ max: 20_000 });

/** The language of a built-in deck of the most frequent words, such as `it-core-2000`. Decks list them in order. */
export function tierLanguage({ id, builtIn }: Deck): string | undefined {
  return builtIn ? /^([a-z]+)-core-\d+$/.exec(id)?.[1] : undefined;
}

/** Each card was remembered at least once, or is suspended. Forgetting one later does not close the next tier again. */
export function isFinished(cards: readonly PlacedCard[]): boolean {
  const isRecalled = ({ standing }: PlacedCard): boolean => standing?.recalled === 1;
  return cards.some(isRecalled) && cards.every((card) => isRecalled(card) || card.standing?.suspended === 1);
}

/** New cards: from the starter decks, then the open tiers of the language being learnt, then the decks added here. */
export async function findUnseen(study: Study, limit: number): Promise<PlacedCard[]> {
  const { store, learnerId, pair } = study;
  const decks = listDecksFor(store, pair).map(({ deck }) => deck);
  const tiers = decks.filter((deck) => tierLanguage(deck) === pair.target);
  const unseen = new Map<string, PlacedCard>();
  let isTierOpen = true;
  for (const deck of [...decks.filter(isStarter), ...tiers, ...decks.filter(({ builtIn }) => !builtIn)]) {
    const isTier = tiers.includes(deck);
    const name = [store.revision, learnerId, pair.source, pair.target, deck.id].join(' ');
    if (unseen.size >= limit) break;
    if (exhausted.get(name) || (isTier && !isTierOpen)) continue;

    const cards = await placeCards(study, toStudyDeck(store, deck));
    const isDone = isTier ? isFinished(cards) : cards.every(({ standing }) => standing);
    if (isDone) exhausted.set(name, true);
    else if (isTier) isTierOpen = false;
    for (const card of cards) if (!card.standing && !unseen.has(card.id)) unseen.set(card.id, card);
  }
  return [...unseen.values()].slice(0, limit);
}
