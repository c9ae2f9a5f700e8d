import type * as RDF from '@rdfjs/types';
import jsonld from 'jsonld';
import { Parser } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import type { Quad, Triple } from '../../src/rdf/keys.js';
import { writeStatement } from '../../src/rdf/serialisers/n-triples.js';
import { toKey } from '../../src/rdf/terms.js';
import { BASE } from './stores.js';

/** Reads a document with the library for its media type. */
export async function parseRdf(text: string, type: string, base = BASE): Promise<Triple[]> {
  let quads: RDF.Quad[];
  if (type === 'application/rdf+xml') {
    const parser = new RdfXmlParser();
    parser.end(text);
    quads = await parser.toArray();
  } else if (type === 'application/ld+json') {
    quads = await jsonld.toRDF(JSON.parse(text), { safe: true });
  } else quads = new Parser({ format: type }).parse(text);
  return quads.map((quad) => [
    toKey(quad.subject, base),
    toKey(quad.predicate, base),
    toKey(quad.object, base),
  ]);
}

/** Sorted lines that are equal exactly when two graphs are, whatever their blank nodes are called. */
export async function canonicalGraph(triples: Iterable<Triple | Quad>) {
  const lines = new Set([...triples].map(([s, p, o]) => writeStatement([s, p, o], BASE)));
  const options = { inputFormat: 'application/n-quads', canonizeOptions: { maxWorkFactor: 3 } };
  const canonical = await jsonld.canonize([...lines].join(''), options);
  return String(canonical).split('\n').filter(Boolean);
}
