import { groupBy } from '../../base/grouping.js';
import { sidesOf } from '../../decks/own/sides.js';
import { type DeckLanguages, type OwnTerm, ownMeaningOf } from '../../decks/own/term.js';
import type { Queries } from '../../state/state.js';
import { type CardKey, isCardId, ownCardKey, shortConcept, toCardId } from '../reviews/card-id.js';
import { findCards } from '../reviews/cards.js';

/**
 * A card's id has its word and its meaning. When one of them is corrected, the learner's card follows with its
 * reviews, so that the slip is not asked any more. The caller has locked the learner.
 */
export async function moveCorrectedCards(
  transaction: Queries,
  learnerId: string,
  deck: DeckLanguages,
  { before, after }: { before: readonly OwnTerm[]; after: readonly OwnTerm[] },
): Promise<void> {
  const { language, translationLanguage } = deck;
  const pairs = [
    { source: translationLanguage ?? language, target: language },
    { source: language, target: translationLanguage ?? language },
  ];
  const moves = new Map<string, { key: CardKey; meaning: string }>();
  for (const terms of findCorrections(before, after)) {
    for (const pair of pairs) {
      const [from, to] = terms.map((term) => sidesOf(deck, term, pair.source, pair.target));
      if (!from || !to) continue;
      const key = ownCardKey(pair, to.word, to.meaning);
      moves.set(toCardId(ownCardKey(pair, from.word, from.meaning)), { key, meaning: to.meaning });
    }
  }
  const ids = [...moves].flatMap(([from, { key }]) => [from, toCardId(key)]);
  const stored = new Set((await findCards(transaction, learnerId, ids)).keys());
  for (const [from, { key, meaning }] of moves) {
    const id = toCardId(key);
    if (!stored.has(from) || stored.has(id) || !isCardId(id)) continue;
    stored.add(id);
    await transaction
      .updateTable('cards')
      .set({ id, concept: shortConcept(key.concept), meaning })
      .where('learner_id', '=', learnerId)
      .where('id', '=', from)
      .execute();
    await transaction
      .updateTable('reviews')
      .set({ card_id: id })
      .where('learner_id', '=', learnerId)
      .where('card_id', '=', from)
      .execute();
  }
}

/** A term that went and one that came are the same term if only they share a word, or only they a meaning. */
function findCorrections(before: readonly OwnTerm[], after: readonly OwnTerm[]): [OwnTerm, OwnTerm][] {
  const sidesIn = (term: OwnTerm): string => `${term.word}\n${ownMeaningOf(term)}`;
  const onlyIn = (terms: readonly OwnTerm[], others: readonly OwnTerm[]): OwnTerm[] => {
    const kept = new Set(others.map(sidesIn));
    return terms.filter((term) => ownMeaningOf(term) !== undefined && !kept.has(sidesIn(term)));
  };
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  return [({ word }: OwnTerm): string => word, ownMeaningOf].flatMap((sideOf) => {
    const arrivals = groupBy(come, sideOf);
    return [...groupBy(gone, sideOf)].flatMap(([side, terms]): [OwnTerm, OwnTerm][] => {
      const both = [...terms, ...(arrivals.get(side) ?? [])];
      return terms.length === 1 && both.length === 2 ? [both as [OwnTerm, OwnTerm]] : [];
    });
  });
}
