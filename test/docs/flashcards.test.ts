import { afterAll, beforeAll, expect, test } from 'vitest';
import type { App } from '../../src/web/context.js';
import { testApp } from '../support/app.js';
import { visitor } from '../support/learners.js';
import { sharedDataDir } from '../support/stores.js';

let app: App;
beforeAll(async () => {
  app = await testApp(await sharedDataDir());
});
afterAll(() => app.close());

test('on WordNet a card has a short "a kind of" and an example, and shows the usual word', async () => {
  const ann = visitor(app);
  const cards = await ann.queue('&deck=starter-1&limit=1000');
  expect(cards.find(({ front }: { front: string }) => front === 'chair')).toMatchObject({
    back: 'sedia',
    simple: { lead: 'a kind of', text: 'seat' },
    example: { text: expect.stringContaining('sedia') },
  });
});
