import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DESKTOP, PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { CLIENT, startOpenIdProvider } from '../support/providers.js';
import { sharedDataDir } from '../support/stores.js';
import {
  DAYTIME_ZONE,
  eventually,
  expectSound,
  exportOf,
  FIRST_WORDS,
  rateCards,
  useDevices,
} from '../support/studying.js';

const openDevice = useDevices();
let server: Awaited<ReturnType<typeof serve>>;
let school: Awaited<ReturnType<typeof startOpenIdProvider>>;
beforeAll(async () => {
  school = await startOpenIdProvider();
  const client = ['--oidc-client-id', CLIENT.id, '--oidc-client-secret', CLIENT.secret];
  server = await serve(
    await sharedDataDir(),
    '--oidc-issuer',
    school.address,
    '--oidc-name',
    'School',
    ...client,
  );
  school.register(server.address);
});
afterAll(() => Promise.all([server.stop(), school.stop()]));

const qualities = async (page: Page) =>
  (await exportOf(page)).reviews.map(({ quality }: { quality: number }) => quality).join('');

async function swipe(page: Page, distance: number) {
  const touch = await page.context().newCDPSession(page);
  const points = [0, 0.3, 0.6, 1].map((share) => [{ x: 190 + share * distance, y: 250 }]);
  for (const [step, touchPoints] of points.entries())
    await touch.send('Input.dispatchTouchEvent', {
      type: step === 0 ? 'touchStart' : 'touchMove',
      touchPoints,
    });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test('on a phone, a learner studies a whole round by tap and swipe, and sees it in their progress', async () => {
  const page = await openDevice();
  await page.goto(`${server.address}/study`);
  await expectSound(page);
  await page.getByRole('link', { name: 'Start learning' }).tap();
  await page.getByText('1 of 10').waitFor();
  const first = await page.textContent('#question');
  expect(await page.isVisible('#answer')).toBe(false);

  await page.tap('#question');
  await expectSound(page);
  const buttons = await page.locator('#ratings button').all();
  for (const box of await Promise.all(buttons.map((button) => button.boundingBox())))
    expect([box!.y > 667 / 2, box!.y + box!.height <= 667, box!.width >= 44]).toEqual([true, true, true]);
  await swipe(page, -120);
  await page.tap('#question');
  await swipe(page, 120);
  await page.getByText('2 of 10').waitFor();
  await rateCards(page, 8);
  expect(await rateCards(page, 1, 'Easy')).toEqual([first]);
  await page.getByText('You knew 9 of 10 at once').waitFor();
  await eventually(() => qualities(page)).toBe('14444444445');
  expect((await exportOf(page)).learner.timeZone).toBe(DAYTIME_ZONE);

  // The swipe's fling may not have ended, and Chromium spends the next tap on stopping it.
  await page.getByRole('link', { name: 'See your progress' }).click();
  await page.getByText('10 learning', { exact: true }).waitFor();
  expect(await page.textContent('.streak')).toBe('1');
  await page.setViewportSize({ width: 320, height: 568 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectSound(page);
});

test('keys flip, rate and speak; the switches are remembered', async () => {
  const page = await openDevice(DESKTOP);
  // A headless browser has no voices.
  await page.addInitScript(`
    window.spoken = [];
    window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
    speechSynthesis.getVoices = () => [{ lang: 'it-IT' }];
    speechSynthesis.speak = ({ text, lang }) => spoken.push(text + '@' + lang);`);
  await page.goto(server.address + FIRST_WORDS.replace('starter-1', 'topic-animals'));
  await page.getByText('1 of 10').waitFor();
  for (const key of ['3', 's', 'Space', 's']) await page.keyboard.press(key);
  expect(await page.evaluate('spoken')).toEqual([`${await page.textContent('#answer')}@it-IT`]);
  for (const key of ['2', 'Enter', 'ArrowRight']) await page.keyboard.press(key);
  await eventually(() => qualities(page)).toBe('34');

  await page.getByRole('switch', { name: 'Simple' }).check();
  expect(await page.textContent('#note')).toMatch(/^a kind of \w+/);
  await page.getByRole('switch', { name: 'Turn round' }).check();
  await page.reload();
  await page.getByText('1 of 10').waitFor();
  expect([await page.getAttribute('#question', 'lang'), await page.textContent('#note')]).toEqual(['it', '']);
  expect(await page.isChecked('#simple')).toBe(true);
});

test('without JavaScript, a learner uploads subtitles, corrects a sense and studies the deck', async () => {
  const page = await openDevice({ ...PHONE, javaScriptEnabled: false });
  await page.goto(`${server.address}/my/decks`);
  await page.getByLabel('Title', { exact: true }).fill('Film <i>night</i>');
  await page.getByLabel('Language of the words').selectOption('en');
  const buffer = Buffer.from('1\n00:00:01,000 --> 00:00:02,000\nThe dogs and the horses.\n');
  await page.setInputFiles('[type=file]', { name: 'film.srt', mimeType: 'text/plain', buffer });
  await page.getByRole('button', { name: 'Make the deck' }).click();
  await page.getByRole('link', { name: /^dog/ }).click();
  await page.getByLabel(/sausage/).check();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Move horse up' }).click();
  await eventually(() => page.locator('.own-terms li').allTextContents()).toEqual([
    expect.stringContaining('horse'),
    expect.stringContaining('sausage'),
  ]);
  await page.getByRole('link', { name: 'Study this deck' }).click();
  await page.getByRole('heading', { name: 'Film <i>night</i>' }).waitFor();
  await page.getByRole('link', { name: 'Study this deck' }).click();
  await page.locator('.plain-card summary').click();
  expect(await page.textContent('.plain-card .answer')).toBe('il cavallo');
  await page.locator('.plain-card .rating-good').click();
  await eventually(() => qualities(page)).toBe('4');
});

test('the pages of an own deck are accessible at 320 px', async () => {
  const page = await openDevice({ ...PHONE, viewport: { width: 320, height: 568 } });
  const data = { title: 'W'.repeat(100), language: 'it', text: 'cane\ngatto\nxyzzy' };
  const { iri } = await (await page.request.post(`${server.address}/api/v1/users/me/decks`, { data })).json();
  await page.request.post(iri, { form: { shared: 'true' } });
  for (const url of [`${server.address}/my/decks`, iri, `${iri}/terms/1`, `${server.address}/account`]) {
    await page.goto(url);
    await expectSound(page);
  }
});

test('a learner signs in on two devices, finds the progress of both, and signs out without a trace', async () => {
  const devices = [await openDevice(), await openDevice()];
  for (const [index, page] of devices.entries()) {
    await page.goto(server.address + FIRST_WORDS);
    await rateCards(page, 2 + index);
    await page.goto(`${server.address}/account`);
    await eventually(() => qualities(page)).toHaveLength(2 + index);
    await page.getByRole('link', { name: 'Sign in with School' }).click();
    await page.getByLabel('User').fill('ann');
    await page.getByRole('button', { name: 'Let me in' }).click();
    await page.getByText('Signed in with School as ann@school.example').waitFor();
  }
  const [phone, tablet] = devices as [Page, Page];
  expect(await exportOf(phone)).toMatchObject({ reviews: { length: 5 }, cards: { length: 3 } });

  await tablet.getByRole('button', { name: 'Sign out' }).click();
  await tablet.getByText('You are signed out').waitFor();
  expect(await tablet.evaluate('localStorage.length')).toBe(0);
  expect(await tablet.evaluate('caches.has("lemongrove-packs")')).toBe(false);
  expect(await qualities(tablet)).toBe('');
});
