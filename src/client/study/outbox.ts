import * as z from 'zod/mini';
import { QUALITIES } from '../../learners/reviews/schedule.js';
import { forget, keep, namesStarting, recall } from './device.js';
import { ApiError, call } from './server.js';

// A review waits here until the server has acknowledged it. Its id makes sending it twice harmless, and an
// entry of its own for each means that two tabs cannot overwrite one another's.

const reviewSchema = z.object({
  reviewId: z.guid(),
  cardId: z.string().check(z.minLength(1), z.maxLength(1000)),
  quality: z.literal(Object.values(QUALITIES)),
  reviewedAt: z.int().check(z.gte(0)),
  front: z.string().check(z.maxLength(1000)),
});

const suspensionSchema = z.extend(z.pick(reviewSchema, { cardId: true, front: true }), {
  suspended: z.boolean(),
  changedAt: z.int().check(z.gte(0)),
});

type Review = z.infer<typeof reviewSchema>;
type Suspension = z.infer<typeof suspensionSchema>;

const SENT_AT_ONCE = 100;

let lastSync: Promise<unknown> = Promise.resolve();

/** Says whether the review will outlive the page. */
export function post(review: Omit<Review, 'reviewId'>): boolean {
  const reviewId = randomUuid();
  return keep(`review:${reviewId}`, { ...review, reviewId, front: review.front.slice(0, 1000) });
}

/** Says whether the change will outlive the page. */
export function postSuspension(change: Suspension): boolean {
  return keep(`suspension:${randomUuid()}`, { ...change, front: change.front.slice(0, 1000) });
}

export function countWaiting(): { reviews: number; suspensions: number } {
  return { reviews: listReviews().length, suspensions: listSuspensions().length };
}

function listReviews(): [string, Review][] {
  return listOldestFirst('review:', reviewSchema, ({ reviewedAt }) => reviewedAt);
}

function listSuspensions(): [string, Suspension][] {
  return listOldestFirst('suspension:', suspensionSchema, ({ changedAt }) => changedAt);
}

/** Each with its name. */
function listOldestFirst<Entry>(
  start: string,
  schema: z.ZodMiniType<Entry>,
  timeOf: (entry: Entry) => number,
): [string, Entry][] {
  return namesStarting(start)
    .map((name) => [name, recall(name, schema)] as const)
    .filter((entry): entry is [string, Entry] => entry[1] !== undefined)
    .sort(([, a], [, b]) => timeOf(a) - timeOf(b));
}

/** Sends all that waits, and says whether the server now has it. */
export function sync(): Promise<boolean> {
  const turn = lastSync
    .then(sendReviews)
    .then(sendSuspensions)
    .then(
      () => true,
      () => false,
    );
  lastSync = turn;
  return turn;
}

async function sendReviews(): Promise<void> {
  const waiting = listReviews();
  while (waiting.length > 0) {
    const batch = waiting.splice(0, SENT_AT_ONCE);
    const body = { reviews: batch.map(([, review]) => review) };
    const { results } = (await call('/reviews/batch', { method: 'POST', body })) as { results: unknown[] };
    // A network's own login page may answer 200 to anything.
    if (results.length !== batch.length) throw new Error('The reviews were not acknowledged');
    for (const [name] of batch) forget(name);
  }
}

async function sendSuspensions(): Promise<void> {
  for (const [name, body] of listSuspensions()) {
    try {
      z.object({ due: z.string() }).parse(await call('/reviews/suspensions', { method: 'POST', body }));
    } catch (error) {
      // The card's word has left the lexicons, and no later try would succeed.
      if (!(error instanceof ApiError && error.status === 404)) throw error;
    }
    forget(name);
  }
}

/** `crypto.randomUUID` is missing from pages without TLS, such as a classroom's. RFC 9562, section 5.4. */
function randomUuid(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(30))].map((byte) => (byte % 16).toString(16));
  return digits.join('').replace(/^(.{8})(.{4})(.{3})(.{3})/, '$1-$2-4$3-8$4-');
}
