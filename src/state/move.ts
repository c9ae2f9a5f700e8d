import { existsSync } from 'node:fs';
import Database from 'better-sqlite3';
import { type Kysely, sql } from 'kysely';
import { errorMessage, LemongroveError } from '../errors.js';
import { describeStateUrl, openPostgres } from './postgres.js';
import { openState, stateFile } from './state.js';

type Row = Record<string, unknown>;
type AnyDatabase = Kysely<Record<string, Row>>;

/** They describe the store and the servers that run on it, not people. */
const LEFT_BEHIND = new Set(['state_format', 'nodes', 'rate_counts']);
const ROWS_AT_ONCE = 1000;
const CHARACTERS_AT_ONCE = 8 * 2 ** 20;

/**
 * Copies all of the SQLite state, as of one moment, into an unused PostgreSQL database in one transaction.
 * The SQLite file stays as it is. Gives the number of rows by table.
 */
export async function moveState(dataDir: string, stateUrl: string): Promise<Record<string, number>> {
  const name = describeStateUrl(stateUrl);
  const file = stateFile(dataDir);
  if (!existsSync(file))
    throw new LemongroveError('not-found', `There is no ${file} to move. Check --data-dir.`);
  await (await openState(dataDir)).close();
  const target = await openPostgres(stateUrl);
  const source = new Database(file, { fileMustExist: true });
  try {
    source.exec('BEGIN');
    const tables = listTables(source);
    return await (target.database as unknown as AnyDatabase).transaction().execute(async (transaction) => {
      await sql`LOCK TABLE ${sql.join(tables.map(sql.table))} IN EXCLUSIVE MODE`.execute(transaction);
      const counts: Record<string, number> = {};
      for (const table of tables) {
        if (await transaction.selectFrom(table).selectAll().limit(1).executeTakeFirst())
          throw new Error(`it is already in use, with rows in ${table}`);
        counts[table] = await copyTable(source, transaction, table);
      }
      return counts;
    });
  } catch (error) {
    throw new LemongroveError('conflict', `Nothing was moved to ${name}: ${errorMessage(error)}.`);
  } finally {
    source.close();
    await target.close();
  }
}

/** In the order of their creation, so each comes after those that it refers to. */
function listTables(source: Database.Database): string[] {
  const query =
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY rowid";
  return (source.prepare(query).pluck().all() as string[]).filter((table) => !LEFT_BEHIND.has(table));
}

async function copyTable(source: Database.Database, target: AnyDatabase, table: string): Promise<number> {
  let count = 0;
  for (const rows of inBatches(source.prepare(`SELECT * FROM "${table}"`).iterate() as Iterable<Row>)) {
    await target.insertInto(table).values(rows).execute();
    count += rows.length;
  }
  return count;
}

function* inBatches(rows: Iterable<Row>): Generator<Row[]> {
  let batch: Row[] = [];
  let characters = 0;
  for (const row of rows) {
    batch.push(row);
    for (const value of Object.values(row)) characters += typeof value === 'string' ? value.length : 0;
    if (batch.length < ROWS_AT_ONCE && characters < CHARACTERS_AT_ONCE) continue;
    yield batch;
    batch = [];
    characters = 0;
  }
  if (batch.length > 0) yield batch;
}
