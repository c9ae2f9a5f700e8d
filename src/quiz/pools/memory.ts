import { LRUCache } from 'lru-cache';
import type { Versions } from './versions.js';

/** In words, at about 500 bytes each. WordNet, the starter lexicon and one more wordnet need under half. */
const CACHE_SIZE = 250_000;

/** Something that is derived from pools, and how to tell whether it still holds. */
export interface Derived<Value> {
  name: unknown[];
  versionIn(versions: Versions): string;
  build(): Promise<Value>;
  sizeOf(value: Value): number;
}

interface Entry {
  version: string;
  versionIn: Derived<unknown>['versionIn'];
  pending: Promise<unknown>;
  /** The value of this version once it is built, and until then that of the version before. */
  last: unknown;
}

/** What the game holds in memory, within a bounded size. It outlives the store's revisions. */
export class PoolMemory {
  readonly #entries = new LRUCache<string, Entry>({ maxSize: CACHE_SIZE });

  /** Requests that come together share one build, and one that fails is tried again. */
  get<Value>({ name, versionIn, build, sizeOf }: Derived<Value>, versions: Versions): Promise<Value> {
    const [key, version] = [JSON.stringify(name), versionIn(versions)];
    const known = this.#entries.get(key);
    if (known?.version === version) return known.pending as Promise<Value>;
    const pending = build();
    const entry = { version, versionIn, pending, last: known?.last };
    const isCurrent = (): boolean => this.#entries.peek(key) === entry;
    this.#entries.set(key, entry, { size: 1 });
    pending.then(
      (last) => {
        const size = Math.min(CACHE_SIZE / 2, Math.ceil(sizeOf(last)) + 10);
        if (isCurrent()) this.#entries.set(key, { ...entry, last }, { size });
      },
      () => isCurrent() && this.#entries.delete(key),
    );
    return pending;
  }

  /** The last value that was built under a name, of whatever version. */
  last<Value>({ name }: Derived<Value>): Value | undefined {
    return this.#entries.peek(JSON.stringify(name))?.last as Value | undefined;
  }

  dropOutdated(versions: Versions): void {
    for (const [key, { version, versionIn }] of [...this.#entries.entries()])
      if (versionIn(versions) !== version) this.#entries.delete(key);
  }
}
