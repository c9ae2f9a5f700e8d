import { LRUCache } from 'lru-cache';
import type { Key } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { vocabularyKey } from '../../teaching/vocabulary/taught-words.js';
import { Vocabulary } from '../../teaching/vocabulary/vocabulary.js';
import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import { FairnessChecks } from '../fairness/fairness-checks.js';
import type { PoolBuilder } from './builder.js';
import { Candidates } from './candidates.js';
import { extentFor, type PoolExtent } from './extent.js';
import { PoolFiles } from './files.js';
import { unpack } from './packing.js';
import type { Pool, TaskArguments, TaskName, TaskRequest } from './tasks.js';
import { WordPool } from './word-pool.js';

/** In words, at about 500 bytes each. WordNet, the starter lexicon and one more wordnet need under half. */
const CACHE_SIZE = 250_000;

/** All that the game derives from one revision of the store, in a cache of bounded size. */
export class PoolCache {
  readonly fairness: FairnessChecks;
  readonly vocabulary: Vocabulary;
  readonly #files: PoolFiles;
  readonly #cache = new LRUCache<string, Promise<unknown>>({ maxSize: CACHE_SIZE });

  constructor(
    readonly store: Store,
    readonly revision: string,
    private readonly builder: PoolBuilder,
  ) {
    this.fairness = new FairnessChecks(store);
    this.vocabulary = new Vocabulary(store);
    this.#files = new PoolFiles(store.file, revision);
  }

  words(language: string, pos: WordClass, extent: PoolExtent = 'all'): Promise<WordPool> {
    return this.remember(
      ['words', language, pos, extent],
      async () => new WordPool([...(await this.#load('words', language, pos, extent)).values()].flat()),
      ({ words }) => words.length,
    );
  }

  /** The words of the language that a learner speaks, as far as the other needs them, and of that other. */
  async wordsOfPair(
    source: string,
    target: string,
    pos: WordClass,
  ): Promise<{ known: WordPool; learnt: WordPool }> {
    const learnt = await this.words(target, pos);
    return { learnt, known: await this.words(source, pos, this.#extentOf(source, target)) };
  }

  /** The groups from which a language's distractors are drawn. With a deck, its own words are placed in them too. */
  candidates(language: string, pos: WordClass, deck?: Key): Promise<Candidates> {
    const build = async (): Promise<[Candidates, number]> => {
      const parent = deck === undefined ? undefined : await this.candidates(language, pos);
      const { words } = await (deck === undefined
        ? this.words(language, pos)
        : this.deckWords(deck, language, pos));
      const members =
        words.length === 0 ? new Map() : await this.#load('candidates', deck ?? vocabularyKey(language), pos);
      return [new Candidates(members, words, parent), words.length / 3];
    };
    return this.remember(['candidates', language, pos, deck], build, ([, size]) => size).then(
      ([found]) => found,
    );
  }

  /** The words of a language that are played in one deck only. */
  deckWords(deck: Key, language: string, pos: WordClass): Promise<WordPool> {
    const build = async (): Promise<WordPool> => {
      const hasAny = this.store.predicateCounts(deck).has(lg('taughtWord'));
      return new WordPool(
        hasAny ? [...(await this.#load('deckWords', deck, language, pos)).values()].flat() : [],
      );
    };
    return this.remember(['deck words', deck, language, pos], build, ({ words }) => words.length);
  }

  #extentOf(source: string, target: string): PoolExtent {
    return source === 'en' ? extentFor(this.store, target) : 'all';
  }

  pool<Name extends Exclude<TaskName, 'words' | 'deckWords' | 'candidates'>>(
    name: Name,
    ...parameters: TaskArguments<Name>
  ): Promise<Pool<Name>> {
    return this.remember(
      [name, ...parameters],
      () => this.#load(name, ...parameters),
      ({ size }) => size,
    );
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
    return (await unpack(
      (await this.#files.read(request)) ?? (await this.builder.build(request)),
    )) as Pool<Name>;
  }
}
