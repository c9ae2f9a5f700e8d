import { ROOT } from './device.js';

/** Resolves once the flashcards open without the server, or with false where the browser will not have it. */
export async function installWorker(): Promise<boolean> {
  try {
    await navigator.serviceWorker.register(`${ROOT}/service-worker.js`, { scope: `${ROOT}/study` });
    await navigator.serviceWorker.ready;
    return true;
  } catch {
    return false;
  }
}
