import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import type { State } from '../../src/state/state.js';
import { findViolations } from '../support/accessibility.js';
import { DESKTOP, launchBrowser, PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { storedRoom, TestPlayer } from '../support/rooms.js';
import { testState } from '../support/state.js';
import { sharedDataDir } from '../support/stores.js';

const SETTINGS = ['--round-time', '120', '--round-pause', '0.3', '--room-grace', '60'];

let dataDir: string;
let server: Awaited<ReturnType<typeof serve>>;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let state: State;
const errors: string[] = [];
beforeAll(async () => {
  dataDir = await sharedDataDir();
  [server, browser] = await Promise.all([serve(dataDir, ...SETTINGS), launchBrowser()]);
  state = await testState(dataDir);
  await (await fetch(`${server.address}/play`)).text();
});
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(errors.splice(0)).toEqual([]);
});
afterAll(() => Promise.all([browser.close(), server.stop(), state.close()]));

/** Each page is a context of its own, and so a learner of its own. */
async function open(path: string, options: BrowserContextOptions = PHONE) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
  );
  await page.goto(server.address + path);
  return page;
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function takeSeat(page: Page, name: string) {
  await page.getByLabel('Your name').fill(name);
  await press(page, 'Take a seat');
}

async function expectSound(page: Page) {
  expect(await findViolations(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(page.viewportSize()!.width);
}

const option = (page: Page, questionId: string, place: number) =>
  page.locator(`[data-question="${questionId}"] [name=option][value="${place}"]`);

/** A game whose host is a program, with one page as its guest. */
async function hostedGame(
  changes: object,
  prepare = async (_page: Page) => {},
  options?: BrowserContextOptions,
) {
  const host = new TestPlayer(server.address, 'Ada');
  const code = await host.create(changes);
  await host.enter(code);
  const page = await open('/api/v1/health', options);
  await prepare(page);
  await page.goto(`${server.address}/rooms/${code}`);
  await takeSeat(page, 'Bo');
  await host.next('room:state', ({ players }) => players.length === 2);
  host.send('room:start');
  await host.next('game:question');
  return { host, page, code, round: (await storedRoom(state, code)).match!.rounds[0]! };
}

test('two people finish a ten-round game, with the host reloading midway', async () => {
  const ada = await open('/play?source_language=en&target_language=it&rounds=10');
  await press(ada, 'With friends');
  await ada.getByLabel('Your name').fill('Ada');
  await press(ada, 'Open the room');
  const code = (await ada.locator('h1.room-code').textContent())!;
  const bo = await open('/rooms', { ...DESKTOP, colorScheme: 'dark' });
  await expectSound(bo);
  await bo.getByLabel('Room code').fill(code.toLowerCase().replace('-', ' '));
  await press(bo, 'Join');
  await takeSeat(bo, '<i>Bo</i>');
  await ada.getByText('<i>Bo</i>').waitFor();
  await expectSound(ada);
  await press(ada, 'Start the game');
  await ada.locator('.round').waitFor();

  const { rounds } = (await storedRoom(state, code)).match!;
  expect(rounds).toHaveLength(10);
  for (const [place, { id, correct }] of rounds.entries()) {
    await option(ada, id, correct[0]!).tap();
    if (place === 4) {
      await bo.locator(`#room:has([data-question="${id}"]) .player.answered`).waitFor();
      const secondsLeft = async () => Number.parseInt((await ada.getByRole('timer').textContent())!, 10);
      await expect.poll(secondsLeft, { timeout: 20_000 }).toBeLessThan(120);
      const before = await secondsLeft();
      await ada.reload();
      await ada.reload();
      expect(await secondsLeft()).toBeLessThanOrEqual(before);
      expect(await ada.locator('.tile.picked .word').textContent()).toBe(
        rounds[4]!.options[correct[0]!]!.text,
      );
      expect((await ada.locator('.score').textContent())!.trim()).toBe('4');
      for (const page of [ada, bo]) await expectSound(page);
    }
    await option(bo, id, 0).waitFor();
    await bo.keyboard.press(String(((correct[0]! + (place < 6 ? 0 : 1)) % 4) + 1));
  }
  await ada.getByRole('heading', { name: 'You win!' }).waitFor();
  await bo.getByRole('heading', { name: 'Ada wins!' }).waitFor();
  expect(await bo.locator('.player-score').allTextContents()).toEqual(['10 of 10', '6 of 10']);
  expect(await bo.locator('.review li').count()).toBe(4);
  await expectSound(ada);
  await press(ada, 'Play again');
  await bo.getByText('Question 1 of 10').waitFor();
});

test('an answer given while the server is down arrives when it is back', async () => {
  const { host, page, code, round } = await hostedGame({ rounds: 1 });
  await option(page, round.id, 0).waitFor();
  await server.stop('SIGKILL');
  await option(page, round.id, round.correct[0]!).tap();
  await page.getByText('Reconnecting').waitFor();
  server = await serve(dataDir, ...SETTINGS, '--port', new URL(server.address).port);
  await page.getByText('Your answer is in').first().waitFor({ state: 'attached' });
  await host.enter(code);
  host.send('room:leave');
  await page.getByRole('heading', { name: 'You win!' }).waitFor();
});

test('a board of parts keeps a half-made choice when another player answers, even with WebSockets blocked', async () => {
  const block = (page: Page) => page.routeWebSocket(/\/ws$/, (socket) => socket.close());
  const settings = { kind: 'parts', target_language: 'en', difficulty: 'hard', rounds: 1 };
  const { host, page, round } = await hostedGame(settings, block);
  const [first, ...others] = round.correct;
  await option(page, round.id, first!).check();
  const wrong = [...round.options.keys()].filter((place) => !round.correct.includes(place));
  host.send('game:answer', { questionId: round.id, answerIds: wrong.slice(0, round.correct.length) });
  await page.locator('.player.answered').waitFor();
  for (const place of others) await option(page, round.id, place).check();
  await press(page, 'Confirm');
  await page.getByRole('heading', { name: 'You win!' }).waitFor();
});

test('without scripts the page reloads itself into the question', async () => {
  const { host, page, round } = await hostedGame({ rounds: 1 }, undefined, {
    ...PHONE,
    javaScriptEnabled: false,
  });
  await option(page, round.id, round.correct[0]!).click();
  host.send('room:leave');
  await page.getByRole('heading', { name: 'You win!' }).waitFor();
});
