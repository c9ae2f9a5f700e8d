import type { Deck } from '../decks/catalogue.js';
import type { PlacedCard } from './study-decks.js';

/** The language of a built-in deck of the most frequent words, such as `it-core-2000`. Decks list them in order. */
export function tierLanguage({ id, builtIn }: Deck): string | undefined {
  return builtIn ? /^([a-z]+)-core-\d+$/.exec(id)?.[1] : undefined;
}

/** Each card was remembered at least once. Forgetting one later does not close the next tier again. */
export function isFinished(cards: readonly PlacedCard[]): boolean {
  return cards.length > 0 && cards.every(({ standing }) => standing?.recalled === 1);
}
