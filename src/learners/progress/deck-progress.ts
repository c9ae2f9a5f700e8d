import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Deck } from '../../decks/stored-decks.js';
import type { Queries } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import type { Day } from '../days.js';
import { listOwnDecks, readOwnDeck, toOwnStudyDeck } from '../decks/own-decks.js';
import type { LanguagePair } from '../reviews/card-id.js';
import { isDue, type PlacedCard, readStandings } from '../reviews/card-status.js';
import { isFinished, tierLanguage } from '../reviews/course.js';
import { type Mastery, masteryOf } from '../reviews/schedule.js';
import { dealCards, listDecksFor, type StudyDeck, toStudyDeck } from '../reviews/study-decks.js';

type DeckName = Pick<StudyDeck, 'id' | 'title' | 'builtIn'>;

export interface DeckProgress extends DeckName {
  category: Deck['category'] | 'own';
  cards: number;
  due: number;
  mastery: Record<Mastery, number>;
  isTier: boolean;
  isFinished: boolean;
  /** The unfinished tier that keeps this one closed. */
  opensAfter: DeckName | null;
}

type Tally = Pick<DeckProgress, 'cards' | 'due' | 'mastery' | 'isFinished'>;
type PlaceCards = (deck: StudyDeck, options?: { isRough: boolean }) => Promise<PlacedCard[]>;

export function noMastery(): Record<Mastery, number> {
  return { new: 0, learning: 0, reviewing: 0, mastered: 0 };
}

/** The learner's own decks and the public ones that suit a pair of languages, with how far each has come. */
export async function readDeckProgress(
  { database, store }: { database: Queries; store: Store },
  learnerId: string,
  pair: LanguagePair,
  today: Day,
): Promise<DeckProgress[]> {
  const standings = await readStandings(database, learnerId, pair);
  const place: PlaceCards = async (deck, options) => {
    // SQLite answers without leaving the thread, so nothing else would run between the decks.
    await yieldToOthers();
    return standings.place(deck, await dealCards(store, deck, pair, options));
  };
  const progress: DeckProgress[] = [];
  for (const { id, title, language } of await listOwnDecks(database, learnerId)) {
    if (language !== pair.source && language !== pair.target) continue;
    const deck = toOwnStudyDeck(await readOwnDeck(database, id, { learnerId }));
    const tally = countCards(await place(deck), today);
    if (tally.cards > 0)
      progress.push({ id, title, category: 'own', ...tally, isTier: false, opensAfter: null });
  }

  let opensAfter: DeckName | null = null;
  for (const { deck, size } of listDecksFor(store, pair)) {
    const isTier = tierLanguage(deck) !== undefined;
    if (isTier && tierLanguage(deck) !== pair.target) continue;
    const tally = await tallyPublicDeck(place, toStudyDeck(store, deck), size, today);
    const { id, title, builtIn, category } = deck;
    progress.push({ id, title, builtIn, category, ...tally, isTier, opensAfter: isTier ? opensAfter : null });
    if (isTier) opensAfter = tally.isFinished ? null : { id, title, builtIn };
  }
  return progress;
}

/** Finding the words of every deck would take seconds. Only one that may be finished needs an exact count. */
async function tallyPublicDeck(place: PlaceCards, deck: StudyDeck, size: number, today: Day): Promise<Tally> {
  const met = (await place(deck, { isRough: true })).filter(({ standing }) => standing);
  if (met.length >= size / 2) return countCards(await place(deck), today);
  const { due, mastery } = countCards(met, today);
  return {
    cards: size,
    due,
    mastery: { ...mastery, new: mastery.new + size - met.length },
    isFinished: false,
  };
}

function countCards(cards: readonly PlacedCard[], today: Day): Tally {
  const mastery = noMastery();
  for (const { standing } of cards) mastery[masteryOf(standing?.interval_days ?? 0)]++;
  const due = cards.filter((card) => isDue(card, today)).length;
  return { cards: cards.length, due, mastery, isFinished: isFinished(cards) };
}
