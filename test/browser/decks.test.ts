import { afterAll, beforeAll, expect, test } from 'vitest';
import { findViolations } from '../support/accessibility.js';
import { launchBrowser, PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { sharedDataDir } from '../support/stores.js';

let server: Awaited<ReturnType<typeof serve>>;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  [server, browser] = await Promise.all([serve(await sharedDataDir()), launchBrowser()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

test('without JavaScript, a learner opens a deck, keeps a language across pages, and goes to play', async () => {
  const page = await browser.newPage({ ...PHONE, javaScriptEnabled: false });
  await page.goto(`${server.address}/decks`);
  await page.getByRole('link', { name: /First words/ }).click();
  await page.getByRole('link', { name: 'French', exact: true }).click();
  await page.getByRole('link', { name: /Next/ }).click();
  expect(await page.locator('.terms .translation:has([lang=fr])').count()).toBe(100);
  await page.getByRole('link', { name: 'Play this deck' }).click();
  expect(page.url()).toBe(`${server.address}/play?deck=starter-1&target_language=fr`);
});

test.each(['/decks', '/deck/topic-kitchen'])('%s fits 320 px and passes axe', async (path) => {
  const page = await browser.newPage({ viewport: { width: 320, height: 640 } });
  await page.goto(server.address + path);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  expect(await findViolations(page)).toEqual([]);
});
