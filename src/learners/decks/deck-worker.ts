import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { errorCode, LemongroveError } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { packagePath } from '../../base/package.js';
import type { Jobs } from './jobs.js';
import type { JobReply } from './thread.js';

const DEADLINE_SECONDS = 45;
const IDLE_SECONDS = 60;
/** A class may paste its lists at the same moment. */
const MOST_WAITING = 40;

function shuttingDown(): LemongroveError {
  return refusal('unavailable', 'myDecks.error.shuttingDown');
}

/** Matches and checks learners' decks one at a time on a thread of its own, so that no upload stalls the server. */
export class DeckWorker {
  #worker: Worker | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #job: AbortController | undefined;
  #waiting = 0;
  #isClosed = false;
  #idle: NodeJS.Timeout | undefined;

  constructor(private readonly storeFile: string) {}

  async run<Name extends keyof Jobs>(
    name: Name,
    request: Parameters<Jobs[Name]>[1],
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.#waiting >= MOST_WAITING) throw refusal('unavailable', 'myDecks.error.busy');
    this.#waiting++;
    clearTimeout(this.#idle);
    const turn = this.#last.then(() => this.#ask({ name, request }));
    this.#last = turn.catch(() => {});
    try {
      const reply = await turn;
      if ('kind' in reply)
        throw Object.assign(new LemongroveError(reply.kind, reply.message), { shown: reply.shown });
      return reply.result as Awaited<ReturnType<Jobs[Name]>>;
    } finally {
      if (--this.#waiting === 0) this.#idle = setTimeout(() => this.#stop(), IDLE_SECONDS * 1000).unref();
    }
  }

  /** Work that is under way or waiting fails, so that the server can stop at once. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#job?.abort();
    await this.#last;
    await this.#stop();
  }

  async #ask(request: object): Promise<JobReply> {
    if (this.#isClosed) throw shuttingDown();
    const job = new AbortController();
    const deadline = setTimeout(() => job.abort(), DEADLINE_SECONDS * 1000);
    this.#job = job;
    this.#worker ??= this.#start();
    this.#worker.postMessage(request);
    try {
      const [reply] = await once(this.#worker, 'message', { signal: job.signal });
      return reply;
    } catch (error) {
      await this.#stop();
      if (this.#isClosed) throw shuttingDown();
      if (!job.signal.aborted && errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw refusal('limit', 'myDecks.error.tooSlow');
    } finally {
      clearTimeout(deadline);
    }
  }

  #start(): Worker {
    const folder = mkdtempSync(join(tmpdir(), 'lemongrove-decks-'));
    const worker = new Worker(packagePath('dist', 'learners', 'decks', 'thread.js'), {
      workerData: { storeFile: this.storeFile, folder },
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    return worker.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  }

  async #stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    clearTimeout(this.#idle);
    await worker?.terminate();
  }
}
