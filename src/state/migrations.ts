import type { Kysely, Transaction } from 'kysely';
import { LemongroveError } from '../base/errors.js';
import { addGameSessions } from './areas/games.js';
import { addDeckTranslations, addLearners } from './areas/learners.js';
import { addReports } from './areas/reports.js';
import { addRooms } from './areas/rooms.js';
import { addSchedulers } from './areas/scheduling.js';
import type { Tables } from './tables.js';

/**
 * A store's format is the number of these that have run. It covers the tables and the documents in their rows:
 * a change to either needs another migration, and a fixture in test/compatibility. A released one never changes.
 */
const MIGRATIONS: readonly ((transaction: Transaction<Tables>) => Promise<void>)[] = [
  async ({ schema }) => {
    await addGameSessions(schema);
    await addLearners(schema);
    await addRooms(schema);
  },
  // A stored question may have `query` and `isUnconfirmed`. One without them is still whole.
  async () => {},
  async (transaction) => {
    await addSchedulers(transaction);
    await addDeckTranslations(transaction.schema);
    await addReports(transaction.schema);
  },
];

export const STATE_FORMAT: number = MIGRATIONS.length;

/** Brings a store up to date. The caller's transaction keeps other servers out. `name` is for messages. */
export async function migrate(transaction: Transaction<Tables>, name: string): Promise<void> {
  await transaction.schema
    .createTable('state_format')
    .ifNotExists()
    .addColumn('version', 'integer', (column) => column.primaryKey())
    .execute();
  const version = await readFormat(transaction, name);
  if (version === STATE_FORMAT) return;
  for (const migration of MIGRATIONS.slice(version)) await migration(transaction);
  await transaction.deleteFrom('state_format').execute();
  await transaction.insertInto('state_format').values({ version: STATE_FORMAT }).execute();
}

/** 0 for a new store. One that is too new is refused. */
export async function readFormat(database: Kysely<Tables>, name: string): Promise<number> {
  const { version = 0 } = (await database.selectFrom('state_format').selectAll().executeTakeFirst()) ?? {};
  if (version <= STATE_FORMAT) return version;
  throw new LemongroveError(
    'data',
    `${name} has format ${version}, and this Lemongrove reads up to ${STATE_FORMAT}. Upgrade Lemongrove.`,
  );
}
