import { QueryEngine } from '@comunica/query-sparql';
import { LRUCache } from 'lru-cache';
import { DataFactory } from 'n3';
import { type Key, type Triple, toIri } from '../rdf/keys.js';
import { toKey, toTerm } from '../rdf/terms.js';
import type { Store } from '../store/store.js';
import { bindVariables } from './bind.js';
import { evaluate } from './comunica/evaluate.js';
import { FunctionLibrary } from './comunica/functions.js';
import { pushDown } from './comunica/push-down.js';
import { describe, TemplateFiller } from './graph-results.js';
import { atMost, parseQuery, type Query } from './parse.js';
import { type Row, type Session, withSession } from './sql/session.js';

/** Answers SPARQL over the store. The default graph is the union of all graphs, and a query reads one snapshot. */
export class SparqlEngine {
  readonly #comunica = new QueryEngine();
  readonly #library: FunctionLibrary;
  readonly #parsed = new LRUCache<string, Query>({ max: 100, memoMethod: (text) => this.parse(text) });

  constructor(
    private readonly store: Store,
    private readonly base: string,
  ) {
    this.#library = new FunctionLibrary(this.#comunica, base);
  }

  /** The rows of a SELECT. `bindings` gives variables their terms beforehand, by name without the `?`. */
  async select(text: string, bindings: Record<string, Key> = {}): Promise<Record<string, Key>[]> {
    const query = this.#parsed.memo(text);
    const terms = new Map(Object.entries(bindings).map(([name, key]) => [name, toTerm(key, this.base)]));
    const solutions: Record<string, Key>[] = [];
    await this.eachRow({ ...query, solutions: bindVariables(query.solutions, terms) }, (row) => {
      const solution: Record<string, Key> = {};
      query.variables.forEach((name, at) => {
        const key = row[at];
        if (key) solution[name] = key;
      });
      solutions.push(solution);
    });
    return solutions;
  }

  /** The usual prefixes are declared, and relative IRIs such as `<id/pwn>` resolve against the base. */
  parse(text: string): Query {
    return parseQuery(text, `${this.base}/`);
  }

  async ask(query: Query): Promise<boolean> {
    let found = false;
    await this.eachRow({ ...query, solutions: atMost(query.solutions, 1) }, () => {
      found = true;
    });
    return found;
  }

  /** Streams the solutions of a query, each in the order of its variables. */
  eachRow(query: Query, take: (row: Row) => void): Promise<void> {
    return this.#read(query, (session) => this.#solve(query, session, take));
  }

  /** Streams the graph of a CONSTRUCT or a DESCRIBE, each triple once. */
  eachTriple(query: Query, take: (triple: Triple) => void): Promise<void> {
    return this.#read(query, async (session) => {
      if (query.form === 'construct') {
        const template = new TemplateFiller(query, this.base);
        return this.#solve(query, session, (row) => {
          for (const triple of template.fill(row)) take(triple);
        });
      }
      const resources = new Set(query.described.map((term) => toKey(term, this.base)));
      if (query.variables.length > 0) {
        await this.#solve(query, session, (row) => {
          for (const key of row) if (key) resources.add(key);
        });
      }
      for (const triple of describe(resources, session)) take(triple);
    });
  }

  async #read(query: Query, read: (session: Session) => Promise<void>): Promise<void> {
    const functions = await this.#library.functionsOf(query);
    return withSession(this.store, { base: this.base, dataset: query.dataset, functions }, read);
  }

  async #solve(
    { solutions, variables, dataset, baseIri }: Query,
    session: Session,
    take: (row: Row) => void,
  ): Promise<void> {
    const operation = pushDown(solutions, session, this.base, () =>
      this.store
        .graphs()
        .map(({ key }) => DataFactory.namedNode(toIri(key, this.base)))
        .filter(({ value }) => dataset?.named.includes(value) ?? true),
    );
    await evaluate(this.#comunica, operation, { variables, baseIri, base: this.base }, take);
  }
}
