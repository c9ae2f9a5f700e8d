import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Flashcard } from '../../src/learners/reviews/flashcard.js';
import { serve } from '../../test/support/cli.js';
import { sharedDataDir } from '../../test/support/stores.js';
import { type Measurement, percentile, type Suite, time } from '../measure.js';

const CARDS = 10_000;
const DAY = 86_400_000;
const PAIR = 'source_language=en&target_language=en';
const DECKS = ['starter-1', 'starter-2', 'starter-3', 'en-core-1000', 'en-core-2000', 'en-core-3000'];

function connect(address: string) {
  let cookie = '';
  return async (path: string, body?: object, method = 'POST') => {
    const response = await fetch(`${address}/api/v1${path}`, {
      headers: { cookie, ...(body && { 'content-type': 'application/json' }) },
      ...(body && { method, body: JSON.stringify(body) }),
    });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json();
  };
}

type Call = ReturnType<typeof connect>;

const rating = (cardId: string, daysAgo = 0) => ({
  reviewId: randomUUID(),
  cardId,
  quality: 4,
  reviewedAt: Date.now() - daysAgo * DAY,
});

/** Every built-in word and thousands more, each reviewed twice. About half are due. */
async function learnCards(call: Call) {
  const { decks } = await call('/decks');
  const ids = new Set<string>();
  for (const { id } of decks.filter(({ id }: { id: string }) => DECKS.includes(id))) {
    for (const { cardId } of (await call(`/reviews/pack?${PAIR}&deck=${id}`)).cards as Flashcard[])
      ids.add(cardId);
  }
  const waiting = [...ids];
  ids.clear();
  for (let ili = 40_000; ids.size < CARDS; ) {
    const some = Array.from(
      { length: Math.min(100, CARDS - ids.size) },
      () => waiting.pop() ?? `en:en:i${ili++}:word`,
    );
    const reviews = some.flatMap((id, at) => [rating(id, (at % 12) + 2), rating(id, (at % 12) + 1)]);
    const { results } = await call('/reviews/batch', { reviews });
    // A concept with no definition that is fit to show makes no card.
    for (const [at, id] of some.entries()) if (!results[2 * at].error) ids.add(id);
  }
  const { mastery } = await call('/users/me/stats');
  if (mastery.learning !== CARDS) throw new Error(`The learner has ${mastery.learning} cards.`);
  return [...ids];
}

async function median(work: (run: number) => Promise<unknown>, runs = 60) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await time(() => work(run)));
  return percentile(times, 0.5);
}

/** Gives the seconds that 5 MiB of text takes, and the longest that another request waited meanwhile. */
async function measureUpload(call: Call) {
  const { terms } = await call('/decks/en-core-1000/terms?limit=1000');
  const page = terms.map(({ word }: { word: string }) => `They spoke of the ${word} again.\n`).join('');
  const text = page.repeat(Math.floor((5 * 2 ** 20) / JSON.stringify(page).length));
  let milliseconds: number | undefined;
  const upload = time(() => call('/users/me/decks', { title: 'A book', language: 'en', text }));
  upload.then(
    (taken) => (milliseconds = taken),
    () => (milliseconds = Number.NaN),
  );
  const waits = [];
  while (milliseconds === undefined) waits.push(await sleep(10).then(() => time(() => call('/health'))));
  return [(await upload) / 1000, Math.max(...waits)] as const;
}

const suite: Suite = async () => {
  const server = await serve(await sharedDataDir(), '--rate-limit', '0');
  try {
    const call = connect(server.address);
    const ids = await learnCards(call);
    const queue = async (deck: string): Promise<Measurement> => ({
      work: `The queue of a learner with 10,000 cards, ${deck ? 'in a deck of 1,000' : 'without a deck'}, median`,
      value: await median(async () => {
        const { cards } = await call(`/reviews/queue?${PAIR}&deck=${deck}`);
        if (cards.length !== 20) throw new Error(`The queue has ${cards.length} cards.`);
      }),
      unit: 'ms',
      target: { atMost: 20 },
    });
    const measurements = [await queue(''), await queue('en-core-1000')];
    const review = await median((run) => call('/reviews', rating(ids[run]!)));
    const stats = await median(() => call('/users/me/stats'), 9);
    const switching = await time(() => call('/users/me', { scheduler: 'fsrs' }, 'PATCH'));
    const underFsrs = await queue('');
    const [seconds, wait] = await measureUpload(call);
    return [
      ...measurements,
      { work: 'A review by that learner, written to the disk, median', value: review, unit: 'ms' },
      { work: 'Their statistics, median', value: stats, unit: 'ms' },
      { work: 'Their switch to FSRS, which replays 20,000 reviews', value: switching / 1000, unit: 's' },
      { ...underFsrs, work: 'Their queue under FSRS, without a deck, median' },
      { work: 'An own deck from 5 MiB of text', value: seconds, unit: 's' },
      { work: 'The longest that another request waits meanwhile', value: wait, unit: 'ms' },
    ];
  } finally {
    await server.stop();
  }
};

export default suite;
