import { compareText } from '../../base/compare.js';
import { fold } from '../../rdf/folding.js';
import { mapInTurns } from '../batches.js';
import { parseCardId } from './card-id.js';
import { selectCardsIn } from './cards.js';
import { isLeech } from './schedule.js';
import type { Study } from './study-decks.js';

export const CARD_MARKS = ['leech', 'suspended'] as const;

export interface CardFilter {
  only?: (typeof CARD_MARKS)[number] | undefined;
  /** Part of the word or of its meaning, whatever its case and accents. */
  q?: string | undefined;
}

/** The cards that the learner has met in a pair of languages, in the order of their words. */
export async function findCardIds(
  { database, learnerId, pair }: Study,
  { only, q = '' }: CardFilter,
): Promise<{ id: string }[]> {
  const rows = await selectCardsIn(database, learnerId, pair)
    .select(['id', 'meaning', 'lapses', 'repetitions', 'suspended'])
    .execute();
  const marked = rows.filter((row) => !only || (only === 'leech' ? isLeech(row) : row.suspended === 1));
  const cards = await mapInTurns(marked, ({ id, meaning }) => ({
    id,
    word: fold(parseCardId(id)?.word ?? ''),
    meaning: q && fold(meaning),
  }));
  const sought = fold(q.trim());
  return cards
    .filter(({ word, meaning }) => word.includes(sought) || meaning.includes(sought))
    .sort((a, b) => compareText(a.word, b.word) || compareText(a.id, b.id))
    .map(({ id }) => ({ id }));
}
