import type { Kysely, SchemaModule } from 'kysely';
import { LemongroveError } from '../errors.js';
import { addGameSessions } from './areas/games.js';
import { addLearners } from './areas/learners.js';
import { addRooms } from './areas/rooms.js';
import type { Tables } from './tables.js';

type Migration = (schema: SchemaModule) => Promise<void>;

/** A store's format version is the number of the last one that ran. Never change one that is released. */
const MIGRATIONS: Readonly<Record<number, Migration>> = {
  1: addGameSessions,
  2: addLearners,
  3: addRooms,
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
      if (Number(number) > version) await migration(transaction.schema);
    }
    await transaction.updateTable('state_format').set({ version: FORMAT_VERSION }).execute();
  });
}
