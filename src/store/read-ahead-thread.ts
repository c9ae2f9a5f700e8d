// Entry point of the thread that runs a query ahead of its reader.
import { workerData } from 'node:worker_threads';
import type { ReadAheadJob } from './read-ahead.js';
import { Store } from './store.js';

const BATCH_LENGTH = 32 * 1024;
const BATCHES_AHEAD = 64;

const { file, revision, sql, parameters, port, pending } = workerData as ReadAheadJob;

function send(message: string | boolean): void {
  port.postMessage(message);
  Atomics.add(pending, 0, 1);
  Atomics.notify(pending, 0);
  Atomics.wait(pending, 0, BATCHES_AHEAD);
}

/** False when the store is no longer in the state that the reader sees. */
function sendRows(store: Store): boolean {
  store.beginLongRead();
  if (store.revision !== revision) return false;
  let batch = '';
  for (const json of store.prepare(sql).pluck().iterate(parameters)) {
    batch += `${batch === '' ? '' : ','}${json}`;
    if (batch.length < BATCH_LENGTH) continue;
    send(`[${batch}]`);
    batch = '';
  }
  send(`[${batch}]`);
  return true;
}

let isWhole = false;
let store: Store | undefined;
try {
  store = new Store(file);
  isWhole = sendRows(store);
} finally {
  store?.close();
  send(isWhole);
}
