// Remakes the manual's screenshots from a running server that has `pwn` and `starter`. Needs Chromium and pngquant.
// npm run docs:screenshots -- http://127.0.0.1:3000 [NAME…]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { packagePath } from '../src/base/package.js';
import { launchBrowser, PHONE } from '../test/support/browser.js';
import { TestPlayer } from '../test/support/rooms.js';

const [address = 'http://127.0.0.1:3000', ...wanted] = process.argv.slice(2);
const LAPTOP = { viewport: { width: 960, height: 720 } };
const GAME = 'source_language=en&target_language=it&pos=noun&difficulty=easy';
const PUPILS = 'Ada Ben Chiara Dev Elif Finn Gus Hana Ivo Jules Kofi Lea'.split(' ');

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
  await host.getByLabel('I present to a class').check();
  await press(host, 'Open the room');
  await control(host, 'Leave the room').waitFor();
  const code = await host.locator('.room-code').innerText();
  const pupils = PUPILS.map((name) => new TestPlayer(address, name));
  for (const pupil of pupils) await pupil.join(code).then(() => pupil.enter(code));
  await host.locator('.player', { hasText: PUPILS.at(-1) }).waitFor();
  host.on('close', () => Promise.all(pupils.map((pupil) => pupil.drop())));
  return { host, pupils };
}

/** Plays so many questions. The pupils are programs that know no Italian, so they guess. */
async function playRoom(rounds: number) {
  const { host, pupils } = await openRoom();
  for (let round = 0; round < rounds; round++) {
    await press(host, round === 0 ? 'Start the game' : 'Next question');
    for (const pupil of pupils) {
      const { id: questionId } = await pupil.next('game:question');
      pupil.send('game:answer', { questionId, answerId: Math.floor(4 * Math.random()) });
    }
    await host.locator('.spread').waitFor();
  }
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
  room: async () => (await openRoom()).host,
  projector: () => playRoom(3),
  async report() {
    const page = await playRoom(10);
    await press(page, 'Show the result');
    await press(page, 'See the report');
    await page.locator('.score-chart').waitFor();
    await page.setViewportSize({ width: 960, height: 900 });
    return page;
  },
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
