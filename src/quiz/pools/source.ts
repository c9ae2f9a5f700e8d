import { LRUCache } from 'lru-cache';
import type { Key } from '../../rdf/keys.js';
import type { SparqlEngine } from '../../sparql/engine.js';
import { loadQuery } from '../../sparql/query-files.js';
import type { Store } from '../../store/store.js';
import { type InstalledLexicon, listLexicons } from '../../wordnet/lexicons.js';
import { PoolFiles, type PoolName } from './files.js';

/** The columns of a query: those in `Always` are bound in every row. */
export type Row<Always extends string, Sometimes extends string = never> = Record<Always, Key> &
  Partial<Record<Sometimes, Key>>;

/** One revision of the store, as pools are built from it. */
export class Source {
  readonly #remembered = new LRUCache<string, Promise<unknown>>({ max: 7 });
  readonly #files: PoolFiles;

  constructor(
    readonly store: Store,
    private readonly engine: SparqlEngine,
    readonly revision: string,
  ) {
    this.#files = new PoolFiles(store.file, revision);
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

  /** Whether any triple of a lexicon has this predicate. */
  uses(lexicon: InstalledLexicon, predicate: Key): boolean {
    return this.store.predicateCounts(lexicon.key).has(predicate);
  }

  /** Reads what an earlier process built from this revision, or else builds it and keeps it on disk. */
  async keep<Value>(request: PoolName, build: () => Promise<Value>): Promise<Value> {
    const kept = await this.#files.read(request);
    if (kept !== undefined) return kept as Value;
    const value = await build();
    this.#files.write(request, value);
    return value;
  }

  /** Holds in memory the last few things that several pools are built from. */
  remember<Value>(name: string, build: () => Promise<Value>): Promise<Value> {
    const value = this.#remembered.get(name) ?? build();
    this.#remembered.set(name, value);
    return value as Promise<Value>;
  }
}
