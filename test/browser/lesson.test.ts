import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readCatalogue } from '../../src/base/messages/catalogues.js';
import type { Values } from '../../src/base/messages/phrase.js';
import { Translator } from '../../src/base/messages/translator.js';
import { trapDataDir } from '../quiz/fixture.js';
import { PHONE } from '../support/browser.js';
import { serve } from '../support/cli.js';
import { eventually, expectSound, useDevices } from '../support/studying.js';

const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const WORDS = { bench: 'el banco', please: 'por favor', tree: 'el árbol', key: 'la llave' };
const LIST = Object.entries(WORDS)
  .map(([english, spanish]) => `${spanish}\t${english}`)
  .join('\n');

const openDevice = useDevices();
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve(await trapDataDir(), '--round-time', '120', '--room-grace', '60');
});
afterAll(() => server.stop());

/** Someone with a device of their own, who finds everything by what it is called in their language. */
async function person(locale: string, device: object, address: string) {
  const page = await openDevice({ ...device, locale });
  await page.goto(new URL(address, server.address).href);
  const t = new Translator(locale, readCatalogue(locale));
  const main = page.locator('main');
  const name = (key: string, values?: Values) => ({ name: t.message(key, values), exact: true });
  return {
    page,
    field: (key: string) => main.getByLabel(t.message(key), { exact: true }).first(),
    press: (key: string, values?: Values) =>
      main
        .getByRole('button', name(key, values))
        .or(main.getByRole('link', name(key, values)))
        .click(),
    sees: (key: string, values?: Values) => main.getByText(t.message(key, values)).first().waitFor(),
    unfold: (key: string) => main.locator('summary', { hasText: t.message(key) }).click(),
  };
}

type Person = Awaited<ReturnType<typeof person>>;

async function takeSeat(pupil: Person, name: string) {
  await pupil.field('classes.yourName').fill(name);
  await pupil.press('room.join.seat');
  await pupil.page.locator('#room').waitFor();
}

const keyOn = async (page: Page) => WORDS[(await page.locator('#prompt').textContent())!];

async function choose({ page }: Person, isRight: boolean) {
  const tiles = page.locator('button.tile');
  await tiles.first().waitFor();
  const key = await keyOn(page);
  await tiles
    .filter(isRight ? { hasText: key } : { hasNotText: key })
    .first()
    .tap();
  return key;
}

test.for([
  ['en', 'de'],
  ['it', 'fr'],
])('a teacher’s whole lesson in %s, with a pupil who reads %s', async ([language, other]) => {
  const teacher = await person(language!, PROJECTOR, '/rooms');
  const { page } = teacher;
  await teacher.press('report.list.decks');
  await teacher.field('myDecks.field.title').fill('Unidad 3');
  await page.locator('select[name=language]').selectOption('es');
  await page.locator('select[name=translation_language]').selectOption('en');
  await teacher.field('myDecks.field.text').fill(LIST);
  await teacher.press('myDecks.make');
  await teacher.press('myDecks.table.save');
  await teacher.press('myDecks.room');
  await teacher.sees('room.host.presenter.about', { count: 100 });
  await expectSound(page);
  await teacher.press('room.host.open');
  const link = await teacher.field('classes.link').inputValue();

  const [ana, ben] = [await person(language!, PHONE, link), await person(other!, PHONE, link)];
  await expectSound(ben.page);
  await takeSeat(ana, 'Ana');
  await takeSeat(ben, 'Rude name');
  await teacher.unfold('room.remove');
  await teacher.press('room.remove.name', { name: 'Rude name' });
  await ben.sees('room.error.removed');
  await teacher.press('room.readmit', { name: 'Rude name' });
  await teacher.unfold('room.remove');
  await expectSound(page);
  await teacher.press('room.start');

  // Ben comes back in the first question, and so plays from the second.
  await teacher.press('room.pause');
  await ana.sees('room.paused');
  await takeSeat(ben, 'Ben');
  await ben.sees('room.error.latecomer');
  await teacher.press('room.resume');
  await choose(ana, true);
  await teacher.press('room.next');
  const missed = [await choose(ben, false)];
  await eventually(() => page.locator('.answer-count b').textContent()).toBe('1 / 2');
  for (const shown of [page, ana.page]) await expectSound(shown);
  await choose(ana, true);
  await teacher.sees('room.spread.right', { right: 1, answered: 2 });
  expect((await page.locator('.votes').allTextContents()).sort()).toEqual(['0', '0', '1', '1']);
  await ben.sees('game.wrong');
  for (const shown of [page, ben.page]) await expectSound(shown);
  await page.keyboard.press('PageDown');
  missed.push(await choose(ana, true));
  await eventually(() => page.locator('.answer-count b').textContent()).toBe('1 / 2');
  await teacher.press('room.reveal');
  await ben.sees('game.late');
  await teacher.press('room.next');
  for (const pupil of [ana, ben]) await choose(pupil, true);
  await teacher.press('room.finish');
  await ana.sees('room.win.you');
  await ben.sees('room.win.other', { name: 'Ana' });
  await expectSound(page);

  await teacher.press('report.open');
  await teacher.sees('report.chart');
  expect(await page.locator('.by-pupil tbody th').allTextContents()).toEqual(['Ana', 'Ben']);
  await expectSound(page);
  expect((await ana.page.goto(page.url()))!.status()).toBe(404);
  await teacher.press('report.deck');
  await teacher.sees('report.deck.title', { name: 'Unidad 3' });
  const deck = await (await page.request.get(page.url().replace('/my/', '/api/v1/users/me/'))).json();
  expect(deck.terms.map(({ word }) => word).sort()).toEqual(missed.sort());

  await teacher.press('myDecks.assignment');
  await teacher.field('game.field.kind').selectOption('typing');
  await expectSound(page);
  await teacher.press('assignment.new.submit');
  const homework = await teacher.field('classes.link').inputValue();
  await ben.page.goto(homework);
  await ben.field('classes.yourName').fill('Ben');
  await expectSound(ben.page);
  await ben.press('assignment.begin');
  for (const answered of [1, 2]) {
    await ben.page.locator('input.typed-word').fill(await keyOn(ben.page));
    await ben.press('script.game.confirm');
    await ben.page.locator('.feedback.right').waitFor();
    await ben.page.goto(homework);
    if (answered === 1) await ben.press('assignment.resume');
  }
  await ben.sees('assignment.result', { score: 2, total: 2 });
  await page.setViewportSize({ width: 320, height: 640 });
  await page.reload();
  await teacher.sees('report.outOf', { score: 2, total: 2 });
  await expectSound(page);
  await teacher.press('report.list.title');
  await eventually(() => page.locator('.report-list li').count()).toBe(2);
  await expectSound(page);
});
