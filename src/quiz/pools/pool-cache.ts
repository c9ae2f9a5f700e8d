import type { Key } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { Vocabulary } from '../../teaching/vocabulary/vocabulary.js';
import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import { FairnessChecks } from '../fairness/fairness-checks.js';
import type { PoolBuilder } from './builder.js';
import { Candidates } from './candidates.js';
import type { PoolCounts } from './counts.js';
import { extentFor, type PoolExtent } from './extent.js';
import type { PoolFiles } from './files.js';
import type { Derived, PoolMemory } from './memory.js';
import { unpack } from './packing.js';
import type { Pool, TaskArguments, TaskName, TaskRequest } from './tasks.js';
import { Versions } from './versions.js';
import { WordPool } from './word-pool.js';

/** What lasts from one revision of the store to the next. */
export interface Keepers {
  builder: PoolBuilder;
  files: PoolFiles;
  memory: PoolMemory;
  counts: PoolCounts;
}

/** The game's pools as one revision of the store has them. Those that a change did not touch are the same objects. */
export class PoolCache {
  readonly fairness: FairnessChecks;
  readonly vocabulary: Vocabulary;
  readonly versions: Versions;
  /** These same pools, but never with an outdated count. */
  readonly exact: PoolCache;

  /** With `isRenewedAhead`, something renews the pools after each change, and until it has the old ones will do. */
  constructor(
    readonly store: Store,
    readonly revision: string,
    readonly keepers: Keepers,
    readonly isRenewedAhead = false,
  ) {
    const exact = isRenewedAhead ? new PoolCache(store, revision, keepers) : undefined;
    this.exact = exact ?? this;
    this.fairness = exact?.fairness ?? new FairnessChecks(store);
    this.vocabulary = exact?.vocabulary ?? new Vocabulary(store);
    this.versions = exact?.versions ?? new Versions(store);
  }

  words(language: string, pos: WordClass, extent: PoolExtent = 'all'): Promise<WordPool> {
    const request: TaskRequest = { name: 'words', parameters: [language, pos, extent] };
    return this.#derive(request, toWordPool, ({ words }) => words.length);
  }

  /** The words of the language that a learner speaks, as far as the other needs them, and of that other. */
  async wordsOfPair(
    source: string,
    target: string,
    pos: WordClass,
  ): Promise<{ known: WordPool; learnt: WordPool }> {
    const learnt = await this.words(target, pos);
    const extent = source === 'en' ? extentFor(this.store, target, pos) : 'all';
    return { learnt, known: await this.words(source, pos, extent) };
  }

  /** The groups from which a language's distractors are drawn. With a deck, its own words are placed in them too. */
  async candidates(language: string, pos: WordClass, deck?: Key): Promise<Candidates> {
    const parent = deck === undefined ? undefined : await this.candidates(language, pos);
    const { words } = await (deck === undefined
      ? this.words(language, pos)
      : this.deckWords(deck, language, pos));
    if (words.length === 0) return parent ?? new Candidates(new Map(), []);
    const request: TaskRequest =
      deck === undefined
        ? { name: 'candidates', parameters: [language, pos] }
        : { name: 'deckCandidates', parameters: [deck, language, pos] };
    const toCandidates = (members: Map<string, Key[]>): Candidates => new Candidates(members, words, parent);
    return this.#derive(request, toCandidates, () => words.length / 3);
  }

  /** The words of a language that are played in one deck only. */
  async deckWords(deck: Key, language: string, pos: WordClass): Promise<WordPool> {
    if (!this.store.graphsWith(lg('taughtWord')).includes(deck)) return new WordPool([]);
    const request: TaskRequest = { name: 'deckWords', parameters: [deck, language, pos] };
    return this.#derive(request, toWordPool, ({ words }) => words.length);
  }

  pool<Name extends Exclude<TaskName, 'words' | 'deckWords' | 'candidates' | 'deckCandidates'>>(
    name: Name,
    ...parameters: TaskArguments<Name>
  ): Promise<Pool<Name>> {
    return this.#derive(
      { name, parameters },
      (pool: Pool<Name>) => pool,
      ({ size }) => size,
    );
  }

  remember<Value>(derived: Derived<Value>): Promise<Value> {
    return this.keepers.memory.get(derived, this.versions);
  }

  /** A small answer that survives JSON. An outdated one may be given while it is worked out again. */
  async count<Value>(
    name: unknown[],
    version: string,
    work: (pools: PoolCache) => Promise<Value>,
  ): Promise<Value> {
    const { counts } = this.keepers;
    const key = JSON.stringify(name);
    const [known, value] = (await counts.find(key)) ?? [];
    if (known === version) return value as Value;
    if (known !== undefined && this.isRenewedAhead) {
      counts.renewLater(key, () => this.exact.count(name, version, work));
      return value as Value;
    }
    const fresh = await work(this.exact);
    await counts.set(key, version, fresh);
    return fresh;
  }

  #derive<Built, Value>(
    request: TaskRequest,
    convert: (pool: Built) => Value,
    sizeOf: (value: Value) => number,
  ): Promise<Value> {
    const { files, builder } = this.keepers;
    const versionIn = (versions: Versions): string => versions.pool(request);
    const build = async (): Promise<Value> => {
      const packed = (await files.read(request, versionIn(this.versions))) ?? (await builder.build(request));
      return convert((await unpack(packed)) as Built);
    };
    return this.remember({ name: [request], versionIn, build, sizeOf });
  }
}

function toWordPool(pool: Pool<'words'>): WordPool {
  return new WordPool([...pool.values()].flat());
}
