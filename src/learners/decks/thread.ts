import { parentPort, workerData } from 'node:worker_threads';
import { type ErrorKind, isRefusal } from '../../base/errors.js';
import { type Message, messageOf } from '../../base/messages/phrase.js';
import { Store } from '../../store/store.js';
import { JOBS, type Jobs } from './jobs.js';

/** An error's class does not survive the way between threads. */
export type JobReply = { result: unknown } | { kind: ErrorKind; message: string; shown: Message | undefined };

const { storeFile, folder } = workerData as { storeFile: string; folder: string };
const bench = { store: new Store(storeFile), folder };

async function run(name: keyof Jobs, request: never): Promise<JobReply> {
  try {
    return { result: await JOBS[name](bench, request) };
  } catch (error) {
    if (isRefusal(error)) return { kind: error.kind, message: error.message, shown: messageOf(error) };
    throw error;
  }
}

parentPort?.on('message', async ({ name, request }: { name: keyof Jobs; request: never }) =>
  parentPort?.postMessage(await run(name, request)),
);
