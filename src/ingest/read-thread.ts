// Entry point of the thread that parses and maps a source while the main thread writes the store.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { errorCode, errorMessage, LemongroveError } from '../errors.js';
import type { InstalledData, Reader } from '../formats/reader.js';
import type { Key } from '../rdf/keys.js';
import { Store } from '../store/store.js';
import { EventSink } from './event-sink.js';
import { BATCHES_IN_FLIGHT, type ReadEvent, type ReadJob } from './events.js';
import { READERS } from './formats.js';

const { job, pending, answers } = workerData as { job: ReadJob; pending: Int32Array; answers?: MessagePort };

function send(event: ReadEvent): void {
  parentPort?.postMessage(event);
  Atomics.add(pending, 0, 1);
  Atomics.wait(pending, 0, BATCHES_IN_FLIGHT);
}

/** Only the writer's connection sees what this import has loaded so far, so the reader waits for its answer. */
function askWriter(port: MessagePort): InstalledData {
  const ask = (method: keyof InstalledData, keys: [Key, Key, Key?]): Key[] => {
    send({ type: 'question', method, keys });
    for (let left = Atomics.load(pending, 0); left > 0; left = Atomics.load(pending, 0))
      Atomics.wait(pending, 0, left);
    return receiveMessageOnPort(port)?.message as Key[];
  };
  return { objects: (...keys) => ask('objects', keys), subjects: (...keys) => ask('subjects', keys) };
}

const store = new Store(job.storeFile);
try {
  const sink = new EventSink(answers ? askWriter(answers) : store, send, job.locate && new Set(job.locate));
  const read: Reader = READERS[job.source.format as keyof typeof READERS];
  await read(job.source, { ...job.options, iliMap: job.options.iliMap ?? job.source.iliMap }, sink);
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
