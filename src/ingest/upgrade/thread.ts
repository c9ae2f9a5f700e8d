import { parentPort, workerData } from 'node:worker_threads';
import { LemongroveError } from '../../base/errors.js';
import { curate } from '../../decks/curate.js';
import { Store } from '../../store/store.js';
import { transact } from '../../store/transaction.js';
import { addSources } from '../add.js';

const { file, starters } = workerData as { file: string; starters: string[] };
const store = new Store(file);
let failure: string | null = null;
try {
  if (starters.length > 0) await addSources(store, ['starter'], { starterLanguages: [...starters, 'en'] });
  else await transact(store, (transaction) => curate(transaction, []));
} catch (error) {
  if (!(error instanceof LemongroveError)) throw error;
  failure = error.message;
} finally {
  store.close();
}
parentPort?.postMessage(failure);
