import { createHash } from 'node:crypto';
import pg from 'pg';
import { openState } from '../../src/state/state.js';

/** In the `postgres` project each data directory has a schema of its own. Elsewhere there is no URL, so SQLite. */
export async function stateUrlFor(dataDir: string, cluster = process.env.LEMONGROVE_TEST_POSTGRES) {
  if (!cluster) return undefined;
  const schema = `test_${createHash('sha256').update(dataDir).digest('hex').slice(0, 16)}`;
  const client = new pg.Client(cluster);
  await client.connect();
  await client.query(`SELECT pg_advisory_xact_lock(1); CREATE SCHEMA IF NOT EXISTS ${schema}`);
  await client.end();
  return `${cluster}?options=${encodeURIComponent(`-c search_path=${schema}`)}`;
}

/** The state store that goes with a data directory. */
export const testState = async (dataDir: string) => openState(dataDir, await stateUrlFor(dataDir));
