import { LRUCache } from 'lru-cache';
import type { Store } from '../store/store.js';
import { Referee } from './fairness/referee.js';
import type { PoolBuilder } from './pools/builder.js';
import { PoolFiles } from './pools/files.js';
import type { Pool, TaskArguments, TaskName, TaskRequest } from './pools/tasks.js';
import { Vocabulary } from './vocabulary.js';
import type { WordClass } from './word.js';

/** In words, at about 500 bytes each. WordNet, the starter lexicon and one more wordnet need under half. */
const CACHE_SIZE = 250_000;

/** All that the game derives from one revision of the store, in a cache of bounded size. */
export class Edition {
  readonly referee: Referee;
  readonly #files: PoolFiles;
  readonly #loaded = new Set<string>();
  readonly #cache = new LRUCache<string, Promise<unknown>>({ maxSize: CACHE_SIZE });

  constructor(
    readonly store: Store,
    readonly revision: string,
    private readonly builder: PoolBuilder,
  ) {
    this.referee = new Referee(store);
    this.#files = new PoolFiles(store.file, revision);
  }

  vocabulary(language: string, pos: WordClass): Promise<Vocabulary> {
    return this.remember(
      ['vocabulary', language, pos],
      async () => new Vocabulary(await this.#load('words', language, pos)),
      ({ words }) => words.length,
    );
  }

  /** Whether it can be had without building it. */
  hasVocabulary(language: string, pos: WordClass): boolean {
    const request: TaskRequest = { name: 'words', parameters: [language, pos] };
    return this.#loaded.has(JSON.stringify(request)) || this.#files.has(request);
  }

  pool<Name extends Exclude<TaskName, 'words'>>(
    name: Name,
    ...parameters: TaskArguments<Name>
  ): Promise<Pool<Name>> {
    return this.remember([name, ...parameters], () => this.#load(name, ...parameters), sizeOfPool);
  }

  /** Requests that come together share one build, and one that fails is tried again. */
  remember<Value>(
    key: unknown[],
    build: () => Promise<Value>,
    sizeOf: (value: Value) => number,
  ): Promise<Value> {
    const name = JSON.stringify(key);
    const known = this.#cache.get(name);
    if (known) return known as Promise<Value>;
    const pending = build();
    this.#cache.set(name, pending, { size: 1 });
    pending.then(
      (value) => {
        const size = Math.min(CACHE_SIZE / 2, Math.ceil(sizeOf(value)) + 10);
        this.#cache.set(name, Promise.resolve(value), { size });
      },
      () => this.#cache.delete(name),
    );
    return pending;
  }

  async #load<Name extends TaskName>(name: Name, ...parameters: TaskArguments<Name>): Promise<Pool<Name>> {
    const request: TaskRequest = { name, parameters };
    if (name === 'sample') return (await this.builder.buildAtOnce(request)) as Pool<Name>;
    const pool = (await this.#files.read(request)) ?? (await this.builder.build(request));
    this.#loaded.add(JSON.stringify(request));
    return pool as Pool<Name>;
  }
}

function sizeOfPool(pool: Pool<TaskName>): number {
  if ('learnt' in pool) return pool.learnt.length + pool.known.length;
  if ('gaps' in pool) return pool.forms.size;
  return Array.isArray(pool) ? pool.length / 2 : pool.size;
}
