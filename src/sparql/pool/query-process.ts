import { type ChildProcess, fork } from 'node:child_process';
import { constants, getPriority, setPriority } from 'node:os';
import { LemongroveError } from '../../base/errors.js';
import { withMessage } from '../../base/messages/phrase.js';
import { packagePath } from '../../base/package.js';
import { tooMuchMemory, tooSlow } from '../limits.js';
import { OUT_OF_MEMORY, type ProcessOptions, type QueryJob, type Reply } from './messages.js';

const LONGEST_TIMER = 2 ** 31 - 1;

/** A timer's delay. One that is too long for a timer would fire at once. */
export function toDelay(seconds: number): number {
  return Math.min(seconds * 1000, LONGEST_TIMER);
}

/** On a busy machine a query then gets a third of the server's share: pages stay quick, and it is not starved. */
function lowerPriority(pid: number): void {
  try {
    setPriority(pid, Math.min(getPriority() + 5, constants.priority.PRIORITY_LOW));
  } catch {
    // Some sandboxes forbid it, and queries run all the same.
  }
}

/** A child process that answers queries. Unlike a thread, it can be stopped in the middle of a call to SQLite. */
export class QueryProcess {
  readonly ended: Promise<void>;
  readonly #child: ChildProcess;
  readonly #ready: Promise<Reply>;
  #awaiting: { resolve(reply: Reply): void; reject(error: unknown): void } | undefined;
  #causeOfEnd: unknown;

  constructor(private readonly options: ProcessOptions) {
    const heap = `--max-old-space-size=${Math.ceil(options.limits.sparqlMemory / 2 ** 20)}`;
    this.#child = fork(packagePath('dist', 'sparql', 'pool', 'child.js'), [JSON.stringify(options)], {
      execArgv: [heap, '--max-semi-space-size=4'],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    if (this.#child.pid !== undefined) lowerPriority(this.#child.pid);
    let printed = '';
    this.#child.stderr?.on('data', (text) => {
      printed += text;
    });
    this.#child.on('message', (reply: Reply) => this.#awaiting?.resolve(reply));
    this.#child.on('error', (error) => this.kill(error));
    this.ended = new Promise((resolve) => {
      this.#child.on('close', (code, signal) => {
        this.#causeOfEnd ??= printed.includes(OUT_OF_MEMORY)
          ? tooMuchMemory(options.limits)
          : new Error(`A query process ended with ${signal ?? code}.\n${printed}`);
        this.#awaiting?.reject(this.#causeOfEnd);
        resolve();
      });
    });
    this.#ready = this.#nextReply();
    // Whoever runs a job hears of a failure to start.
    this.#ready.catch(() => {});
  }

  get isAlive(): boolean {
    return this.#causeOfEnd === undefined;
  }

  /** Answers a job. The process is killed at the time limit, or when the signal says that nobody waits any more. */
  async run<Result>(job: QueryJob, signal: AbortSignal | undefined): Promise<Result> {
    await this.#ready;
    signal?.throwIfAborted();
    if (!this.isAlive) throw this.#causeOfEnd;
    const { limits } = this.options;
    const deadline = setTimeout(() => this.kill(tooSlow(limits)), toDelay(limits.sparqlTimeout));
    const abandon = (): void => this.kill(signal?.reason);
    signal?.addEventListener('abort', abandon);
    try {
      this.#child.send(job);
      const reply = await this.#nextReply();
      if (reply.type === 'refusal') {
        const { kind, message, details, shown } = reply;
        const error = new LemongroveError(kind, message, details);
        throw shown ? withMessage(error, shown.key, shown.values) : error;
      }
      return (reply as { result: unknown }).result as Result;
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', abandon);
    }
  }

  kill(cause: unknown = new LemongroveError('unavailable', 'The endpoint is shutting down.')): void {
    this.#causeOfEnd ??= cause;
    this.#child.kill('SIGKILL');
  }

  #nextReply(): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.#awaiting = { resolve, reject };
    });
  }
}
