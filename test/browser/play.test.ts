import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import type { Game } from '../../src/quiz/solo.js';
import { openState } from '../../src/state/open.js';
import { Sessions } from '../../src/state/sessions.js';
import type { State } from '../../src/state/state.js';
import { findViolations } from '../support/accessibility.js';
import { DESKTOP, launchBrowser, PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { sharedDataDir } from '../support/stores.js';

let server: Awaited<ReturnType<typeof serve>>;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let state: State;
const errors: string[] = [];
beforeAll(async () => {
  const dataDir = await sharedDataDir();
  [server, browser] = await Promise.all([serve(dataDir), launchBrowser()]);
  state = await openState(dataDir);
  for (const pair of ['', 'source_language=en&target_language=en'])
    await (await fetch(`${server.address}/play?${pair}`)).text();
});
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(errors.splice(0)).toEqual([]);
});
afterAll(() => Promise.all([browser.close(), server.stop(), state.close()]));

async function open(query: string, options: BrowserContextOptions = PHONE) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(`${server.address}/play${query}`);
  return page;
}

/** Starts the game, and reads its keys from the state store. */
async function start(page: Page) {
  await page.getByRole('button', { name: 'Start' }).click();
  await page.waitForSelector('form.answer');
  const game = await new Sessions<Game, unknown>(state, Date.now).find(page.url().split('/').at(-2)!);
  return game!.rounds;
}

test('on a phone without JavaScript, a learner plays ten questions and opens a missed word', async () => {
  const page = await open('', { ...PHONE, javaScriptEnabled: false });
  await page.getByLabel('I speak').selectOption('English');
  await page.getByLabel('I want to learn').selectOption('Italian');
  const rounds = await start(page);
  expect(rounds).toHaveLength(10);
  for (const [index, { options, correct }] of rounds.entries()) {
    const place = (correct[0]! + Number(index < 2)) % 4;
    await page.getByRole('radio').nth(place).check();
    await page.getByRole('button', { name: 'Confirm' }).click();
    expect(await page.locator('.lesson').last().textContent()).toMatch(
      new RegExp(`${options[place]!.text}( [mf]\\.)? means \\w`),
    );
    await page.locator('#next').click();
  }
  for (const { prompt } of rounds.slice(0, 2)) {
    expect(await page.locator('h1').textContent()).toBe(prompt.text);
    await page.getByRole('radio').first().check();
    await page.getByRole('button', { name: 'Confirm' }).click();
    await page.locator('#next').click();
  }
  expect(await page.locator('h1').textContent()).toBe('8 out of 10');
  const missed = page.getByRole('region', { name: 'Words to look at again' }).locator('li a');
  expect(await missed.allTextContents()).toEqual(
    rounds.slice(0, 2).map(({ lesson }) => expect.stringContaining(lesson.word.text)),
  );
  await missed.first().click();
  expect(await page.locator('h1').textContent()).toContain(rounds[0]!.lesson.word.text);
});

test('keys choose, confirm and go on; a reload keeps the place; and another game can follow', async () => {
  const page = await open('?rounds=2', DESKTOP);
  const rounds = await start(page);
  const first = page.url();
  await page.keyboard.press('Enter');
  for (const { correct } of rounds) {
    await page.keyboard.press(String(((correct[0]! + 1) % 4) + 1));
    await page.keyboard.press(String(correct[0]! + 1));
    await page.keyboard.press('Enter');
    await page.waitForSelector('.feedback.right');
    await page.reload();
    await page.keyboard.press('Enter');
    await page.waitForSelector('form.answer, .harvest');
  }
  expect(await page.locator('h1').textContent()).toBe('2 out of 2');
  await page.getByRole('button', { name: 'Play again' }).click();
  await page.getByText('Question 1 of 2').waitFor();
  expect(page.url()).not.toBe(first);
});

test('the choices follow each change, and a lost connection loses nothing', async () => {
  const page = await open('');
  await page.getByRole('radio', { name: /Grammar/ }).check();
  await page.getByRole('radio', { name: /Gender/ }).waitFor();
  await page.getByLabel('I want to learn').selectOption('English');
  await page.getByRole('radio', { name: /Grammar/ }).waitFor({ state: 'detached' });
  const [round] = await start(page);
  expect(round).toMatchObject({ kind: 'definition', language: 'en' });

  await page.getByRole('radio').nth(round!.correct[0]!).check();
  await page.context().setOffline(true);
  await page.getByRole('button', { name: 'Confirm' }).click();
  await page.getByRole('alert').waitFor();
  await page.context().setOffline(false);
  await page.getByRole('button', { name: 'Confirm' }).click();
  await page.waitForSelector('.feedback.right');
});

