import { groupBy } from '../../base/grouping.js';
import type { Queries } from '../../state/state.js';
import { batchesOf } from '../batches.js';
import type { Day } from '../days.js';
import type { LanguagePair } from './card-id.js';
import { type CardRow, selectCardsIn } from './cards.js';
import { type DeckCard, dealCards, type Study, type StudyDeck } from './study-decks.js';

const COLUMNS = ['id', 'concept', 'due_day', 'interval_days', 'recalled', 'suspended'] as const;

type Standing = Pick<CardRow, (typeof COLUMNS)[number]>;

/** A card of a deck, with where the learner stands on it unless it is new to them. */
export interface PlacedCard extends DeckCard {
  standing: Standing | undefined;
}

export function isDue({ standing }: PlacedCard, today: Day): boolean {
  return standing !== undefined && standing.suspended === 0 && standing.due_day <= today;
}

/** Where a learner stands on the cards of one pair of languages. */
class Standings {
  readonly #byConcept: Map<string, Standing[]>;

  constructor(
    private readonly pair: LanguagePair,
    rows: readonly Standing[],
  ) {
    this.#byConcept = groupBy(rows, ({ concept }) => concept);
  }

  /**
   * A deck in another language names no word to learn, so there any card of the concept counts: a new lexicon
   * that prefers another word does not make the learner start again.
   */
  place(deck: StudyDeck, cards: readonly DeckCard[]): PlacedCard[] {
    return cards.map(({ id, concept, meaning }) => {
      const known = this.#byConcept.get(concept);
      const ofConcept =
        deck.language === this.pair.target || deck.translationLanguage ? undefined : known?.at(-1);
      const standing = known?.find((card) => card.id === id) ?? ofConcept;
      return { id: standing?.id ?? id, concept, meaning, standing };
    });
  }
}

/** All of them, for going through many decks. */
export async function readStandings(
  database: Queries,
  learnerId: string,
  pair: LanguagePair,
): Promise<Standings> {
  return new Standings(pair, await selectCardsIn(database, learnerId, pair).select(COLUMNS).execute());
}

/** One deck's cards as the learner has them. */
export async function placeCards(
  { database, store, learnerId, pair }: Study,
  deck: StudyDeck,
): Promise<PlacedCard[]> {
  const cards = await dealCards(store, deck, pair);
  const query = selectCardsIn(database, learnerId, pair).select(COLUMNS);
  const rows: Standing[] = [];
  for (const batch of batchesOf(
    cards.map(({ concept }) => concept),
    1000,
  ))
    rows.push(...(await query.where('concept', 'in', batch).execute()));
  return new Standings(pair, rows).place(deck, cards);
}
