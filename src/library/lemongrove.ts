import { dirname } from 'node:path';
import type * as RDF from '@rdfjs/types';
import type { ExportOptions } from '../export/stream.js';
import type { AddOptions, AddResult } from '../ingest/add.js';
import type { WeightOptions, WeightResult } from '../ingest/weights.js';
import { DEFAULT_BASE } from '../rdf/keys.js';
import { defaultDataDir } from '../store/data-dir.js';
import { Store, storeFile } from '../store/store.js';
import type { Finding } from '../validation/finding.js';
import { Wordnet, type WordnetOptions } from '../wordnet/wordnet.js';
import type { TermQueries } from './term-queries.js';

export interface OpenOptions extends WordnetOptions {
  /** By default `LEMONGROVE_DATA_DIR`, or else the user's data directory, as for the command. */
  dataDir?: string | undefined;
}

export interface CheckOptions extends Omit<AddOptions, 'base' | 'replace' | 'skipInvalid'> {
  /** Codes or their beginnings, apart by commas. By default, all. */
  select?: string | undefined;
}

/** An open data directory. Each asynchronous method loads its code when it is first called. */
export class Lemongrove extends Wordnet {
  readonly #store: Store;
  readonly #base: string;
  #sparql: Promise<TermQueries> | undefined;

  /** @internal */
  constructor({ dataDir = process.env.LEMONGROVE_DATA_DIR || defaultDataDir(), ...options }: OpenOptions) {
    const base = (options.base ?? DEFAULT_BASE).replace(/\/+$/, '');
    const store = new Store(storeFile(dataDir));
    super(store, { ...options, base });
    this.#store = store;
    this.#base = base;
  }

  /** Adds files, folders, archives, addresses or projects: all of them, or none. */
  async add(sources: string | readonly string[], options: Omit<AddOptions, 'base'> = {}): Promise<AddResult> {
    const { addSources } = await import('../ingest/add.js');
    return addSources(this.#store, [sources].flat(), { ...options, base: this.#base });
  }

  /** Removes lexicons, and gives their ids. */
  async remove(specifiers: string | readonly string[]): Promise<string[]> {
    const { removeLexicons } = await import('../ingest/remove.js');
    return removeLexicons(this.#store, [specifiers].flat());
  }

  /** Keeps information-content weights with a lexicon. */
  async addWeights(file: string, options: WeightOptions): Promise<WeightResult> {
    const { addWeights } = await import('../ingest/weights.js');
    return addWeights(this.#store, file, options);
  }

  /** What is wrong with sources, without adding them. */
  async validate(sources: string | readonly string[], options: CheckOptions = {}): Promise<Finding[]> {
    const { validateSources } = await import('../ingest/validate.js');
    return validateSources([sources].flat(), {
      ...options,
      base: this.#base,
      dataDir: dirname(this.#store.file),
    });
  }

  /** The rows of a SPARQL SELECT, as RDF/JS terms. `bindings` gives variables their values beforehand. */
  async select(query: string, bindings: Record<string, RDF.Term> = {}): Promise<Record<string, RDF.Term>[]> {
    return (await this.#openSparql()).select(query, bindings);
  }

  async ask(query: string): Promise<boolean> {
    return (await this.#openSparql()).ask(query);
  }

  /** The graph of a CONSTRUCT or a DESCRIBE. */
  async construct(query: string): Promise<RDF.Quad[]> {
    return (await this.#openSparql()).construct(query);
  }

  /** Lexicons as one document, in chunks. */
  async *export(
    specifiers: string | readonly string[],
    options: Omit<ExportOptions, 'base'>,
  ): AsyncGenerator<string> {
    const { streamExport } = await import('../export/stream.js');
    yield* streamExport(this.#store, [specifiers].flat(), { ...options, base: this.#base });
  }

  close(): void {
    this.#store.close();
  }

  #openSparql(): Promise<TermQueries> {
    this.#sparql ??= import('./term-queries.js').then(
      ({ TermQueries }) => new TermQueries(this.#store, this.#base),
    );
    return this.#sparql;
  }
}

/** Opens a data directory, making it if there is none. */
export function open(options: OpenOptions = {}): Lemongrove {
  return new Lemongrove(options);
}
