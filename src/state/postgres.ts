import { Socket } from 'node:net';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { errorCode, errorMessage, LemongroveError } from '../errors.js';
import { migrate } from './migrations.js';
import { Signals } from './signals.js';
import type { State } from './state.js';
import type { Tables } from './tables.js';

/** Any number that no other program on the database takes as an advisory lock. */
const MIGRATION_LOCK = 0x4c6d4776;
/** In milliseconds. The pool closes an idle connection sooner, so only a query that hangs gets this far. */
const LONGEST_SILENCE = 20_000;

/** Times, counts and sums come as numbers, as they do from SQLite. None is near 2 ** 53. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

/** The address without its user, password or parameters, for messages. One that is refused is never repeated. */
export function describeStateUrl(stateUrl: string): string {
  const url = URL.canParse(stateUrl) ? new URL(stateUrl) : undefined;
  // With a slash or a hash unescaped in the password, part of it would be read as the host.
  if (url && /^postgres(ql)?:$/.test(url.protocol) && !`${url.pathname}${url.hash}`.includes('@')) {
    if (url.pathname !== '' || !url.search.includes('@')) return `postgres://${url.host}${url.pathname}`;
  }
  throw new LemongroveError(
    'usage',
    '--state-url must look like postgres://user:password@host/database, with the password percent-encoded.',
  );
}

export async function openPostgres(stateUrl: string, longestSilence = LONGEST_SILENCE): Promise<State> {
  const name = describeStateUrl(stateUrl);
  const config: pg.ClientConfig = {
    connectionString: stateUrl,
    types,
    application_name: 'lemongrove',
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    connectionTimeoutMillis: 5000,
    // A node that vanishes inside a transaction must not keep its rows locked.
    idle_in_transaction_session_timeout: 10_000,
  };
  await migrateAlone(config, name);
  const pool = createPool({ ...config, stream: () => impatientSocket(longestSilence) });
  const database = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  const signals = new Signals(pool, config);
  return {
    database,
    signals,
    transactDurably: (work) => database.transaction().execute(work),
    async close(): Promise<void> {
      await signals.close();
      await database.destroy();
      if (!pool.ending) await pool.end();
    },
  };
}

/** A lost connection fails the query that uses it. Without listeners it would also end the process. */
function createPool(config: pg.PoolConfig): pg.Pool {
  return new pg.Pool(config).on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
}

/** A machine that vanishes sends no reset, and TCP would wait for it for a quarter of an hour. */
function impatientSocket(longestSilence: number): Socket {
  const socket = new Socket();
  return socket.setTimeout(longestSilence, () => socket.destroy());
}

/** CREATE TABLE IF NOT EXISTS fails when two nodes run it at once. The lock ends with the connection. */
async function migrateAlone(config: pg.ClientConfig, name: string): Promise<void> {
  const database = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: createPool(config) }) });
  try {
    await database.connection().execute(async (connection) => {
      await sql`SELECT pg_advisory_lock(${MIGRATION_LOCK})`.execute(connection);
      await migrate(connection, name);
    });
  } catch (error) {
    if (error instanceof LemongroveError) throw error;
    const cause = errorMessage(error) || errorCode(error);
    throw new LemongroveError('unavailable', `Cannot use the state store ${name}: ${cause}`);
  } finally {
    await database.destroy();
  }
}
