import type { Queries, State } from '../../../state/state.js';
import {
  createLearner,
  lineSchema,
  lockLearner,
  lockLearners,
  nameSchema,
  SCHEDULER_OF_PAGES,
} from '../learner.js';
import { issueToken, revokeToken } from '../tokens.js';
import { mergeLearner } from './merge.js';

/** Who a provider says someone is. Only issuer and subject identify: an email address may change hands. */
export interface Identity {
  provider: string;
  issuer: string;
  subject: string;
  name?: string | undefined;
  email?: string | undefined;
}

export interface LinkedIdentity extends Pick<Identity, 'provider' | 'issuer' | 'subject'> {
  email: string | null;
}

const emailSchema = lineSchema(320);

export function listIdentities(database: Queries, learnerId: string): Promise<LinkedIdentity[]> {
  return database
    .selectFrom('learner_identities')
    .select(['provider', 'issuer', 'subject', 'email'])
    .where('learner_id', '=', learnerId)
    .orderBy('created_at')
    .orderBy('provider')
    .execute();
}

/**
 * Gives the browser's new token. A new identity joins the learner who is there. A known one takes in an
 * anonymous learner's progress, but never another account's. The old token ends either way.
 * `handOver` moves what the layers above hold of the anonymous learner, before either learner is locked.
 */
export function signIn(
  state: State,
  identity: Identity,
  token: string | undefined,
  now: number,
  handOver: (transaction: Queries, fromId: string, intoId: string) => Promise<void>,
): Promise<string> {
  return state.transactDurably(async (transaction) => {
    const revoked = token === undefined ? undefined : await revokeToken(transaction, token, now);
    const visitorId = revoked ?? (await createLearner(transaction, now, SCHEDULER_OF_PAGES)).id;
    const isAnonymous = (await listIdentities(transaction, visitorId)).length === 0;
    const ownerId = await claim(transaction, identity, visitorId, now);
    if (isAnonymous && ownerId !== visitorId) {
      await handOver(transaction, visitorId, ownerId);
      await lockLearners(transaction, [ownerId, visitorId], now);
      const [from, into] = [
        await lockLearner(transaction, visitorId, now),
        await lockLearner(transaction, ownerId, now),
      ];
      await mergeLearner(transaction, from, into);
    }
    const name = nameSchema.safeParse(identity.name).data ?? null;
    await transaction
      .updateTable('learners')
      .set({ name })
      .where('id', '=', ownerId)
      .where('name', 'is', null)
      .execute();
    return issueToken(transaction, ownerId, now);
  });
}

/** The identity's owner, who is `learnerId` unless it has one. The key decides between two first sign-ins. */
async function claim(
  transaction: Queries,
  identity: Identity,
  learnerId: string,
  now: number,
): Promise<string> {
  const { provider, issuer, subject } = identity;
  const email = emailSchema.safeParse(identity.email).data ?? null;
  const { learner_id } = await transaction
    .insertInto('learner_identities')
    .values({ learner_id: learnerId, provider, issuer, subject, email, created_at: now })
    .onConflict((conflict) => conflict.columns(['issuer', 'subject']).doUpdateSet({ email }))
    .returning('learner_id')
    .executeTakeFirstOrThrow();
  return learner_id;
}
