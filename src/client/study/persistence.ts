import * as z from 'zod/mini';
import { keep, recall } from './device.js';

let hasAsked = false;

/**
 * Asks the browser not to clear the decks and waiting reviews when it needs room. Firefox asks its user in turn,
 * so this is called only once there is something to lose, and once a page.
 */
export async function askToPersist(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  try {
    if (!(await navigator.storage.persisted())) await navigator.storage.persist();
  } catch {
    // A page without TLS has no `navigator.storage`.
  }
}

/** Shows `learners/safari-notice` in Safari, and in every browser of an iPhone, until it is dismissed or installed. */
export function warnOfSafari(): void {
  const notice = document.getElementById('safari-notice');
  const isSafari = /AppleWebKit/.test(navigator.userAgent) && !/Chrome\/|Android/.test(navigator.userAgent);
  const isInstalled = matchMedia('(display-mode: standalone)').matches;
  if (!notice || !isSafari || isInstalled || recall('knows-safari', z.boolean())) return;
  notice.hidden = false;
  notice.querySelector('button')?.addEventListener('click', () => {
    keep('knows-safari', true);
    notice.hidden = true;
  });
}
