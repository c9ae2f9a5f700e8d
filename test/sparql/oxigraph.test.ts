import fc from 'fast-check';
import oxigraph from 'oxigraph';
import { expect, test } from 'vitest';
import { toIri } from '../../src/rdf/keys.js';
import { toKey } from '../../src/rdf/terms.js';
import { SparqlEngine } from '../../src/sparql/engine.js';
import { BASE, storeOf } from '../support/stores.js';
import { countingQuery, dividedQuery, GRAPHS, randomGraphs, randomQuery } from './random-queries.js';

const seed = Number(process.env.LEMONGROVE_SEED ?? 1);
const datasets = fc.sample(randomGraphs, { seed, numRuns: 6 });

const sorted = (rows: [string, string][][]) => rows.map((row) => row.toSorted().join(' ')).sort();

test.for(datasets.map((graphs, index) => ({ graphs, index })))(
  'random queries give what Oxigraph gives, on dataset $index',
  async ({ graphs, index }) => {
    const store = await storeOf(Object.fromEntries(GRAPHS.map((name, at) => [name, graphs[at]!])));
    const engine = new SparqlEngine(store, BASE);
    const oracle = new oxigraph.Store();
    const options = { format: 'text/turtle', base_iri: `${BASE}/` };
    for (const [at, name] of GRAPHS.entries()) {
      oracle.load(graphs[at]!, options);
      oracle.load(graphs[at]!, { ...options, to_graph_name: oxigraph.namedNode(toIri(name, BASE)) });
    }

    let answered = 0;
    const agrees = async (query: string) => {
      const expected = oracle.query(query, { base_iri: `${BASE}/` }) as Map<string, oxigraph.Term>[];
      const actual = await engine.select(query);
      if (expected.length > 0) answered++;
      expect(sorted(actual.map((row) => Object.entries(row))), graphs.join('\n')).toEqual(
        sorted(expected.map((row) => [...row].map(([name, term]) => [name, toKey(term, BASE)]))),
      );
    };
    await fc.assert(fc.asyncProperty(randomQuery, agrees), { seed: seed + index, numRuns: 150 });
    await fc.assert(fc.asyncProperty(dividedQuery, agrees), { seed: seed + index, numRuns: 20 });
    expect(answered).toBeGreaterThan(40);
    await fc.assert(fc.asyncProperty(countingQuery, agrees), { seed: seed + index, numRuns: 30 });
    store.close();
  },
);
