import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sceneDataDir } from '../fuzz/routes/scene.js';
import { PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { DAY, ME } from '../support/learners.js';
import { eventually, expectSound, exportOf, rateCards, useDevices } from '../support/studying.js';

const QUERY = '?source_language=en&target_language=it&deck=pets';
const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Mobile/15E148 Safari/604.1';

const openDevice = useDevices();
let dataDir: string;
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  dataDir = await sceneDataDir();
  server = await serve(dataDir);
});
afterAll(() => server.stop());

async function openDeck(page: Page) {
  await page.goto(`${server.address}/study/cards${QUERY}`);
  await page.locator('#sync', { hasText: /offline\.$/ }).waitFor();
  return page;
}

async function whileServerIsDown(work: () => Promise<void>) {
  await server.stop('SIGKILL');
  await work().finally(async () => {
    server = await serve(dataDir, '--port', new URL(server.address).port);
  });
}

const cardsOnServer = async (page: Page) =>
  (await (await page.request.get(`${server.address}/api/v1/reviews/pack${QUERY}`)).json()).cards;

test('offline, FSRS gives the dates that the server gives later, at a target that was set after the deck was saved', async () => {
  const page = await openDevice();
  await page.clock.setFixedTime(Date.now() - 200 * DAY);
  await openDeck(page);
  expect((await exportOf(page)).learner.scheduler).toBe('fsrs');
  await page.goto(`${server.address}/account`);
  await page.getByLabel('How much you want to remember').selectOption('95%');
  const renewed = page.waitForResponse(/reviews\/pack/);
  await page.getByRole('button', { name: 'Save' }).click();
  await (await renewed).finished();
  const keptTarget = `caches.match('/study/cards${QUERY}').then((kept) => kept.json()).then((pack) => pack.targetRetention)`;
  await eventually(() => page.evaluate(keptTarget)).toBe(0.95);

  await whileServerIsDown(async () => {
    const days: [number, string[]][] = [
      [200, ['Good', 'Easy', 'Again', 'Hard', 'Good']],
      [150, ['Again', 'Good', 'Easy', 'Hard', 'Easy']],
      [0, ['Hard', 'Good', 'Good', 'Again', 'Good']],
    ];
    for (const [daysAgo, ratings] of days) {
      await page.goto(`${server.address}/study`);
      const start = Date.now() - daysAgo * DAY;
      await page.clock.setFixedTime(start);
      await page.getByRole('link', { name: 'pets' }).click();
      for (const [place, rating] of ratings.entries()) {
        await page.clock.setFixedTime(start + place);
        await rateCards(page, 1, rating);
      }
      await page.getByText('Round complete').waitFor();
    }
  });
  await page.evaluate('dispatchEvent(new Event("online"))');
  await eventually(async () => (await exportOf(page)).reviews.length).toBe(15);
  const stored: Record<string, string> = await page.evaluate('({ ...localStorage })');
  const cards = await cardsOnServer(page);
  expect(cards.map(({ schedule }) => schedule)).toEqual(
    cards.map(({ cardId }) => JSON.parse(stored[`lemongrove:rated:${cardId}`]!).schedule),
  );
  expect(new Set(cards.map(({ dueOn }) => dueOn)).size).toBeGreaterThan(2);
});

test('offline, the home page leads to the saved deck in the language last chosen, and cards are suspended and resumed', async () => {
  const page = await openDevice();
  // As a released version left it.
  await page.goto(`${server.address}/api/v1/health`);
  await page.evaluate(`navigator.serviceWorker.register('/service-worker.js', { scope: '/study' })`);
  await openDeck(page);
  const scopes = 'navigator.serviceWorker.getRegistrations().then((all) => all.map(({ scope }) => scope))';
  expect(await page.evaluate(scopes)).toEqual([`${server.address}/`]);
  await page.request.post(`${server.address}/api/v1/reviews`, {
    data: {
      reviewId: randomUUID(),
      cardId: 'en:it:i900004:gatto',
      quality: 1,
      reviewedAt: Date.now() - 9 * DAY,
    },
  });
  await page.request.patch(server.address + ME, { data: { interfaceLanguage: 'de' } });
  await openDeck(page);
  const keptShells = `caches.keys().then((names) => Promise.all(names.map(async (cacheName) =>
    (await caches.match('/study/offline', { cacheName, ignoreVary: true }))?.headers.get('content-language'))))`;
  await eventually(async () => ((await page.evaluate(keptShells)) as string[]).filter(Boolean)).toEqual([
    'de',
  ]);

  const press = (name: string) => page.getByRole('button', { name }).click();
  await whileServerIsDown(async () => {
    await page.goto(`${server.address}/`);
    await page.getByText('Der Server ist nicht erreichbar').waitFor();
    await expectSound(page);
    await page.getByRole('link', { name: /pets.*Englisch → Italienisch.*1 fällig/ }).click();
    for (const name of ['Antwort zeigen', 'Pausieren', 'Rückgängig']) await press(name);
    expect([await page.textContent('#question'), await page.textContent('#count')]).toEqual([
      'cat',
      '1 von 4',
    ]);
    for (let card = 0; card < 4; card++)
      for (const name of ['Antwort zeigen', 'Pausieren']) await press(name);
    await page.reload();
    await page.getByText('4 pausierte Karten').click();
    await expectSound(page);
    await press('Fortsetzen horse');
    await press('Noch eine Runde');
    expect(await page.textContent('#question')).toBe('horse');
    await page.getByText('Deine Änderungen warten auf diesem Gerät').waitFor();
  });
  await page.evaluate('dispatchEvent(new Event("online"))');
  const suspended = async () =>
    (await cardsOnServer(page)).flatMap((card) => (card.suspended ? card.front : []));
  await eventually(() => page.evaluate('Object.keys(localStorage).join()')).not.toContain('suspension:');
  expect(await suspended()).toEqual(['dog', 'cat', 'sheep']);

  await page.setViewportSize({ width: 320, height: 568 });
  await page.goto(`${server.address}/study`);
  await page.getByRole('link', { name: 'Meine Karten' }).click();
  await expectSound(page);
  await press('Fortsetzen il cane');
  await eventually(suspended).toEqual(['cat', 'sheep']);
});

test('the first rating asks for lasting storage, and only Safari is told of its seven days, until it has understood', async () => {
  const [chrome, safari] = [await openDevice(), await openDevice({ ...PHONE, userAgent: IPHONE })];
  await chrome.addInitScript('window.asked = 0; navigator.storage.persist = async () => ++asked');
  await openDeck(chrome);
  expect(await chrome.evaluate('asked')).toBe(0);
  await rateCards(chrome, 4);
  await chrome.getByText('Round complete').waitFor();
  expect([await chrome.evaluate('asked'), await chrome.isVisible('#safari-notice')]).toEqual([1, false]);

  await safari.goto(`${server.address}/study`);
  await safari.getByText('after seven days').waitFor();
  await expectSound(safari);
  await safari.getByRole('button', { name: 'Got it' }).click();
  await safari.reload();
  expect(await safari.isVisible('#safari-notice')).toBe(false);
});
