import type { Key } from '../../rdf/keys.js';
import type { SparqlEngine } from '../../sparql/engine.js';
import { loadQuery } from '../../sparql/query-files.js';
import type { Store } from '../../store/store.js';
import { type InstalledLexicon, listLexicons } from '../../wordnet/lexicons/installed.js';
import { PoolFiles } from './files.js';
import { type Packed, pack, unpack } from './packing.js';
import { type PoolName, Versions } from './versions.js';

/** One revision of the store, as pools are built from it. */
export class Source {
  readonly #remembered = new Map<string, Promise<unknown>>();
  #held: { name: string; value: Promise<unknown> } | undefined;
  readonly #files: PoolFiles;
  readonly #versions: Versions;

  constructor(
    readonly store: Store,
    private readonly engine: SparqlEngine,
    readonly revision: string,
  ) {
    this.#files = new PoolFiles(store.file);
    this.#versions = new Versions(store);
  }

  /** Runs `queries/{name}.rq`. */
  async select<Result>(name: string, bindings: Record<string, Key> = {}): Promise<Result[]> {
    return (await this.engine.select(loadQuery(`quiz/queries/${name}`), bindings)) as Result[];
  }

  /** Runs a query that takes `?lexicon` for each lexicon of a language. */
  async selectIn<Result>(language: string, name: string): Promise<Result[]> {
    const results: Result[][] = [];
    for (const { key } of this.lexicons(language)) results.push(await this.select(name, { lexicon: key }));
    return results.flat();
  }

  lexicons(language: string): InstalledLexicon[] {
    return listLexicons(this.store).filter((lexicon) => lexicon.language.toLowerCase() === language);
  }

  /** Reads what an earlier process built from the same data, or else builds it and keeps it on disk. */
  async keep(request: PoolName, build: () => Promise<ReadonlyMap<string, unknown>>): Promise<Packed> {
    const version = this.#versions.pool(request);
    const kept = await this.#files.read(request, version);
    if (kept !== undefined) return kept;
    const pool = pack(await build());
    this.#files.write(request, version, pool);
    return pool;
  }

  /** The same, for a pool that another is built on. */
  async read<Value>(
    request: PoolName,
    build: () => Promise<Map<string, Value>>,
  ): Promise<Map<string, Value>> {
    const version = this.#versions.pool(request);
    const kept = await this.#files.read(request, version);
    if (kept !== undefined) return unpack(kept);
    const pool = await build();
    this.#files.write(request, version, pack(pool));
    return pool;
  }

  /** Holds one large thing at a time, for the pools that are built from it in a row. */
  hold<Value>(name: string, build: () => Promise<Value>): Promise<Value> {
    if (this.#held?.name !== name) this.#held = { name, value: build() };
    return this.#held.value as Promise<Value>;
  }

  /** Keeps something small that many pools are built from. */
  remember<Value>(name: string, build: () => Promise<Value>): Promise<Value> {
    const value = this.#remembered.get(name) ?? build();
    this.#remembered.set(name, value);
    return value as Promise<Value>;
  }
}
