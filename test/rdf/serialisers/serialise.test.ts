import fc from 'fast-check';
import jsonld from 'jsonld';
import { describe, expect, it } from 'vitest';
import { literal, type Triple, typedLiteral } from '../../../src/rdf/keys.js';
import { JSON_LD_CONTEXT } from '../../../src/rdf/serialisers/json-ld-context.js';
import { serialise } from '../../../src/rdf/serialisers/serialise.js';
import { ontolex, rdf, rdfs, wn, xsd } from '../../../src/rdf/vocabulary.js';
import { canonicalGraph, parseRdf } from '../../support/graphs.js';
import { BASE, turtle } from '../../support/stores.js';

const TYPES = ['text/turtle', 'application/ld+json', 'application/n-triples', 'application/rdf+xml'] as const;

const SYNSET = turtle(`
  </id/w/dog> wn:partOfSpeech wn:noun ; a ontolex:LexicalConcept ; wn:definition </id/w/dog#def-1> ;
    wn:memberList ( </id/w/s1> </id/w/s2> ) ; wn:hypernym </id/w/animal> ; wn:count [ rdf:value 3 ] .
  </id/w/dog#def-1> rdf:value "a pet"@en .`);

const text = fc
  .array(fc.constantFrom(...'"\'\\\n\r\t <>&;.@^#_:aé😀\u0301\u0085\u2028', ']]>', '"""', '@id', '</script>'))
  .map((parts) => parts.join(''));
const blank = fc.constantFrom('_:a', '_:b', '_:c', '_:0.x');
const iri = fc.constantFrom(
  ...['/id/w/a', '/id/w/a#lemma', '/id/w/señor', '/id/w/a%20b', "http://x.example/?a=1&b='2'", 'urn:x:y'],
  ...[wn('noun'), wn('a.'), wn(''), rdf('nil'), ontolex('Form'), 'wn:noun', 'label:x'],
);
const predicate = fc.constantFrom(
  ...[rdf('type'), rdf('first'), rdf('rest'), rdfs('label'), wn('memberList'), wn('hypernym'), wn('ili')],
  ...[ontolex('canonicalForm'), ontolex('Form'), '/ontology#p', 'http://x.example/1größe', 'schema:name'],
);
const value = fc.oneof(
  text.map((it) => literal(it)),
  text.map((it) => literal(it, 'pt-BR')),
  fc
    .tuple(
      fc.constantFrom('1', '01', '+1', '-0', '1.0', 'true', '', '12345678901234567890123'),
      fc.constantFrom(xsd('integer'), xsd('boolean'), xsd('decimal'), 'xsd:string', 'http://x.example/t'),
    )
    .map(([lexical, datatype]) => typedLiteral(lexical, datatype)),
);
const graph = fc
  .tuple(
    fc.array(fc.tuple(fc.oneof(iri, blank), predicate, fc.oneof(iri, blank, value)), { maxLength: 12 }),
    fc.tuple(iri, predicate, fc.oneof(iri, blank, value), fc.oneof(iri, value)),
  )
  .map(([triples, [owner, property, first, second]]): Triple[] => [
    ...triples,
    [owner, property, '_:a'],
    ['_:a', rdf('first'), first],
    ['_:a', rdf('rest'), '_:cell'],
    ['_:cell', rdf('first'), second],
    ['_:cell', rdf('rest'), rdf('nil')],
  ]);

describe.each(TYPES)('%s', (type) => {
  it('holds the same graph, whatever the text and however blank nodes are linked', async () => {
    await fc.assert(
      fc.asyncProperty(graph, async (triples) => {
        const read = await parseRdf(serialise(triples, type, BASE), type);
        expect(await canonicalGraph(read)).toEqual(await canonicalGraph(triples));
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  it('writes an empty graph', async () => {
    const { length } =
      type === 'application/ld+json'
        ? JSON.parse(serialise([], type, BASE))['@graph']
        : await parseRdf(serialise([], type, BASE), type);
    expect(length).toBe(0);
  });

  it('writes a long chain of blank nodes', async () => {
    const chain = Array.from({ length: 3000 }, (_, at): Triple => [`_:n${at}`, wn('also'), `_:n${at + 1}`]);
    expect(await parseRdf(serialise(chain, type, BASE), type)).toHaveLength(3000);
  });
});

it('writes Turtle with the prefixes that it needs, lists and nested nodes', () => {
  expect(serialise(SYNSET, 'text/turtle', 'http://x')).toMatchInlineSnapshot(`
    "@prefix ontolex: <http://www.w3.org/ns/lemon/ontolex#> .
    @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
    @prefix wn: <https://globalwordnet.github.io/schemas/wn#> .

    <http://x/id/w/dog>
      a ontolex:LexicalConcept ;
      wn:partOfSpeech wn:noun ;
      wn:definition <http://x/id/w/dog#def-1> ;
      wn:memberList ( <http://x/id/w/s1> <http://x/id/w/s2> ) ;
      wn:hypernym <http://x/id/w/animal> ;
      wn:count [
        rdf:value 3
      ] .

    <http://x/id/w/dog#def-1>
      rdf:value "a pet"@en .
    "
  `);
});

it('writes JSON-LD as the jsonld library would compact it', async () => {
  const { '@context': context, ...node } = JSON.parse(serialise(SYNSET, 'application/ld+json', BASE));
  expect(node).toMatchObject({
    '@type': 'LexicalConcept',
    definition: [{ value: { '@value': 'a pet', '@language': 'en' } }],
    memberList: [`${BASE}/id/w/s1`, `${BASE}/id/w/s2`],
  });
  const expanded = await jsonld.expand({ '@context': context, ...node });
  expect(await jsonld.compact(expanded, JSON_LD_CONTEXT)).toEqual({
    '@context': JSON_LD_CONTEXT,
    ...node,
  });
});

it.each<[Triple, string]>([
  [['/a', rdfs('label'), literal('bell\u0007')], 'U+0007'],
  [['/a', 'http://x.example/1', '/b'], '<http://x.example/1>'],
  [['/a', rdf('li'), '/b'], '#li>'],
])('names what RDF/XML cannot express, which the others can: %j', async (triple, cause) => {
  expect(() => serialise([triple], 'application/rdf+xml', BASE)).toThrow(cause);
  for (const type of TYPES.slice(0, 3)) {
    expect(await parseRdf(serialise([triple], type, BASE), type)).toEqual([triple]);
  }
});
