import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Kysely, type SqliteDatabase, SqliteDialect, sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { explainFailure, switchToWal } from '../store/database.js';
import { migrate } from './migrations.js';
import type { Signals } from './signals.js';
import type { Tables } from './tables.js';

/** The state store, or a transaction on it. */
export type Queries = Kysely<Tables>;

/** What people do, kept apart from the lexicon. */
export interface State {
  database: Kysely<Tables>;
  /** A transaction that is on the disk once it resolves, and so outlives a power cut. */
  transactDurably<Result>(work: (transaction: Queries) => Promise<Result>): Promise<Result>;
  /** Only SQLite has it. Its write-ahead log holds what was deleted, and until it is emptied so does the file. */
  emptyLog?(): Promise<void>;
  /** Only a store that several machines share has them. */
  signals?: Signals;
  close(): Promise<void>;
}

const LOCK_WAIT_MILLISECONDS = 10_000;

export function stateFile(dataDir: string): string {
  return join(dataDir, 'state.sqlite');
}

/** Opens the state store, creating or migrating it as needed: PostgreSQL given its URL, otherwise SQLite. */
export async function openState(dataDir: string, stateUrl?: string): Promise<State> {
  if (stateUrl !== undefined) return (await import('./postgres.js')).openPostgres(stateUrl);
  const file = stateFile(dataDir);
  let connection: Database.Database | undefined;
  try {
    mkdirSync(dataDir, { recursive: true });
    connection = new Database(file, { timeout: LOCK_WAIT_MILLISECONDS });
    switchToWal(connection);
    // In WAL mode a commit then survives the death of the process, without a wait for the disk.
    connection.pragma('synchronous = NORMAL');
    connection.pragma('foreign_keys = ON');
    // An erased learner must not linger in the file's free pages.
    connection.pragma('secure_delete = ON');
    const database = new Kysely<Tables>({
      dialect: new SqliteDialect({ database: reusingStatements(connection) }),
    });
    await migrate(database, file);
    return {
      database,
      transactDurably: (work) => transactAndSync(database, work),
      emptyLog: () => emptyLog(database),
      close: () => database.destroy(),
    };
  } catch (error) {
    connection?.close();
    throw explainFailure(error, file);
  }
}

/** Kysely prepares each query anew. A pragma acts as it is prepared, so only reads and writes are kept. */
function reusingStatements(connection: Database.Database): SqliteDatabase {
  const statements = new LRUCache<string, Database.Statement>({
    max: 200,
    memoMethod: (text) => connection.prepare(text),
  });
  return {
    prepare: (text) =>
      /^(select|insert|update|delete) /.test(text) ? statements.memo(text) : connection.prepare(text),
    close: () => connection.close(),
  };
}

/** It does not wait for another process, such as a backup. The log is then overwritten in the course of use. */
function emptyLog(database: Queries): Promise<void> {
  return database.connection().execute(async (connection) => {
    await sql`PRAGMA busy_timeout = 0`.execute(connection);
    try {
      await sql`PRAGMA wal_checkpoint(TRUNCATE)`.execute(connection);
    } finally {
      await sql`PRAGMA busy_timeout = ${sql.lit(LOCK_WAIT_MILLISECONDS)}`.execute(connection);
    }
  });
}

function transactAndSync<Result>(
  database: Queries,
  work: (transaction: Queries) => Promise<Result>,
): Promise<Result> {
  return database.connection().execute(async (connection) => {
    await sql`PRAGMA synchronous = FULL`.execute(connection);
    try {
      return await connection.transaction().execute(work);
    } finally {
      await sql`PRAGMA synchronous = NORMAL`.execute(connection);
    }
  });
}
