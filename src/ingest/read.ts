import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { errorCode, LemongroveError } from '../errors.js';
import { packagePath } from '../package.js';
import type { ReadEvent, ReadJob } from './events.js';

/** Reads a source on a second thread, so that parsing and writing each have a core. */
export async function* readSource(job: ReadJob): AsyncGenerator<Exclude<ReadEvent, { type: 'failure' }>> {
  const pending = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(packagePath('dist', 'ingest', 'read-thread.js'), {
    workerData: { job, pending },
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  try {
    for await (const [event] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[ReadEvent]>) {
      if (event.type === 'failure') throw new LemongroveError(event.kind, event.message, event.details);
      Atomics.sub(pending, 0, 1);
      Atomics.notify(pending, 0);
      yield event;
    }
  } catch (error) {
    if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new LemongroveError('limit', `${job.source.name} does not fit in memory. Nothing was changed.`);
  } finally {
    await worker.terminate();
  }
}
