import type { Kysely } from 'kysely';
import { LemongroveError } from '../errors.js';
import type { Tables } from './tables.js';

type Migration = (database: Kysely<Tables>) => Promise<void>;

async function addGameSessions({ schema }: Kysely<Tables>): Promise<void> {
  await schema
    .createTable('game_sessions')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('game', 'text', (column) => column.notNull())
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();
  await schema.createIndex('game_sessions_expiry').on('game_sessions').column('expires_at').execute();
  await schema
    .createTable('game_answers')
    .addColumn('session_id', 'text', (column) =>
      column.notNull().references('game_sessions.id').onDelete('cascade'),
    )
    .addColumn('question_id', 'text', (column) => column.notNull())
    .addColumn('response', 'text', (column) => column.notNull())
    .addColumn('points', 'integer', (column) => column.notNull())
    .addColumn('score', 'integer', (column) => column.notNull())
    .addColumn('answered_at', 'bigint', (column) => column.notNull())
    .addPrimaryKeyConstraint('game_answers_key', ['session_id', 'question_id'])
    .execute();
}

/** A store's format version is the number of the last one that ran. Never change one that is released. */
const MIGRATIONS: Readonly<Record<number, Migration>> = {
  1: addGameSessions,
};

const FORMAT_VERSION = Object.keys(MIGRATIONS).length;

/** Brings a store up to date in one transaction. `name` is what messages call it. */
export async function migrate(database: Kysely<Tables>, name: string): Promise<void> {
  await database.schema
    .createTable('state_format')
    .ifNotExists()
    .addColumn('id', 'integer', (column) => column.primaryKey())
    .addColumn('version', 'integer', (column) => column.notNull())
    .execute();
  await database.transaction().execute(async (transaction) => {
    // Writing first takes the lock, so that of two servers that start together one waits for the other.
    const { version } = await transaction
      .insertInto('state_format')
      .values({ id: 1, version: 0 })
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ id: 1 }))
      .returning('version')
      .executeTakeFirstOrThrow();
    if (version > FORMAT_VERSION) {
      throw new LemongroveError(
        'data',
        `${name} has format ${version}, and this Lemongrove reads up to ${FORMAT_VERSION}. Upgrade Lemongrove.`,
      );
    }
    for (const [number, migration] of Object.entries(MIGRATIONS)) {
      if (Number(number) > version) await migration(transaction);
    }
    await transaction.updateTable('state_format').set({ version: FORMAT_VERSION }).execute();
  });
}
