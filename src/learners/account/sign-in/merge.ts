import type { Queries } from '../../../state/state.js';
import { type CardRow, findCards, readAllCards } from '../../reviews/cards.js';
import { rescheduleAllCards, rescheduleCards } from '../../reviews/replay.js';
import { withSuspension } from '../../reviews/suspension.js';
import type { Learner } from '../learner.js';
import { redateHistory } from '../profile.js';

/**
 * Moves all that one learner has to another, whose scheduler then applies to it, and erases the first. The caller
 * has locked both.
 */
export async function mergeLearner(transaction: Queries, from: Learner, into: Learner): Promise<void> {
  const gainsZone = from.hasTimeZone && !into.hasTimeZone;
  if (into.hasTimeZone && !from.hasTimeZone) await redateHistory(transaction, from.id, into.timeZone);
  if (gainsZone) await redateHistory(transaction, into.id, from.timeZone);
  await transaction
    .updateTable('learners')
    .set({
      name: into.name ?? from.name,
      time_zone: gainsZone ? from.timeZone : undefined,
      interface_language: into.interfaceLanguage ?? from.interfaceLanguage,
    })
    .where('id', '=', into.id)
    .execute();

  for (const table of ['reviews', 'learner_games', 'learner_decks'] as const) {
    const taken = transaction.selectFrom(table).select('id').where('learner_id', '=', into.id);
    await transaction
      .updateTable(table)
      .set({ learner_id: into.id })
      .where('learner_id', '=', from.id)
      .where('id', 'not in', taken)
      .execute();
  }

  const brought = await readAllCards(transaction, from.id);
  const own = await findCards(
    transaction,
    into.id,
    brought.map(({ id }) => id),
  );
  const cards = brought.map((card) => ({ ...mergeCard(card, own.get(card.id)), learner_id: into.id }));
  await rescheduleCards(transaction, into, cards);
  if (gainsZone) await rescheduleAllCards(transaction, into);
  await transaction.deleteFrom('learners').where('id', '=', from.id).execute();
}

/** What the log does not hold: the later miss, and the later suspension or resumption. */
function mergeCard(brought: CardRow, own: CardRow | undefined): CardRow {
  if (own === undefined) return brought;
  const misses = [brought.missed_at, own.missed_at].filter((at) => at !== null);
  return {
    ...withSuspension(own, brought.suspended, brought.suspension_changed_at),
    missed_at: misses.length > 0 ? Math.max(...misses) : null,
  };
}
