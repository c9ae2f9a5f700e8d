import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** What axe finds wrong with a page, at any level of impact. Evaluating it gets round the page's CSP. */
export async function findViolations(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}
