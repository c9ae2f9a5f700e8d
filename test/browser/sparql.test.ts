import { afterAll, expect, test } from 'vitest';
import { findViolations } from '../support/accessibility.js';
import { DESKTOP, launchBrowser, PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { sharedDataDir } from '../support/stores.js';

const server = await serve(await sharedDataDir('embedded'), '--lazy');
const browser = await launchBrowser();
afterAll(async () => {
  await browser.close();
  await server.stop();
});

const linkTo = (query: string) => `${server.address}/sparql?${new URLSearchParams({ query })}`;

test('a link opens the editor on its query, which can be completed and run by keyboard', async () => {
  const page = await browser.newPage(DESKTOP);
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(
    (url) => url.origin !== server.address,
    (route) => {
      faults.push(route.request().url());
      return route.abort();
    },
  );

  await page.goto(linkTo('SELECT ?form { ?form ontolex:writtenRep "lemon"@en }'));
  const editor = page.locator('.yasqe .CodeMirror');
  expect(await editor.innerText()).toContain('PREFIX ontolex:');
  expect(await page.locator('.parseErrorIcon').count()).toBe(0);
  expect(await page.getByRole('link', { name: 'pwn-lemon-n#lemma' }).count()).toBe(1);

  await editor.click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('SELECT ?above { <id/pwn/pwn-02084071-n> wn:hypern', { delay: 10 });
  await page.getByText('wn:hypernym', { exact: true }).waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.type(' ?above }');
  await page.keyboard.press('Escape');
  await editor.click();
  await page.keyboard.press('Control+Enter');
  await page.getByRole('link', { name: 'pwn-02083346-n' }).waitFor();
  await editor.waitFor();
  expect(faults).toEqual([]);
  expect(await findViolations(page)).toEqual([]);
  await page.close();
});

test('an example fits a phone in the dark', async () => {
  const page = await browser.newPage({ ...PHONE, colorScheme: 'dark' });
  await page.goto(`${server.address}/sparql`);
  await page.getByRole('link', { name: 'Translations' }).click();
  await page.getByText('cane', { exact: true }).waitFor();
  await page.locator('.CodeMirror').waitFor();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);
  expect(await findViolations(page)).toEqual([]);
  await page.close();
});

test('the form works without JavaScript', async () => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${server.address}/sparql`);
  await page
    .getByLabel('Query')
    .fill('SELECT ?word { ?form ontolex:writtenRep ?word FILTER(STR(?word) = "Bär") }');
  await page.getByRole('button', { name: 'Run the query' }).click();
  expect(await page.getByRole('cell').innerText()).toBe('Bär de');
  const csv = await page.getByRole('link', { name: 'CSV' }).getAttribute('href');
  expect(await (await fetch(server.address + csv)).text()).toBe('word\r\nBär\r\n');
  await page.close();
});
