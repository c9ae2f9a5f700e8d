import { expect, onTestFinished, test } from 'vitest';
import { Counters } from '../../src/state/counters.js';
import { scratchFolder } from '../support/files.js';
import { testState } from '../support/state.js';

test('nodes add up their counts in one window, with no statement for each request', async () => {
  const state = await testState(scratchFolder());
  onTestFinished(state.close);
  let [now, statements] = [0, 0];
  const database = state.database.withPlugin({
    transformQuery: ({ node }) => node,
    transformResult: async ({ result }) => {
      statements++;
      return result;
    },
  });
  const [one, other] = [new Counters(database, () => now), new Counters(database, () => now)];
  for (let request = 0; request < 1000; request++) one.add(`reads ${request % 10}`, 1);
  await one.share();
  expect(statements).toBe(1);

  now = 20_000;
  other.add('reads 0', 5);
  await other.share();
  expect(other.add('reads 0', 0)).toEqual({ count: 105, timeLeft: 40_000 });
  one.add('reads 0', 1);
  await one.share();
  expect(one.add('reads 0', 0).count).toBe(106);

  now = 60_000;
  other.add('reads 0', 1);
  await Promise.all([one.share(), other.share()]);
  expect(other.add('reads 0', 0)).toEqual({ count: 1, timeLeft: 60_000 });
  await other.share();
  expect(await state.database.selectFrom('rate_counts').select('key').execute()).toEqual([
    { key: 'reads 0' },
  ]);
});
