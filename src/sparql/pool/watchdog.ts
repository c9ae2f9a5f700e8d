// A thread of each query process. The main thread may be inside SQLite for as long as a query likes, so this one
// ends the process when its parent is gone, or when it outgrows its memory outside the JavaScript heap.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './messages.js';

const STATUS = '/proc/self/status';
/** Node and Comunica themselves. */
const RUNTIME_BYTES = 128 * 2 ** 20;

const parent = process.ppid;
const hasStatus = existsSync(STATUS);

/** Only Linux tells private memory apart from the pages of the mapped store. */
function privateBytes(): number {
  return hasStatus ? 1024 * Number(/^RssAnon:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))?.[1] ?? 0) : 0;
}

setInterval(() => {
  const isOver = privateBytes() > (workerData as number) + RUNTIME_BYTES;
  if (isOver) writeSync(2, OUT_OF_MEMORY);
  if (isOver || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
}, 200);
