import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transact } from '../../../src/store/transaction.js';
import { serve } from '../../support/cli.js';
import { smallStore } from '../../support/decks.js';
import { scratchFolder } from '../../support/files.js';
import { DAY, DOG, GOOSE, ME, smallSite, visitor } from '../../support/learners.js';

test('a review answers with the schedule, and a repeat of it changes nothing', async () => {
  const { ann, clock } = await smallSite();
  await ann.review(DOG, 4, clock.now - DAY);
  const id = randomUUID();
  const expected = {
    interval: 6,
    ease: 2.6,
    repetitions: 2,
    due: '2030-06-21T00:00:00.000Z',
    mastery: 'learning',
  };
  expect((await ann.review(DOG, 5, undefined, id)).json()).toEqual(expected);
  clock.now += 9 * DAY;
  expect((await ann.review(DOG, 1, undefined, id.toUpperCase())).json()).toEqual(expected);
  expect((await ann.review(GOOSE, 4, undefined, id)).statusCode).toBe(409);
  expect(await ann.stats()).toMatchObject({ reviews: 2, mastery: { learning: 1, new: 0 } });
});

test('at UTC-8 the day is the learner’s own, also when the clocks change', async () => {
  const { ann } = await smallSite();
  await ann.send('PATCH', ME, { timeZone: 'America/Los_Angeles' });
  const at = async (time: string) => (await ann.review(DOG, 4, time)).json();
  // Two days in UTC, and one in California.
  expect(await at('2030-03-08T09:00:00-08:00')).toMatchObject({
    interval: 1,
    due: '2030-03-09T08:00:00.000Z',
  });
  expect(await at('2030-03-08T23:30:00-08:00')).toMatchObject({ interval: 1, repetitions: 1 });
  // One day in UTC, and two in California. Summer time begins on the 10th.
  expect(await at('2030-03-09T00:30:00-08:00')).toMatchObject({
    interval: 6,
    due: '2030-03-15T07:00:00.000Z',
  });
  await ann.review(GOOSE, 4, '2030-03-10T23:59:00-07:00');
  await ann.review(GOOSE, 4, '2030-03-11T00:01:00-07:00');
  expect((await ann.stats()).longestStreak).toBe(4);
});

test('a card that is 90 days late grows once, from the day of the review', async () => {
  const { ann, clock } = await smallSite();
  for (const daysAgo of [97, 96]) await ann.review(DOG, 4, clock.now - daysAgo * DAY);
  expect((await ann.review(DOG, 4)).json()).toMatchObject({
    interval: 15,
    due: '2030-06-30T00:00:00.000Z',
    mastery: 'reviewing',
  });
});

test('the first time zone corrects the days that were guessed; a later one leaves them', async () => {
  const { ann } = await smallSite();
  for (const time of ['2030-06-10T20:00:00Z', '2030-06-11T03:00:00Z']) await ann.review(DOG, 4, time);
  for (const timeZone of ['America/Los_Angeles', 'Europe/London']) {
    await ann.send('PATCH', ME, { timeZone });
    expect((await ann.stats()).activity).toEqual([{ day: '2030-06-10', reviews: 2, games: 0 }]);
    expect((await ann.queue())[0].schedule).toMatchObject({ interval: 1, repetitions: 1 });
  }
});

test('the schedule does not depend on the order in which reviews arrive, or on how often', async () => {
  const { app, clock } = await smallSite();
  const history = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 200 }), fc.constantFrom(1, 3, 4, 5)), {
    selector: ([hoursAgo]) => hoursAgo,
    minLength: 2,
    maxLength: 7,
  });
  await fc.assert(
    fc.asyncProperty(history, async (drawn) => {
      const reviews = drawn.map(([hoursAgo, quality]) => ({
        id: randomUUID(),
        quality,
        at: clock.now - hoursAgo * 3_600_000,
      }));
      const cards = [];
      for (const order of [reviews.toSorted((a, b) => a.at - b.at), [...reviews, ...reviews.slice(0, 2)]]) {
        const learner = visitor(app);
        for (const { id, quality, at } of order) await learner.review(DOG, quality, at, id);
        cards.push((await learner.json(`${ME}/export`)).cards);
      }
      expect(cards[0]).toHaveLength(1);
      expect(cards[1]).toEqual(cards[0]);
    }),
    { seed: 3, numRuns: 12 },
  );
});

test('two devices that send overlapping reviews to two servers at once have each counted once', async () => {
  const { ann, clock, openAnother } = await smallSite();
  await ann.json(ME);
  const tablet = visitor(await openAnother());
  Object.assign(tablet.cookies, ann.cookies);
  const reviews = [30, 29, 23, 8].map((daysAgo) => ({
    reviewId: randomUUID(),
    cardId: DOG,
    quality: 4,
    reviewedAt: clock.now - daysAgo * DAY,
  }));
  const send = (device: typeof ann, some: object[]) =>
    device.send('POST', '/api/v1/reviews/batch', { reviews: some });
  // Two SQLite connections on one thread cannot wait for each other, so there they take turns.
  if (!process.env.LEMONGROVE_TEST_POSTGRES) await send(tablet, reviews.slice(1));
  const other = process.env.LEMONGROVE_TEST_POSTGRES ? tablet : ann;
  const answers = await Promise.all([
    send(other, reviews.slice(1)),
    ...reviews.slice(0, 3).map((one) => send(ann, [one, one])),
  ]);
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([200, 200, 200, 200]);
  const { cards, reviews: logged } = await tablet.json(`${ME}/export`);
  expect([logged.length, cards[0].interval]).toEqual([4, 38]);
});

