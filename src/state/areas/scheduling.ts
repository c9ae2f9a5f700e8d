import { type ColumnDefinitionBuilder, type SchemaModule, sql, type Transaction } from 'kysely';
import type { Tables } from '../tables.js';

const defaulting =
  (value: string | number) =>
  (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
    column.notNull().defaultTo(value);

/** Learners stay on SM-2, so no schedule changes. Only the lapses have to be counted from the log. */
export async function addSchedulers(transaction: Transaction<Tables>): Promise<void> {
  const [learners, cards] = [
    transaction.schema.alterTable('learners'),
    transaction.schema.alterTable('cards'),
  ];
  // SQLite adds one column in a statement.
  const additions = [
    learners.addColumn('scheduler', 'text', defaulting('sm2')),
    learners.addColumn('target_retention', 'double precision', defaulting(0.9)),
    learners.addColumn('interface_language', 'text'),
    cards.addColumn('stability', 'double precision'),
    cards.addColumn('difficulty', 'double precision'),
    cards.addColumn('lapses', 'integer', defaulting(0)),
    cards.addColumn('suspended', 'integer', defaulting(0)),
    cards.addColumn('suspension_changed_at', 'bigint'),
  ];
  for (const addition of additions) await addition.execute();
  await sql`
    UPDATE cards SET lapses = failed.days
    FROM (
      SELECT learner_id, card_id, count(DISTINCT day) AS days FROM reviews WHERE quality < 3 GROUP BY learner_id, card_id
    ) AS failed
    WHERE cards.learner_id = failed.learner_id AND cards.id = failed.card_id
  `.execute(transaction);
  await indexSuspension(transaction.schema);
}

/** The queue, decks and statistics pass over suspended cards, and still read nothing but an index. */
async function indexSuspension(schema: SchemaModule): Promise<void> {
  const indexes = {
    cards_due: ['suspended', 'due_day', 'id'],
    cards_concept: ['concept', 'id', 'due_day', 'interval_days', 'recalled', 'reviewed_day', 'suspended'],
  };
  for (const [name, columns] of Object.entries(indexes)) {
    await schema.dropIndex(name).execute();
    await schema
      .createIndex(name)
      .on('cards')
      .columns(['learner_id', 'source_language', 'target_language', ...columns])
      .execute();
  }
}
