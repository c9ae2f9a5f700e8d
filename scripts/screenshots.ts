// Remakes the manual's screenshots from a running server that has `pwn` and `starter`. Needs Chromium and pngquant.
// npm run docs:screenshots -- http://127.0.0.1:3000 [NAME…]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { packagePath } from '../src/base/package.js';
import { launchBrowser, PHONE } from '../test/support/browser.js';

const [address = 'http://127.0.0.1:3000', ...wanted] = process.argv.slice(2);
const LAPTOP = { viewport: { width: 960, height: 720 } };
const GAME = 'source_language=en&target_language=it&pos=noun&difficulty=easy';

const browser = await launchBrowser();

/** Each page is a device of its own, and so a new learner. */
async function visit(path: string, device: BrowserContextOptions) {
  const page = await browser.newPage({ ...device, reducedMotion: 'reduce', colorScheme: 'light' });
  page.setDefaultTimeout(120_000);
  await page.goto(address + path);
  return page;
}

const control = (page: Page, name: string) =>
  page.getByRole('button', { name }).or(page.getByRole('link', { name })).first();

const press = (page: Page, name: string) => control(page, name).click();

async function openRoom() {
  const host = await visit(`/play?${GAME}`, LAPTOP);
  await press(host, 'With friends');
  await host.getByLabel('Your name').fill('Teacher');
  await press(host, 'Open the room');
  await control(host, 'Leave the room').waitFor();
  const guest = await visit(new URL(host.url()).pathname, PHONE);
  await guest.getByLabel('Your name').fill('Pupil');
  await press(guest, 'Take a seat');
  await control(host, 'Start the game').waitFor();
  return host;
}

const SCREENSHOTS: Record<string, () => Promise<Page>> = {
  'game-setup': () => visit(`/play?${GAME}`, { viewport: { width: 960, height: 900 } }),
  async question() {
    const page = await visit(`/play?${GAME}`, PHONE);
    await press(page, 'Start');
    await control(page, 'Confirm').waitFor();
    return page;
  },
  async flashcard() {
    const page = await visit('/study?source_language=en&target_language=it', PHONE);
    await press(page, 'Start learning');
    await press(page, 'Show the answer');
    await control(page, 'good').waitFor();
    return page;
  },
  async 'own-deck'() {
    const page = await visit('/my/decks', LAPTOP);
    await page.getByLabel('Title', { exact: true }).fill('En el restaurante');
    await page.locator('select[name=language]').selectOption('es');
    await page
      .getByLabel('Paste words')
      .fill('la mesa - table\nla carta - menu\ntener hambre - to be hungry');
    await press(page, 'Make the deck');
    await control(page, 'Save the deck').waitFor();
    return page;
  },
  room: openRoom,
  entry: () => visit('/id/pwn/pwn-lemon-n', LAPTOP),
  synset: () => visit('/id/pwn/pwn-02084071-n', LAPTOP),
  async sparql() {
    const page = await visit('/sparql', LAPTOP);
    await page.locator('.CodeMirror').first().waitFor();
    return page;
  },
};

try {
  for (const [name, prepare] of Object.entries(SCREENSHOTS)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const page = await prepare();
    await page.evaluate('document.fonts.ready');
    const input = await page.screenshot({ animations: 'disabled' });
    const smaller = execFileSync('pngquant', ['--strip', '--nofs', '256', '-'], { input });
    writeFileSync(packagePath('docs', 'images', `${name}.png`), smaller);
    await page.close();
    console.log(`docs/images/${name}.png`);
  }
} finally {
  await browser.close();
}
