import { createHash, randomBytes } from 'node:crypto';
import type { Queries } from '../state/state.js';
import { DAY_MS } from './days.js';
import { createLearner, type Learner, toLearner } from './learner.js';

/** The longest that browsers keep a cookie (RFC 6265bis, section 5.5). Using a token starts it again. */
export const TOKEN_LIFE_MS = 400 * DAY_MS;

/** Each new learner clears away up to this many that nobody can reach any more. */
const SWEPT_AT_ONCE = 5;

export interface Bearer {
  learner: Learner;
  token: string;
  expiresAt: number;
}

/** 256 random bits need no salt and no slow hash. A copy of the database then lets nobody in. */
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function issueToken(database: Queries, learnerId: string, now: number): Promise<string> {
  const token = randomBytes(32).toString('base64url');
  await database
    .insertInto('learner_tokens')
    .values({ token_hash: hashOf(token), learner_id: learnerId, expires_at: now + TOKEN_LIFE_MS })
    .execute();
  return token;
}

export async function findBearer(database: Queries, token: string, now: number): Promise<Bearer | undefined> {
  const row = await database
    .selectFrom('learner_tokens')
    .innerJoin('learners', 'learners.id', 'learner_id')
    .selectAll('learners')
    .select('expires_at')
    .where('token_hash', '=', hashOf(token))
    .where('expires_at', '>', now)
    .executeTakeFirst();
  return row && { learner: toLearner(row), token, expiresAt: row.expires_at };
}

/** Starts a token's life again, at most once a day, and says whether it did. */
export async function renewToken(database: Queries, bearer: Bearer, now: number): Promise<boolean> {
  if (bearer.expiresAt > now + TOKEN_LIFE_MS - DAY_MS) return false;
  await database.updateTable('learners').set({ seen_at: now }).where('id', '=', bearer.learner.id).execute();
  await database
    .updateTable('learner_tokens')
    .set({ expires_at: now + TOKEN_LIFE_MS })
    .where('token_hash', '=', hashOf(bearer.token))
    .execute();
  return true;
}

/** Gives the id of the learner whose token it was, if it was still good. */
export async function revokeToken(
  database: Queries,
  token: string,
  now: number,
): Promise<string | undefined> {
  const row = await database
    .deleteFrom('learner_tokens')
    .where('token_hash', '=', hashOf(token))
    .returningAll()
    .executeTakeFirst();
  return row && row.expires_at > now ? row.learner_id : undefined;
}

export function createAnonymousLearner(database: Queries, now: number): Promise<Omit<Bearer, 'expiresAt'>> {
  return database.transaction().execute(async (transaction) => {
    const learner = await createLearner(transaction, now);
    await eraseUnreachable(transaction, now);
    return { learner, token: await issueToken(transaction, learner.id, now) };
  });
}

/** Learners who never signed in, and whose cookie has run out. */
async function eraseUnreachable(database: Queries, now: number): Promise<void> {
  const identities = database.selectFrom('learner_identities').select('learner_id');
  const unreachable = database
    .selectFrom('learners')
    .select('id')
    .where('seen_at', '<', now - TOKEN_LIFE_MS)
    .where('id', 'not in', identities)
    .limit(SWEPT_AT_ONCE);
  await database.deleteFrom('learners').where('id', 'in', unreachable).execute();
}
