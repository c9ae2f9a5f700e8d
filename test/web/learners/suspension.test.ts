import { expect, test } from 'vitest';
import { DAY, DOG, GOOSE, ME, smallSite, type Visitor } from '../../support/learners.js';

const PAIR = 'source_language=en&target_language=it';

const suspend = (who: Visitor, cardId: string, suspended: boolean, changedAt?: number) =>
  who.send('POST', '/api/v1/reviews/suspensions', { cardId, suspended, changedAt });
const idsOf = (cards: { cardId: string }[]) => cards.map(({ cardId }) => cardId);
const list = async (who: Visitor, more = '') =>
  idsOf((await who.json(`/api/v1/reviews/cards?${PAIR}${more}`)).cards);

test('a suspended card is in no queue and no count, and comes back with the schedule that it had', async () => {
  const { ann, bob, clock } = await smallSite();
  const before = (await ann.review(DOG, 4, clock.now - 3 * DAY)).json();
  expect((await suspend(ann, DOG, true)).json()).toEqual({ ...before, suspended: true });
  for (const deck of ['', '&deck=pets']) expect(idsOf(await ann.queue(deck))).not.toContain(DOG);
  expect(await ann.stats()).toMatchObject({ comingDue: { 0: { cards: 0 } }, decks: [{ due: 0 }] });
  expect((await ann.json(`${ME}/export`)).cards).toMatchObject([
    { suspended: true, suspensionChangedAt: '2030-06-15T12:00:00.000Z' },
  ]);
  expect(idsOf(await bob.queue())).toContain(DOG);

  expect((await suspend(ann, DOG, false)).json()).toEqual(before);
  expect((await ann.queue())[0].cardId).toBe(DOG);
});

test('a card that was never met can be suspended, and is due once it is resumed', async () => {
  const { ann } = await smallSite();
  await suspend(ann, GOOSE, true);
  expect(idsOf(await ann.queue())).not.toContain(GOOSE);
  expect((await ann.json(`/api/v1/reviews/pack?${PAIR}`)).cards.at(-1)).toMatchObject({
    cardId: GOOSE,
    suspended: true,
  });
  expect((await suspend(ann, GOOSE, false)).json()).toMatchObject({
    mastery: 'new',
    due: '2030-06-15T12:00:00.000Z',
  });
  expect((await ann.queue())[0].cardId).toBe(GOOSE);
  expect((await suspend(ann, 'en:it:i999:niente', true)).statusCode).toBe(404);
});

test('it stays suspended through a late review, a new scheduler and an older change from another device', async () => {
  const { ann, clock } = await smallSite();
  await suspend(ann, DOG, true);
  await ann.review(DOG, 4, clock.now - 9 * DAY);
  await ann.send('PATCH', ME, { scheduler: 'fsrs', timeZone: 'Asia/Tokyo' });
  expect((await suspend(ann, DOG, false, clock.now - DAY)).json()).toMatchObject({
    suspended: true,
    interval: 2,
  });
  // A clock that is years ahead does not make its change the last one for years.
  await suspend(ann, DOG, true, clock.now + 900 * DAY);
  clock.now += 1000;
  expect((await suspend(ann, DOG, false, clock.now)).json().suspended).toBeUndefined();
});

test('the list finds cards by mark, word and meaning', async () => {
  const { ann, clock } = await smallSite();
  const COFFEE = (await ann.queue('&deck=pets')).find(({ front }) => front === 'café').cardId;
  for (let daysAgo = 6; daysAgo > 0; daysAgo--) await ann.review(GOOSE, 1, clock.now - daysAgo * DAY);
  await ann.review(COFFEE, 4);
  await suspend(ann, DOG, true);
  expect((await ann.queue())[0]).toMatchObject({ cardId: GOOSE, leech: true, schedule: { lapses: 6 } });
  expect(await list(ann)).toEqual([COFFEE, DOG, GOOSE]);
  expect(await list(ann, '&limit=1&offset=1')).toEqual([DOG]);
  expect([await list(ann, '&only=leech'), await list(ann, '&only=suspended')]).toEqual([[GOOSE], [DOG]]);
  expect([await list(ann, '&q=OC'), await list(ann, '&q=cafe'), await list(ann, '&q=%25')]).toEqual([
    [GOOSE],
    [COFFEE],
    [],
  ]);
});
