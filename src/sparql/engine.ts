import { Readable } from 'node:stream';
import { QueryEngine } from '@comunica/query-sparql';
import { BindingsFactory } from '@comunica/utils-bindings-factory';
import type * as RDF from '@rdfjs/types';
import { DataFactory } from 'n3';
import type { Key } from '../rdf/keys.js';
import { toKey, toQuad, toTerm } from '../rdf/terms.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';

/** Answers SPARQL over the store. The default graph is the union of all graphs. */
export class SparqlEngine {
  readonly #comunica = new QueryEngine();

  constructor(
    private readonly store: Store,
    private readonly base: string,
  ) {}

  /** The rows of a SELECT. `bindings` gives variables their terms beforehand, by name without the `?`. */
  async select(query: string, bindings: Record<string, Key> = {}): Promise<Record<string, Key>[]> {
    const prologue = Object.entries(PREFIXES).map(([name, iri]) => `PREFIX ${name}: <${iri}> `);
    const stream = await this.#comunica.queryBindings(prologue.join('') + query, {
      sources: [{ match: this.#match }],
      baseIRI: `${this.base}/`,
      initialBindings: new BindingsFactory(DataFactory as never).fromRecord(
        Object.fromEntries(Object.entries(bindings).map(([name, key]) => [name, toTerm(key, this.base)])),
      ),
    });
    return (await stream.toArray()).map((row) =>
      Object.fromEntries([...row].map(([{ value }, term]) => [value, toKey(term, this.base)])),
    );
  }

  readonly #match: RDF.Source['match'] = (...terms) => {
    const [subject, predicate, object, graph] = terms.map((term) =>
      term && term.termType !== 'DefaultGraph' ? toKey(term, this.base) : undefined,
    );
    const quads = this.store.match({ subject, predicate, object, graph });
    if (terms[3]?.termType !== 'DefaultGraph') return Readable.from(quads.map((it) => toQuad(it, this.base)));
    const triples = new Map(quads.map(([s, p, o]) => [`${s} ${p} ${o}`, toQuad([s, p, o], this.base)]));
    return Readable.from([...triples.values()]);
  };
}
