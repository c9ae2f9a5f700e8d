import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/cli.js';
import { startProxy } from '../support/proxy.js';
import { sharedDataDir } from '../support/stores.js';
import { eventually, FIRST_WORDS, rateCards, useDevices } from '../support/studying.js';

const openDevice = useDevices();

test('under a base with a path, a learner plays in a room, and studies online and offline', async () => {
  const [proxy, dataDir] = [await startProxy('/words'), await sharedDataDir()];
  const { base } = proxy;
  const start = async () => {
    const started = await serve(dataDir, '--base-url', base, '--round-time', '120', '--round-pause', '0.1');
    proxy.target = started.address;
    onTestFinished(async () => void (await started.stop()));
    return started;
  };
  onTestFinished(proxy.stop);
  const server = await start();

  const [ada, bo] = [await openDevice(), await openDevice()];
  await ada.goto(`${base}/rooms/new?source_language=en&target_language=it&rounds=1`);
  await ada.getByLabel('Your name').fill('Ada');
  await ada.getByRole('button', { name: 'Open the room' }).click();
  await bo.goto(await ada.inputValue('.invitation input'));
  await bo.getByLabel('Your name').fill('Bonnie');
  await bo.getByRole('button', { name: 'Take a seat' }).click();
  await ada.getByText('Bonnie').waitFor();
  await ada.getByRole('button', { name: 'Start the game' }).click();
  for (const page of [ada, bo]) await page.locator('[name=option]').first().tap();
  await ada.getByRole('button', { name: 'Play again' }).waitFor();
  expect(proxy.upgrades).toBeGreaterThanOrEqual(2);

  await ada.goto(base + FIRST_WORDS);
  await ada.getByText('This deck also works offline').waitFor();
  await rateCards(ada, 1);
  await server.stop('SIGKILL');
  await ada.goto(`${base}/study`);
  await ada.getByRole('link', { name: 'First words' }).click();
  await rateCards(ada, 2);
  await start();
  await ada.goto(`${base}/progress`);
  const stats = async () => (await ada.request.get(`${base}/api/v1/users/me/stats`)).json();
  await eventually(stats).toMatchObject({ games: 1, reviews: 3 });
  expect(proxy.strays).toEqual([]);
});
