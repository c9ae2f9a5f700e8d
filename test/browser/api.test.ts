import { afterAll, expect, test } from 'vitest';
import { findViolations } from '../support/accessibility.js';
import { launchBrowser, PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { openOrchard } from '../support/orchard.js';

const { dataDir, store } = await openOrchard();
store.close();
const [server, browser] = await Promise.all([serve(dataDir), launchBrowser()]);
afterAll(() => Promise.all([browser.close(), server.stop()]));

test('a route can be tried on a phone without JavaScript', async () => {
  const page = await browser.newPage({ ...PHONE, javaScriptEnabled: false });
  await page.goto(`${server.address}/api`);
  await page.getByText('/api/v1/lookup', { exact: true }).click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  const [response] = await Promise.all([
    page.waitForResponse(/lookup\?/),
    page.getByRole('button', { name: 'Send' }).click(),
  ]);
  expect(await response.json()).toMatchObject({ results: [{ lemma: 'goose', match: 'form' }] });
});

test('the reference is accessible with every route open', async () => {
  const page = await browser.newPage();
  await page.goto(`${server.address}/api`);
  await page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
  });
  expect(await findViolations(page)).toEqual([]);
});

test('the console sends a request within the content security policy', async () => {
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(`${server.address}/api/console`);
  await page.getByText('Find a word by any of its forms').click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await page.getByText('"orchard-goose-n"', { exact: true }).waitFor();
  expect(errors).toEqual([]);
});
