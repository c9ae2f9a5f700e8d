import { createHash, randomBytes } from 'node:crypto';
import type { Queries } from '../../state/state.js';
import { DAY_MS } from '../days.js';
import type { Scheduler } from '../reviews/schedule.js';
import { createLearner, LEARNER_LIFE_MS, type Learner, lockLearners, toLearner } from './learner.js';

/** Each new learner clears away up to this many anonymous ones whose time has run out. */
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
  // An account is kept for good, and each of its sign-ins would leave a token behind.
  await database
    .deleteFrom('learner_tokens')
    .where('learner_id', '=', learnerId)
    .where('expires_at', '<=', now)
    .execute();
  await database
    .insertInto('learner_tokens')
    .values({ token_hash: hashOf(token), learner_id: learnerId, expires_at: now + LEARNER_LIFE_MS })
    .execute();
  return token;
}

export async function findBearer(database: Queries, token: string, now: number): Promise<Bearer | undefined> {
  const row = await database
    .selectFrom('learner_tokens')
    .innerJoin('learners', 'learners.id', 'learner_id')
    .selectAll('learners')
    .select('learner_tokens.expires_at as expiresAt')
    .where('token_hash', '=', hashOf(token))
    .where('learner_tokens.expires_at', '>', now)
    .executeTakeFirst();
  return row && { learner: toLearner(row), token, expiresAt: row.expiresAt };
}

/** Starts a token's life again, at most once a day, and says whether it did. */
export async function renewToken(database: Queries, bearer: Bearer, now: number): Promise<boolean> {
  if (bearer.expiresAt > now + LEARNER_LIFE_MS - DAY_MS) return false;
  await lockLearners(database, [bearer.learner.id], now);
  await database
    .updateTable('learner_tokens')
    .set({ expires_at: now + LEARNER_LIFE_MS })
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

export function createAnonymousLearner(
  database: Queries,
  now: number,
  scheduler?: Scheduler,
): Promise<Omit<Bearer, 'expiresAt'>> {
  return database.transaction().execute(async (transaction) => {
    const learner = await createLearner(transaction, now, scheduler);
    await eraseExpired(transaction, now);
    return { learner, token: await issueToken(transaction, learner.id, now) };
  });
}

async function eraseExpired(database: Queries, now: number): Promise<void> {
  const expired = database
    .selectFrom('learners')
    .leftJoin('learner_identities', 'learner_id', 'id')
    .select('id')
    .where('expires_at', '<', now)
    .where('learner_id', 'is', null)
    .limit(SWEPT_AT_ONCE);
  // The second test is made again on a row that another transaction has just renewed.
  await database.deleteFrom('learners').where('id', 'in', expired).where('expires_at', '<', now).execute();
}
