import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, expect, test } from 'vitest';
import { startServer } from '../../src/web/server.js';
import { findViolations } from '../support/accessibility.js';
import { DESKTOP, launchBrowser, PHONE } from '../support/browser.js';
import { foreignPath, groveDataDir } from '../support/grove.js';

const server = await startServer({ dataDir: await groveDataDir(), host: '127.0.0.1', port: 0 });
const browser = await launchBrowser();
const complaints: string[] = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(complaints.splice(0)).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

/** A script's error, a breach of the content security policy or a missing file fails the test. */
async function open(path: string, options: BrowserContextOptions = DESKTOP) {
  const page = await (await browser.newContext({ baseURL: server.address, ...options })).newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(path);
  return page;
}

const heading = (page: Page) => page.locator('h1').innerText();
const overflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
const SMALLEST = { viewport: { width: 320, height: 568 } };

const PAGES = [
  ...['/', '/search?q=lemon&pos=n', '/search?q=lemno', '/compare?a=lemon&b=en-acai', '/id/en', '/ili/i3'],
  ...['/id/en/en-lemon-n', '/id/en/en-lemon-1', '/id/en/en-citrus', '/id/it/it-limone-n'],
  ...['/.well-known/void', '/graph/links', foreignPath('cedro')],
];

test.each([
  ['light on the smallest phone', { ...SMALLEST, colorScheme: 'light' }],
  ['dark on a desktop', { ...DESKTOP, colorScheme: 'dark' }],
] as const)('every kind of page passes axe and fits, %s', async (_name, options) => {
  const page = await open('/', options);
  const faults: string[] = [];
  for (const path of PAGES) {
    await page.goto(path);
    await page.evaluate(() => {
      for (const fold of document.querySelectorAll('details')) fold.open = true;
    });
    faults.push(...(await findViolations(page)).map((violation) => `${path} ${violation}`));
    if ((await overflow(page)) > 0) faults.push(`${path} is too wide`);
  }
  expect(faults).toEqual([]);
});

test('without JavaScript, a search leads to the entry, a sense, the synset and a translation', async () => {
  const page = await open('/', { ...PHONE, javaScriptEnabled: false });
  await page.getByRole('searchbox').fill('lemons');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('link', { name: 'lemon', exact: true }).click();
  await page.getByRole('link', { name: 'Sense 1' }).click();
  await page.getByRole('link', { name: 'Open the synset' }).click();
  await page.getByRole('link', { name: 'limone' }).click();
  await page.waitForURL('**/id/it/it-limone');
  expect(await heading(page)).toBe('limone');
  expect(await page.getByRole('button', { name: 'Copy the IRI' }).count()).toBe(0);
});

test('completion works from the keyboard', async () => {
  const page = await open('/');
  const box = page.getByRole('combobox');
  await box.fill('lem');
  await page.getByRole('option').first().waitFor();
  expect(await page.locator('[role=option] span').allInnerTexts()).toEqual(['lemon', 'lemony']);
  expect(await findViolations(page)).toEqual([]);

  await box.press('Escape');
  expect([await page.getByRole('option').count(), await box.inputValue()]).toEqual([0, 'lem']);
  await box.press('ArrowDown');
  await page.getByRole('option').first().waitFor();
  await box.press('ArrowUp');
  expect(await box.getAttribute('aria-activedescendant')).toBe('completions-0-1');
  await box.press('Enter');
  await page.waitForURL('**/search?q=lemony');
});

test("a synset's hyponyms open in place, its IRI can be copied, and its diagram leads on", async () => {
  const page = await open('/id/en/en-fruit', {
    ...DESKTOP,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const grandchild = page.locator('.tree .tree').getByRole('link', { name: 'lemon' });
  const twig = page.getByRole('button', { name: '+1 under citrus' });
  await twig.press('Enter');
  await grandchild.waitFor();
  await twig.press('Space');
  await grandchild.waitFor({ state: 'hidden' });

  await page.getByRole('button', { name: 'Copy the IRI' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${server.address}/id/en/en-fruit`);

  await page.locator('.drawing').getByRole('link', { name: 'citrus' }).click();
  await page.waitForURL('**/id/en/en-citrus');
});

test('controls are at least 44 px each way on a phone', async () => {
  const page = await open('/id/en/en-citrus', SMALLEST);
  for (const path of ['/id/en/en-fruit', '/id/en/en-lemon-n', '/search?q=lemon&pos=n']) {
    await page.goto(path);
    const small = await page
      .locator('nav a, button, .button, a.chip, .input, summary, .sense-number, .relation a, .drawing a')
      .filter({ visible: true })
      .evaluateAll((controls) =>
        controls
          .filter((control) => {
            const { width, height } = control.getBoundingClientRect();
            return Math.min(width, height) < 43.5;
          })
          .map((control) => control.outerHTML),
      );
    expect(small).toEqual([]);
  }
});

test('Arabic reads from the right, and Chinese wraps, each marked with its language', async () => {
  const page = await open('/id/ar/ar-lemon', { ...SMALLEST, locale: 'ar' });
  const arabic = page.getByText('ثمرة صفراء حامضة.');
  const [text, paragraph] = [
    await arabic.boundingBox(),
    await page.locator('p', { has: arabic }).boundingBox(),
  ];
  expect(await arabic.getAttribute('lang')).toBe('arb');
  expect(text!.x + text!.width).toBeCloseTo(paragraph!.x + paragraph!.width, 0);
  expect(await page.locator('.definition').first().innerText()).toBe('ثمرة صفراء حامضة.');

  await page.goto('/id/zh/zh-lemon');
  expect(await page.locator('h1 a').getAttribute('lang')).toBe('cmn-Hans');
  expect(await overflow(page)).toBe(0);
});

test('markup in the data is shown as text and never runs, and long words fit', async () => {
  const page = await open('/id/rude/rude-word', SMALLEST);
  expect(await heading(page)).toBe(`"'></title><img src=x onerror=window.ran=1>`);
  expect(await page.locator('.definition').last().innerText()).toBe(
    '<script>window.ran=1</script> &amp; {{{root}}}',
  );
  await page.getByRole('combobox').fill('"');
  await page.getByRole('option', { name: 'onerror' }).waitFor();

  const paths = [
    '/',
    '/id/rude',
    '/id/rude/rude-synset',
    '/id/rude/rude-long',
    '/ili/i4',
    foreignPath('solo'),
  ];
  for (const path of [...paths, '/search?q=zitr', '/compare?a=rude-synset&b=lemon']) {
    expect(await page.evaluate(() => 'ran' in window), page.url()).toBe(false);
    await page.goto(path);
    expect(await page.locator('[href^=javascript], [src^=javascript], [onerror], [onload]').count()).toBe(0);
    expect.soft(await overflow(page), path).toBe(0);
  }
});
