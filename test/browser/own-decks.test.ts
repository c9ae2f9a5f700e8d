import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../src/base/package.js';
import { PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { sharedDataDir } from '../support/stores.js';
import { expectSound, useDevices } from '../support/studying.js';

const PASTE = readFileSync(
  packagePath('test', 'support', 'fixtures', 'word-lists', 'teacher-paste.tsv'),
  'utf8',
);
const ROWS = PASTE.trim()
  .split('\n')
  .map((line) => line.split('\t') as [string, string]);

const openDevice = useDevices();
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve(await sharedDataDir());
});
afterAll(() => server.stop());

async function pasteList(options: object, text: string, language: string) {
  const page = await openDevice({ ...PHONE, ...options });
  await page.goto(`${server.address}/my/decks`);
  await page.getByLabel('Title', { exact: true }).fill('Lesson 1');
  await page.getByLabel('Language of the words').selectOption(language);
  await page.getByLabel('Paste words').fill(text);
  await page.getByRole('button', { name: 'Make the deck' }).click();
  await page.getByRole('heading', { name: 'Check your words' }).waitFor();
  return page;
}

test('without JavaScript, a teacher pastes her list, corrects a cell and plays her own words', async () => {
  const page = await pasteList({ javaScriptEnabled: false }, PASTE.replace('bench', 'bnech'), 'es');
  await page.getByLabel('Translation, row 2').fill('bench');
  await page.getByLabel('Translation, row 2').press('Enter');
  await page.getByRole('link', { name: 'Edit as a table' }).waitFor();
  expect(await page.locator('.own-terms :is(b, .translations)').allTextContents()).toEqual(ROWS.flat());
  await page.locator('.deck-actions').getByRole('link', { name: 'Play' }).click();
  await page.getByRole('button', { name: 'Start' }).click();
  for (let number = 1; number <= ROWS.length; number++) {
    await page.waitForURL(new RegExp(`/${number}$`));
    const prompt = (await page.textContent('main h1'))!;
    const [word] = ROWS.find(
      ([, translation]) =>
        prompt.trim().endsWith(translation) && prompt.includes('meal') === translation.includes('meal'),
    )!;
    await page
      .locator('main label', { hasText: new RegExp(`(^|[^a-z])${word.replace('?', '\\?')}`) })
      .click();
    await page.getByRole('button', { name: 'Confirm' }).click();
    await page.locator('.feedback.right #next').click();
  }
  await page.getByText('Words you knew').waitFor();
});

test('a list in a language with no lexicon is swapped, saved and studied, on pages that are accessible at 320 px', async () => {
  const text = 'table\tmeza\tMeza ni kubwa.\nchair\tkiti\tKiti ni kidogo.';
  const page = await pasteList({ viewport: { width: 320, height: 568 } }, text, 'sw');
  await expectSound(page);
  const isSwapped = async () => (await page.getByLabel('What column 1 holds').inputValue()) === 'translation';
  for (const expected of [!(await isSwapped()), await isSwapped()]) {
    await page.getByRole('button', { name: 'Swap words and translations' }).click();
    await expect.poll(isSwapped, { timeout: 30_000 }).toBe(expected);
  }
  await page.getByRole('button', { name: 'Save the deck' }).click();
  await page.getByRole('link', { name: /^meza/ }).click();
  await page.getByLabel('Example').waitFor();
  await expectSound(page);
  await page.getByRole('link', { name: 'Lesson 1' }).click();
  await page.getByRole('link', { name: 'Edit as a table' }).waitFor();
  await expectSound(page);
  await page.getByRole('link', { name: 'Study this deck' }).click();
  await page.waitForURL(/\/study\?/);
  await page.getByRole('link', { name: 'Study this deck' }).click();
  await page.getByRole('button', { name: 'Show the answer' }).click();
  expect([await page.textContent('#question'), await page.textContent('#answer')]).toEqual(['table', 'meza']);
});
