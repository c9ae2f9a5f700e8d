import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { errorCode, errorMessage, LemongroveError } from '../errors.js';
import { APPLICATION_ID, FORMAT_VERSION, SCHEMA } from './schema.js';

/** Opens the store's file, creating it when there is none. */
export function openDatabase(file: string): Database.Database {
  let database: Database.Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    database = new Database(file, { timeout: 10_000 });
    if (isBlank(database)) create(database);
    checkFormat(database, file);
    database.pragma('cache_size = -16000');
    database.pragma('mmap_size = 2147418112');
    return database;
  } catch (error) {
    database?.close();
    throw explainFailure(error, file);
  }
}

function isBlank(database: Database.Database): boolean {
  return database.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0;
}

function create(database: Database.Database): void {
  database.pragma('page_size = 8192');
  switchToWal(database);
  database
    .transaction(() => {
      // Another process may have created it while this one waited for the lock.
      if (!isBlank(database)) return;
      database.exec(SCHEMA);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${FORMAT_VERSION}`);
    })
    .immediate();
}

/** SQLite does not wait for the lock when changing the journal mode, so two first starts would collide. */
export function switchToWal(database: Database.Database): void {
  for (let attempt = 1; ; attempt++) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY') || attempt === 100) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

function checkFormat(database: Database.Database, file: string): void {
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new LemongroveError('data', `${file} is a database, but not a Lemongrove store.`);
  }
  const version = database.pragma('user_version', { simple: true }) as number;
  if (version > FORMAT_VERSION) {
    throw new LemongroveError(
      'data',
      `${file} has format ${version}, and this Lemongrove reads up to ${FORMAT_VERSION}. Upgrade Lemongrove.`,
    );
  }
}

/** Turns a failure of the disk or the file into a message for the user, and leaves other errors alone. */
export function explainFailure(error: unknown, file: string): unknown {
  const code = errorCode(error);
  const explain = (message: string): LemongroveError =>
    new LemongroveError('unavailable', message, {}, { cause: error });
  if (/^SQLITE_(NOTADB|CORRUPT)/.test(code)) {
    return explain(`The store ${file} is damaged. Restore a copy, or move it away to start afresh.`);
  }
  if (/^SQLITE_(FULL|IOERR)/.test(code)) {
    return explain(`Could not write ${file}: the disk is full or failing (${code}). The store is as it was.`);
  }
  if (/^(SQLITE_(CANTOPEN|READONLY)|EACCES|EPERM|EROFS|ENOTDIR|EEXIST)/.test(code)) {
    return explain(`Cannot use the store ${file}: ${errorMessage(error)}`);
  }
  return error;
}
