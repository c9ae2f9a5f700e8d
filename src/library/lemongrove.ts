import type * as RDF from '@rdfjs/types';
import { LemongroveError } from '../base/errors.js';
import { isAbsoluteIri } from '../rdf/iris.js';
import { DEFAULT_BASE } from '../rdf/keys.js';
import { toBase } from '../rdf/web-address.js';
import { defaultDataDir } from '../store/data-dir.js';
import { ReadLease } from '../store/read-lease.js';
import { Store, storeFile } from '../store/store.js';
import type { Supplement } from '../teaching/supplements/results.js';
import { Wordnet } from '../wordnet/wordnet.js';
import type {
  AddOptions,
  AddResult,
  ExportOptions,
  Finding,
  InformationContentOptions,
  InformationContentResult,
  OpenOptions,
  ValidateOptions,
} from './options.js';
import type { TermQueries } from './term-queries.js';

/** An open data directory. Each asynchronous method loads its code when it is first called. */
export class Lemongrove extends Wordnet {
  readonly #connection: Store;
  readonly #lease: ReadLease;
  readonly #base: string;
  #sparql: TermQueries | undefined;

  /** @internal */
  constructor({ dataDir, baseUrl, ...options }: OpenOptions) {
    const base = requireBase(baseUrl ?? (process.env.LEMONGROVE_BASE_URL || DEFAULT_BASE));
    const store = new Store(storeFile(dataDir ?? (process.env.LEMONGROVE_DATA_DIR || defaultDataDir())));
    super(store, { ...options, base });
    this.#connection = store;
    this.#lease = new ReadLease(store);
    this.#base = base;
  }

  /** Adds files, folders, archives, addresses or projects: all of them, or none. */
  async add(sources: string | readonly string[], options: AddOptions = {}): Promise<AddResult> {
    const { add } = await import('./sources.js');
    return add(this.#store, this.#base, [sources].flat(), options);
  }

  /** The UniMorph and Wiktextract files that have been added. */
  async supplements(): Promise<Supplement[]> {
    const { summariseSupplements } = await import('../teaching/supplements/coverage.js');
    return summariseSupplements(this.#store);
  }

  /** Removes lexicons or supplements, and gives their ids. */
  async remove(specifiers: string | readonly string[]): Promise<string[]> {
    const { removeLexicons } = await import('../ingest/remove.js');
    return removeLexicons(this.#store, [specifiers].flat());
  }

  /** What is wrong with sources, without adding them. */
  async validate(sources: string | readonly string[], options: ValidateOptions = {}): Promise<Finding[]> {
    const { validate } = await import('./sources.js');
    return validate(this.#store, this.#base, [sources].flat(), options);
  }

  /** Keeps the weights in a file with a lexicon, in place of its own counts. */
  async addInformationContent(
    lexicon: string,
    file: string,
    options: InformationContentOptions = {},
  ): Promise<InformationContentResult> {
    const { addWeights } = await import('../ingest/weights.js');
    return addWeights(this.#store, file, { ...options, lexicon });
  }

  /** Goes back to a lexicon's own counts. */
  async removeInformationContent(lexicon: string): Promise<void> {
    const { removeWeights } = await import('../ingest/weights.js');
    await removeWeights(this.#store, lexicon);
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

  /** Exports to a file or a folder, as the command's `--output` does, and gives the paths that it wrote. */
  async exportTo(
    output: string,
    specifiers: string | readonly string[],
    options: ExportOptions,
  ): Promise<string[]> {
    const { saveExport } = await import('../export/save.js');
    const saved = await saveExport(this.#store, [specifiers].flat(), {
      ...options,
      output,
      base: this.#base,
    });
    return saved.map(({ path }) => path);
  }

  /** Lexicons as one document, in chunks. For WNDB, that is a tar archive of their folders. */
  async *export(specifiers: string | readonly string[], options: ExportOptions): AsyncGenerator<string> {
    const { streamExport } = await import('../export/stream.js');
    yield* streamExport(this.#store, [specifiers].flat(), { ...options, base: this.#base });
  }

  close(): void {
    this.#sparql?.close();
    this.#connection.close();
  }

  /** @internal */
  protected override readRevision(): string {
    this.#requireOpen();
    return this.#lease.renew();
  }

  get #store(): Store {
    this.#requireOpen();
    return this.#connection;
  }

  #requireOpen(): void {
    if (!this.#connection.database.open)
      throw new LemongroveError('usage', 'This data directory has been closed.');
  }

  async #openSparql(): Promise<TermQueries> {
    const { TermQueries } = await import('./term-queries.js');
    const { file } = this.#store;
    this.#sparql ??= new TermQueries(file, this.#base);
    return this.#sparql;
  }
}

function requireBase(address: string): string {
  const base = toBase(address);
  // Unlike the command, the library mends no slip such as a space or a missing slash.
  if (base !== undefined && isAbsoluteIri(address) && /^\w+:\/\/[^/]/.test(address)) return base;
  throw new LemongroveError(
    'usage',
    `The base URL must be like https://words.example.org, and not "${address}".`,
  );
}

/** Opens a data directory, making it if there is none. */
export function open(options: OpenOptions = {}): Lemongrove {
  return new Lemongrove(options);
}