test('the timer of parts pauses while the slots are full, outlasts a reload, and ends in a wrong answer', async () => {
  const page = await open('?kind=parts&difficulty=easy');
  await page.clock.install();
  const [round] = await start(page);
  const secondsLeft = () => page.locator('progress').evaluate((bar) => (bar as HTMLProgressElement).value);
  for (const place of round!.correct) await page.getByRole('checkbox').nth(place).check();
  await page.clock.fastForward(60_000);
  expect(await page.getByRole('timer').textContent()).toBe('Paused');
  await page.getByRole('button', { name: 'Confirm' }).click();
  await page.waitForSelector('.feedback.right');
  await page.locator('#next').click();
  await page.waitForSelector('form.answer');
  await page.clock.fastForward(10_000);
  await page.reload();
  expect(await secondsLeft()).toBeLessThanOrEqual(20);
  await page.clock.fastForward(20_000);
  await page.getByText('Time ran out.').waitFor();
});

test('a verb table is typed in, forgiving of case and marked row by row', async () => {
  const page = await open('?kind=conjugation-table');
  const rounds = await start(page);
  for (const [index, { table }] of rounds.slice(0, 2).entries()) {
    for (const [row, { form }] of table!.rows.entries()) {
      await page.keyboard.insertText(index === 1 && row === 3 ? '<b>no' : ` ${form.toUpperCase()}`);
      await page.keyboard.press('Enter');
    }
    await page.waitForSelector(index === 0 ? '.feedback.right' : '.feedback.wrong');
    expect(await page.locator('dd.wrong del').allTextContents()).toEqual(index === 0 ? [] : ['<b>no']);
    await page.keyboard.press('Enter');
    await page.waitForSelector('form.answer');
  }
});

test('a word is typed with the accent keys, and a missing accent is shown as a slip', async () => {
  const page = await open('?kind=typing&target_language=fr&rounds=50');
  const rounds = await start(page);
  const accented = rounds.filter(({ typing }) => /é/.test(typing!.accepted[0]!)).slice(0, 2);
  for (const round of rounds.slice(0, rounds.indexOf(accented[1]!) + 1)) {
    const word = round.typing!.accepted[0]!;
    for (const piece of round === accented[0] ? word.split(/(é)/) : [word.replaceAll('é', 'e')]) {
      if (piece === 'é') await page.getByRole('button', { name: 'é', exact: true }).tap();
      else await page.keyboard.insertText(piece);
    }
    await page.keyboard.press('Enter');
    await page.waitForSelector(round === accented[1] ? 'text=Almost: mind the accent.' : '.feedback.right');
    await page.locator('#next').click();
    await page.waitForSelector('form.answer');
  }
});

test('listening is offered and spoken where the device has a voice, and shown where it has none', async () => {
  const silent = await open('');
  expect(await silent.locator('#kind-listening').isVisible()).toBe(false);
  await silent.goto(`${server.address}/play?kind=listening`);
  const [unheard] = await start(silent);
  await silent.getByText(unheard!.prompt.text, { exact: true }).waitFor();

  const page = await open('');
  await page.addInitScript(`{
    window.said = [];
    const synthesis = { getVoices: () => [{ lang: 'it-IT' }], cancel() {}, speak: ({ text }) => said.push(text) };
    Object.defineProperty(window, 'speechSynthesis', { value: synthesis });
    window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
  }`);
  await page.reload();
  await page.getByRole('radio', { name: /Listen/ }).check();
  await page.waitForURL(/kind=listening/);
  const [heard] = await start(page);
  expect(await page.evaluate('said')).toEqual([heard!.prompt.text]);
  expect(await page.getByText(heard!.prompt.text, { exact: true }).isVisible()).toBe(false);
});

test.for([
  ['light', '?rounds=1&kind=parts&difficulty=hard'],
  ['dark', '?rounds=1&kind=cloze&source_language=de&target_language=en'],
  ['light', '?rounds=1&kind=conjugation-table'],
  ['dark', '?rounds=1&kind=typing&target_language=fr'],
  ['light', '?rounds=1&kind=picture&target_language=de'],
  ['dark', '?rounds=1&kind=listening'],
] as const)('in %s, every page of %s fits 320 px and passes axe', async ([colorScheme, query]) => {
  const page = await open(query, { viewport: { width: 320, height: 1600 }, colorScheme });
  const check = async (selector: string) => {
    await page.waitForSelector(selector);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
    expect(await findViolations(page)).toEqual([]);
  };
  await check('form.setup');
  const [round] = await start(page);
  if (!round!.table)
    for (const place of round!.correct.keys()) await page.locator('.option input').nth(place).check();
  await check('form.answer');
  await page.getByRole('button', { name: 'Confirm' }).click();
  await check('.feedback');
  await page.goto(page.url().replace(/\/1$/, ''));
  await check('.harvest');
});
