import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { explainFailure, switchToWal } from '../store/database.js';
import { migrate } from './migrations.js';
import type { Tables } from './tables.js';

/** What people do, kept apart from the lexicon. */
export interface State {
  database: Kysely<Tables>;
  close(): Promise<void>;
}

export function stateFile(dataDir: string): string {
  return join(dataDir, 'state.sqlite');
}

/** Opens the state store, creating or migrating it as needed. */
export async function openState(dataDir: string): Promise<State> {
  const file = stateFile(dataDir);
  let connection: Database.Database | undefined;
  try {
    mkdirSync(dataDir, { recursive: true });
    connection = new Database(file, { timeout: 10_000 });
    switchToWal(connection);
    // In WAL mode a commit then survives the death of the process, without a wait for the disk.
    connection.pragma('synchronous = NORMAL');
    connection.pragma('foreign_keys = ON');
    const database = new Kysely<Tables>({ dialect: new SqliteDialect({ database: connection }) });
    await migrate(database, file);
    return { database, close: () => database.destroy() };
  } catch (error) {
    connection?.close();
    throw explainFailure(error, file);
  }
}
