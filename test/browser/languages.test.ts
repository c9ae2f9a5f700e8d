import { afterAll, afterEach, expect, test } from 'vitest';
import { readCatalogues } from '../../src/base/messages/catalogues.js';
import { startServer } from '../../src/web/server.js';
import { sceneDataDir } from '../fuzz/routes/scene.js';
import { findViolations } from '../support/accessibility.js';
import { launchBrowser, PHONE } from '../support/browser.js';

const server = await startServer({ dataDir: await sceneDataDir(), host: '127.0.0.1', port: 0 });
const browser = await launchBrowser();

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(async () => {
  await browser.close();
  await server.close();
});

const open = async (options: object) =>
  (await browser.newContext({ baseURL: server.address, ...options })).newPage();

/** The markup is the same in each language, so one page of each part is enough. English has its own tests. */
const PAGES = ['/', '/id/en/en-dog', '/deck/pets', '/play', '/rooms', '/study', '/progress', '/nowhere'];
const LOCALES = Object.keys(readCatalogues()).filter((locale) => locale !== 'en');

test.each(LOCALES)(
  'in %s, pages pass axe, and they and their navigation fit the smallest phone',
  async (locale) => {
    const page = await open({ locale, viewport: { width: 320, height: 568 } });
    const faults: string[] = [];
    for (const path of PAGES) {
      await page.goto(path);
      const { lang, overflow, rows } = await page.evaluate(() => ({
        lang: document.documentElement.lang,
        overflow: document.documentElement.scrollWidth - window.innerWidth,
        rows: Math.round(
          document.querySelector('.masthead')!.clientHeight / document.querySelector('.brand')!.clientHeight,
        ),
      }));
      expect({ path, lang, overflow, rows }).toEqual({ path, lang: locale, overflow: 0, rows: 2 });
      faults.push(...(await findViolations(page)).map((violation) => `${path} ${violation}`));
    }
    expect(faults).toEqual([]);
  },
);

test('without JavaScript, the switch changes the language of the same page, and of the next', async () => {
  const page = await open({ ...PHONE, javaScriptEnabled: false });
  await page.goto('/search?q=dog&ui=fr');
  await page.locator('.language-switch summary').click();
  await page.getByRole('button', { name: 'Italiano' }).click();
  await page.waitForURL('/search?q=dog');
  expect(await page.title()).toBe('Ricerca di «dog» · Lemongrove');
  await page.getByRole('link', { name: 'Mazzi' }).click();
  await page.getByRole('heading', { name: 'Mazzi', level: 1 }).waitFor();
});

test('a script has its messages in the language of its page', async () => {
  const page = await open({ ...PHONE, locale: 'de' });
  await page.goto('/');
  await page.getByRole('combobox').fill('do');
  expect(await page.getByRole('listbox', { name: 'Vorschläge' }).innerText()).toContain('dog');
});
