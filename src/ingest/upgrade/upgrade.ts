import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LemongroveError } from '../../base/errors.js';
import { packagePath } from '../../base/package.js';
import { Store } from '../../store/store.js';
import { hasOutdatedVocabulary } from '../../teaching/vocabulary/update.js';
import { findFormerStarters } from './former-starter.js';

/**
 * Gives a store that an earlier release wrote today's starter, and works out what is taught in it. It is
 * one transaction, in a thread whose memory goes back when it ends. A store that is up to date is not written to.
 */
export async function upgradeTeaching(store: Store, onStart?: (message: string) => void): Promise<void> {
  const starters = findFormerStarters(store);
  if (starters.length === 0 && !hasOutdatedVocabulary(store)) return;
  const work = starters.length > 0 ? 'Adding the new starter lexicon' : 'Working out which words are taught';
  onStart?.(`${work}. This happens once after an upgrade.`);
  const worker = new Worker(packagePath('dist', 'ingest', 'upgrade', 'thread.js'), {
    workerData: { file: store.file, starters },
  });
  const [failure] = (await once(worker, 'message')) as [string | null];
  Store.noteCommit();
  if (failure !== null)
    throw new LemongroveError('unavailable', `The store could not be upgraded. ${failure}`);
}