test('in a batch a bad review spoils no other, and a clock that runs ahead counts as now', async () => {
  const { ann, clock } = await smallSite();
  const reviews = [
    { reviewId: randomUUID(), cardId: 'en:it:i999:gone', quality: 4 },
    { reviewId: randomUUID(), cardId: DOG, quality: 4, reviewedAt: clock.now + 400 * DAY },
  ];
  expect((await ann.send('POST', '/api/v1/reviews/batch', { reviews })).json().results).toMatchObject([
    { error: 'There is no such card.' },
    { schedule: { due: '2030-06-16T00:00:00.000Z' } },
  ]);
});

test('a malformed review is refused', async () => {
  const { ann, clock } = await smallSite();
  const statuses = async (...responses: ReturnType<typeof ann.review>[]) =>
    (await Promise.all(responses)).map(({ statusCode }) => statusCode);
  await ann.json(ME);
  expect(
    await statuses(
      ann.review(DOG, 2),
      ann.review(DOG, 6),
      ann.review(DOG, 4, 'yesterday'),
      ann.review(DOG, 4, clock.now + DAY),
      ann.review(DOG, 4, undefined, '7'),
    ),
  ).toEqual([400, 400, 400, 400, 400]);
  for (const cardId of [
    randomUUID(),
    'en:it:i1:',
    'en:it:i1:%',
    'en:it:i1:cane:x',
    'en:it:i1:%00',
    'en:it:i1:\0',
    'EN:it:i1:cane',
    'xx:it:i1:cane',
    'en:xx:i1:cane',
  ])
    expect([cardId, (await ann.review(cardId, 4)).statusCode]).toEqual([cardId, 404]);
  expect((await ann.stats()).reviews).toBe(0);
  expect((await ann.review(DOG, 4, '1950-01-01T00:00:00Z')).json().due).toBe('1950-01-02T00:00:00.000Z');
});

test('one learner’s review never touches another’s card, even under the same id', async () => {
  const { ann, bob } = await smallSite();
  const id = randomUUID();
  await ann.review(DOG, 5, undefined, id);
  expect((await bob.review(DOG, 1, undefined, id)).json().ease).toBe(1.96);
  expect((await ann.json(`${ME}/export`)).cards).toMatchObject([{ ease: 2.6 }]);
});

test('without a script, the page of a card rates it', async () => {
  const { ann } = await smallSite();
  const path = '/study/cards?source_language=en&target_language=it&deck=pets';
  const fields = [...(await ann.page(path)).body.matchAll(/type="hidden" name="(\w+)" value="(.*?)"/g)];
  const form = { ...Object.fromEntries(fields.map(([, name, value]) => [name, value])), quality: '5' };
  for (const _ of ['once', 'twice']) expect((await ann.submit(path, form)).headers.location).toBe(path);
  expect((await ann.json(`${ME}/export`)).reviews).toMatchObject([{ cardId: DOG, quality: 5 }]);
  expect((await ann.page(path)).body).toContain(`value="${GOOSE}"`);
});

test('every acknowledged review survives kill -9', async () => {
  const dataDir = scratchFolder();
  await transact(await smallStore(undefined, dataDir), (transaction) => transaction.setMeta('added', 'yes'));
  const first = await serve(dataDir, '--rate-limit', '0');
  const cookie = (await fetch(first.address + ME)).headers.get('set-cookie')!.split(';')[0]!;
  const acknowledged: string[] = [];
  async function sendUntilKilled() {
    for (;;) {
      const reviewId = randomUUID();
      const body = JSON.stringify({ reviewId, cardId: DOG, quality: 4 });
      const headers = { cookie, 'content-type': 'application/json' };
      const response = await fetch(`${first.address}/api/v1/reviews`, {
        method: 'POST',
        headers,
        body,
      }).catch(() => {});
      if (!response?.ok) return;
      if (acknowledged.push(reviewId) === 30) await first.stop('SIGKILL');
    }
  }
  await Promise.all([sendUntilKilled(), sendUntilKilled(), sendUntilKilled()]);
  await first.stop('SIGKILL');

  const second = await serve(dataDir);
  const { reviews } = await (await fetch(`${second.address}${ME}/export`, { headers: { cookie } })).json();
  await second.stop();
  expect(acknowledged.length).toBeGreaterThanOrEqual(30);
  expect(reviews.map(({ reviewId }: { reviewId: string }) => reviewId)).toEqual(
    expect.arrayContaining(acknowledged),
  );
});
