import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, PHONE } from './browser.js';

export const FIRST_WORDS = '/study/cards?source_language=en&target_language=it&deck=starter-1';

/** A browser for one test file. Gives a function that opens a new device; a script error fails the test. */
export function useDevices() {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  const errors: string[] = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());
  return async (options: BrowserContextOptions = PHONE) => {
    const page = await (await browser.newContext({ reducedMotion: 'reduce', ...options })).newPage();
    page.on('pageerror', ({ message }) => errors.push(message));
    return page;
  };
}

/** Flips and rates this many cards, and gives their fronts. */
export async function rateCards(page: Page, count: number, rating = 'Good') {
  const fronts = [];
  for (let done = 0; done < count; done++) {
    await page.getByRole('button', { name: 'Show the answer' }).click();
    fronts.push(await page.textContent('#question'));
    await page.getByRole('button', { name: rating }).click();
  }
  return fronts;
}

/** What the server has for the learner of a page. */
export async function exportOf(page: Page) {
  return (await page.request.get(new URL('/api/v1/users/me/export', page.url()).href)).json();
}

export const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 });
