import { LRUCache } from 'lru-cache';
import type { PoolFiles } from './files.js';

/** Nine languages need about 5,000. */
const MOST_COUNTS = 30_000;
const SAVE_MILLISECONDS = 1000;
const FILE = { name: 'counts', parameters: [] };
const WHOLE = 'whole';

type Count = [version: string, value: unknown];

/**
 * The small answers that the set-up page and the list of pairs are made of, such as how many words a game has.
 * Each takes pools to work out, so they are kept on disk, and a later start needs no pool for them.
 */
export class PoolCounts {
  readonly #counts = new LRUCache<string, Count>({ max: MOST_COUNTS });
  readonly #renewing = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();
  #loaded: Promise<void> | undefined;
  #saving: NodeJS.Timeout | undefined;

  constructor(private readonly files: PoolFiles) {}

  async find(name: string): Promise<Count | undefined> {
    this.#loaded ??= this.#load();
    await this.#loaded;
    return this.#counts.get(name);
  }

  async set(name: string, version: string, value: unknown): Promise<void> {
    await this.find(name);
    this.#counts.set(name, [version, value]);
    this.#saving ??= setTimeout(() => this.save(), SAVE_MILLISECONDS).unref();
  }

  /** Works counts out again one at a time. One that fails stays as it is, and is tried when it is next asked for. */
  renewLater(name: string, renew: () => Promise<unknown>): void {
    if (this.#renewing.has(name)) return;
    this.#renewing.add(name);
    const done = (): boolean => this.#renewing.delete(name);
    this.#queue = this.#queue.then(renew).then(done, done);
  }

  /** Writes what has not been written yet. */
  save(): void {
    if (this.#saving === undefined) return;
    clearTimeout(this.#saving);
    this.#saving = undefined;
    this.files.write(FILE, WHOLE, [JSON.stringify([...this.#counts.rentries()])]);
  }

  async #load(): Promise<void> {
    const [json = '[]'] = (await this.files.read(FILE, WHOLE)) ?? [];
    try {
      for (const [name, count] of JSON.parse(json) as [string, Count][]) this.#counts.set(name, count);
    } catch {
      // A damaged file is a cache that is empty.
      this.#counts.clear();
    }
  }
}
