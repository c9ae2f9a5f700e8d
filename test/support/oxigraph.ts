import oxigraph from 'oxigraph';
import { type Key, toIri } from '../../src/rdf/keys.js';
import { toKey } from '../../src/rdf/terms.js';
import { PREFIXES } from '../../src/rdf/vocabulary.js';
import { BASE } from './stores.js';

const PROLOGUE = Object.entries(PREFIXES)
  .map(([name, iri]) => `PREFIX ${name}: <${iri}>`)
  .join('\n');

/** Another engine over the same graphs of Turtle, with their union as its default graph. It answers SELECTs. */
export function oxigraphOver(graphs: Record<Key, string>) {
  const store = new oxigraph.Store();
  const options = { format: 'text/turtle', base_iri: `${BASE}/` };
  for (const [name, turtle] of Object.entries(graphs)) {
    store.load(PROLOGUE + turtle, options);
    store.load(PROLOGUE + turtle, { ...options, to_graph_name: oxigraph.namedNode(toIri(name, BASE)) });
  }
  return (query: string): Record<string, Key>[] =>
    (store.query(PROLOGUE + query, { base_iri: `${BASE}/` }) as Map<string, oxigraph.Term>[]).map((row) =>
      Object.fromEntries([...row].map(([name, term]) => [name, toKey(term, BASE)])),
    );
}

export const inAnyOrder = (rows: Record<string, Key>[]) =>
  rows.map((row) => Object.entries(row).sort().join(' ')).sort();
