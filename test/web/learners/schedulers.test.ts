import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAt } from '../../../src/learners/days.js';
import { applyReview, dueDayOf } from '../../../src/learners/reviews/schedule.js';
import { DAY, DOG, GOOSE, ME, smallSite, type Visitor, visitor } from '../../support/learners.js';

const PAIR = 'source_language=en&target_language=it';
const PACK = `/api/v1/reviews/pack?${PAIR}&deck=pets`;
const NOW = Date.parse('2030-06-15T12:00:00Z');

const change = (who: Visitor, settings: object) => who.send('PATCH', ME, settings);
const cardsOf = async (who: Visitor) => (await who.json(`${ME}/export`)).cards;
const upload = (who: Visitor, reviews: object[]) =>
  who.send('POST', '/api/v1/reviews/batch', {
    reviews: reviews.map((one) => ({ ...one, reviewId: randomUUID() })),
  });

/** The oldest first, over four months, often several in a day. */
const logs = fc
  .uniqueArray(
    fc.record({
      cardId: fc.constantFrom(DOG, GOOSE),
      quality: fc.constantFrom(1, 3, 4, 5),
      reviewedAt: fc.integer({ min: 0, max: 600 }).map((step) => NOW - (step * DAY) / 5),
    }),
    { minLength: 2, maxLength: 24, selector: ({ reviewedAt }) => reviewedAt, size: 'max' },
  )
  .map((log) => log.sort((a, b) => a.reviewedAt - b.reviewedAt));
const settings = fc.record({
  scheduler: fc.constantFrom('fsrs', 'fsrs', 'sm2'),
  targetRetention: fc.integer({ min: 70, max: 99 }).map((percent) => percent / 100),
  timeZone: fc.constantFrom('UTC', 'America/Los_Angeles', 'Pacific/Kiritimati', 'Europe/Rome'),
});

test('a learner who starts in the API has SM-2, and one who starts in the pages has FSRS', async () => {
  const { app, ann, bob } = await smallSite();
  expect(await ann.json(ME)).toMatchObject({ scheduler: 'sm2', targetRetention: 0.9 });
  const form = () => ({ reviewId: randomUUID(), cardId: DOG, quality: '5' });
  for (const who of [ann, bob]) await who.submit(`/study/cards?${PAIR}`, form());
  expect(await cardsOf(ann)).toMatchObject([{ interval: 1 }]);
  expect(await cardsOf(bob)).toMatchObject([{ interval: 8, memory: { stability: 8.2956 } }]);
  const script = await visitor(app).send('GET', ME, undefined, { 'lemongrove-client': 'pages' });
  expect(script.json().scheduler).toBe('fsrs');
});

test.each([{ scheduler: 'sm5' }, { targetRetention: 90 }, { targetRetention: 0.69 }, { targetRetention: 1 }])(
  '%j is refused by name',
  async (wrong) => {
    const refusal = await change((await smallSite()).ann, wrong);
    expect([refusal.statusCode, refusal.json().errors[0].field]).toEqual([400, Object.keys(wrong)[0]]);
  },
);

test('a switch gives the schedules of a learner who always had that scheduler, in whatever order reviews come', async () => {
  const { app } = await smallSite({ rateLimit: 0 });
  const shuffled = logs.chain((log) =>
    fc.tuple(fc.constant(log), fc.shuffledSubarray(log, { minLength: log.length })),
  );
  await fc.assert(
    fc.asyncProperty(shuffled, settings, settings, async ([log, disordered], first, last) => {
      const [steady, restless] = [visitor(app), visitor(app)];
      await change(steady, last);
      await upload(steady, log);
      await change(restless, last);
      await upload(restless, disordered.slice(0, 1));
      await change(restless, { ...first, timeZone: undefined });
      await upload(restless, disordered.slice(1));
      await change(restless, last);
      expect(await cardsOf(restless)).toEqual(await cardsOf(steady));
    }),
    { seed: 3, numRuns: 20 },
  );
});

test('going on from a pack, as a device does, gives the dates that the server gives later', async () => {
  const { app } = await smallSite({ rateLimit: 0 });
  await fc.assert(
    fc.asyncProperty(logs, settings, async (log, chosen) => {
      const who = visitor(app);
      await change(who, chosen);
      const offline = log.slice(log.length >> 1);
      await upload(who, log.slice(0, log.length >> 1));
      const pack = await who.json(PACK);
      for (const { cardId, quality, reviewedAt } of offline) {
        const card = pack.cards.find((one) => one.cardId === cardId);
        card.schedule = applyReview(card.schedule, quality, dayAt(reviewedAt, pack.timeZone), pack);
        card.dueOn = dueDayOf(card.schedule);
      }
      await upload(who, offline);
      const dates = ({ cards }) => cards.map(({ schedule, dueOn }) => ({ schedule, dueOn }));
      expect(dates(await who.json(PACK))).toEqual(dates(pack));
    }),
    { seed: 5, numRuns: 20 },
  );
});

test('a new target moves the due day, and is kept to two decimals', async () => {
  const { ann } = await smallSite();
  await change(ann, { scheduler: 'fsrs' });
  expect((await ann.review(DOG, 4)).json()).toMatchObject({ interval: 2, due: '2030-06-17T00:00:00.000Z' });
  expect((await change(ann, { targetRetention: 0.8012 })).json().targetRetention).toBe(0.8);
  expect(await ann.json(`${ME}/export`)).toMatchObject({
    learner: { scheduler: 'fsrs', targetRetention: 0.8 },
    cards: [{ interval: 8, due: '2030-06-23T00:00:00.000Z' }],
  });
});
