// Entry point of the thread that parses and maps a source while the main thread writes the store.
import { parentPort, workerData } from 'node:worker_threads';
import { errorCode, errorMessage, LemongroveError } from '../errors.js';
import { Store } from '../store/store.js';
import { EventSink } from './event-sink.js';
import { BATCHES_IN_FLIGHT, type ReadEvent, type ReadJob } from './events.js';
import { chooseReader } from './formats.js';

const { job, pending } = workerData as { job: ReadJob; pending: Int32Array };

function send(event: ReadEvent): void {
  parentPort?.postMessage(event);
  Atomics.add(pending, 0, 1);
  Atomics.wait(pending, 0, BATCHES_IN_FLIGHT);
}

const store = new Store(job.storeFile);
try {
  const sink = new EventSink(store, send, job.locate && new Set(job.locate));
  await (await chooseReader(job.source))(job.source, job.options, sink);
  sink.finish();
} catch (error) {
  if (error instanceof LemongroveError) {
    send({ type: 'failure', kind: error.kind, message: error.message, details: { ...error.details } });
  } else if (/^E[A-Z]+$/.test(errorCode(error))) {
    send({
      type: 'failure',
      kind: 'data',
      message: `Cannot read ${job.source.name}: ${errorMessage(error)}`,
      details: {},
    });
  } else throw error;
} finally {
  store.close();
}
