import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { QueryEngine } from '@comunica/query-sparql';
import { afterAll, expect, test } from 'vitest';
import { PREFIXES } from '../../src/rdf/vocabulary.js';
import { serve } from '../support/cli.js';
import { sharedDataDir } from '../support/stores.js';

const server = await serve(await sharedDataDir('embedded'), '--lazy');
afterAll(() => server.stop());
const endpoint = `${server.address}/sparql`;
const dog = `${server.address}/id/pwn/pwn-02084071-n`;
const hypernyms = ['pwn-01317541-n', 'pwn-02083346-n'].map((id) => `${server.address}/id/pwn/${id}`);

test('Comunica recognises the endpoint and queries it', async () => {
  const client = new QueryEngine();
  const pattern = `{ <${dog}> <${PREFIXES.wn}hypernym> ?above }`;
  const rows = await (await client.queryBindings(`SELECT * ${pattern}`, { sources: [endpoint] })).toArray();
  expect(rows.map((row) => row.get('above')?.value).sort()).toEqual(hypernyms);
  const quads = await (
    await client.queryQuads(`CONSTRUCT WHERE ${pattern}`, { sources: [endpoint] })
  ).toArray();
  expect(quads.map(({ object }) => object.value).sort()).toEqual(hypernyms);
  expect(await client.queryBoolean(`ASK ${pattern}`, { sources: [endpoint] })).toBe(true);
});

const RDFLIB = `
import json, sys
from rdflib import Graph, Literal, URIRef
from rdflib.plugins.stores.sparqlstore import SPARQLStore
endpoint, method, kind, graph, dog, hypernym, written = sys.argv[1:]
lexicons = Graph(SPARQLStore(endpoint, method=method, returnFormat=kind), identifier=URIRef(graph))
# Only with its default format does rdflib accept a graph.
graphs = Graph(SPARQLStore(endpoint, method=method), identifier=URIRef(graph))
print(json.dumps({
    "above": sorted(lexicons.objects(URIRef(dog), URIRef(hypernym))),
    "constructed": sorted(graphs.query(f"CONSTRUCT WHERE {{ <{dog}> <{hypernym}> ?above }}").graph.objects()),
    "hasBear": (None, URIRef(written), Literal("Bär", lang="de")) in Graph(lexicons.store, identifier=URIRef(graph.replace("pwn", "starter-de"))),
}))
`;

test.for([
  ['GET', 'xml'],
  ['POST', 'xml'],
  ['POST_FORM', 'json'],
])('rdflib queries it by %s for %s', async ([method, format]) => {
  const names = [`${server.address}/id/pwn`, dog, `${PREFIXES.wn}hypernym`, `${PREFIXES.ontolex}writtenRep`];
  const { stdout } = await promisify(execFile)('/usr/bin/python3', [
    '-c',
    RDFLIB,
    endpoint,
    method!,
    format!,
    ...names,
  ]);
  expect(JSON.parse(stdout)).toEqual({ above: hypernyms, constructed: hypernyms, hasBear: true });
});
