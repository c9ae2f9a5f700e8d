import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, PHONE } from '../support/browser.js';
import { cli, serve } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { expectSound } from '../support/studying.js';

const WORDS =
  'cat 猫 māo,water 水 shuǐ,book 书 shū,tree 树 shù,fish 鱼 yú,door 门 mén,horse 马 mǎ,rain 雨 yǔ,hand 手 shǒu,tea 茶 chá,egg 蛋 dàn,car 车 chē'
    .split(',')
    .map((row) => row.split(' '));
const READINGS = new Map(WORDS.map(([, word, reading]) => [word, reading]));
const PAIR = 'source_language=en&target_language=cmn';

let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  const dataDir = scratchFolder();
  const list = scratchFile(
    'course.csv',
    WORDS.map(([english, word]) => `${english},${word},noun`).join('\n'),
  );
  const entries = WORDS.map(([, word, zh_pron]) =>
    JSON.stringify({
      word,
      pos: 'noun',
      lang_code: 'zh',
      sounds: [{ zh_pron, tags: ['Mandarin', 'Pinyin'] }],
    }),
  );
  await cli(dataDir, 'add', list, '--columns', 'word,translation,pos', '--lang', 'en', '--to', 'cmn');
  await cli(dataDir, 'add', scratchFile('zh.jsonl', entries.join('\n')));
  const words = scratchFile('first.txt', WORDS.map(([english]) => english).join('\n'));
  await cli(dataDir, 'deck', 'build', words, '--id', 'first', '--lang', 'en');
  [browser, server] = await Promise.all([launchBrowser(), serve(dataDir)]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

/** A headless browser has no voices. These arrive after the page, as real ones do. */
async function visit(path: string, voices = ['zh-HK', 'zh_CN', 'en-US']) {
  const page = await (await browser.newContext(PHONE)).newPage();
  await page.addInitScript(`
    window.spoken = [];
    window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
    speechSynthesis.speak = ({ text, lang }) => spoken.push(text + '@' + lang);
    addEventListener('load', () => {
      speechSynthesis.getVoices = () => ${JSON.stringify(voices)}.map((lang) => ({ lang }));
      speechSynthesis.dispatchEvent(new Event('voiceschanged'));
    });`);
  await page.goto(server.address + path);
  return page;
}

async function listen(page: Page) {
  await page.getByRole('button', { name: 'Listen' }).click();
  return page.evaluate('spoken');
}

async function entryPath(text: string) {
  const page = await visit(`/search?q=${text}`);
  return (await page
    .locator('main a[href*="/id/"]', { hasText: text })
    .first()
    .getAttribute('href')) as string;
}

test('an entry shows its reading or IPA, and is never said by a Cantonese voice', async () => {
  const path = await entryPath('猫');
  const page = await visit(path);
  expect(await page.locator('.pronunciation').innerText()).toBe('māo');
  expect(await listen(page)).toEqual(['猫@zh-CN']);
  await expectSound(page);
  expect(await (await visit(path, ['zh-HK'])).locator('.listen').isHidden()).toBe(true);
  const english = await visit(await entryPath('water'));
  expect(await english.locator('main').innerText()).toMatch(/\/ˈwɔtɚ\/.*CMU Pronouncing Dictionary/s);
  expect(await listen(english)).toEqual(['water@en-US']);
});

test('a card keeps its reading and its sound back until the word is in view', async () => {
  const page = await visit(`/study/cards?${PAIR}&deck=first`);
  await page.locator('#flip').waitFor();
  expect([await page.locator('#said').isHidden(), await page.locator('.listen').isDisabled()]).toEqual([
    true,
    true,
  ]);
  await page.locator('#flip').click();
  const word = await page.locator('#answer').innerText();
  expect(await page.locator('#answer + #said').innerText()).toBe(READINGS.get(word));
  expect(await listen(page)).toEqual([`${word}@zh-CN`]);
});

test("the game's options and feedback have readings, which the API keeps in a field of their own", async () => {
  const page = await visit(`/play?${PAIR}&rounds=5`);
  const data = { source_language: 'en', target_language: 'cmn', pos: 'any', difficulty: 'any', rounds: 2 };
  const { questions } = await (
    await page.request.post(`${server.address}/api/v1/game/start`, { data })
  ).json();
  expect(questions[0].options).toHaveLength(4);
  for (const { text, reading } of questions[0].options)
    expect(reading).toBe(READINGS.get(text) ?? 'a known word');

  await page.locator('main button.primary').click();
  await page.locator('.option').first().click();
  expect(await page.locator('.phrase .reading').count()).toBe(4);
  await page.locator('.answer button.primary').click();
  const word = (await page.locator('.taught .listen').getAttribute('data-say')) as string;
  expect(await page.locator('.taught .said').first().innerText()).toBe(READINGS.get(word));
  expect(await listen(page)).toEqual([`${word}@zh-CN`]);
});
