import { afterAll, expect, test, vi } from 'vitest';
import { SparqlEngine } from '../../src/sparql/engine.js';
import { inAnyOrder, oxigraphOver } from '../support/oxigraph.js';
import { BASE, storeOf } from '../support/stores.js';

const thing = (n: number) => `<urn:s${n}> a <urn:C${n % 2}> ; <urn:kind> <urn:k${n % 3}> .`;
const things = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, n) => thing(from + n)).join('\n');
const graphs = {
  '/id/g': `${things(0, 200)}
    <urn:t> <urn:text> "Citrus fruit"@en, "citric", "ctrus", "\\u212Aelvin", "a\\u0000Citrus", "50% of_it", "été"@fr,
      "aXb", "a.b", "𝄞𝄞𝄞", </id/own>, <urn:citrus>, 12 .`,
  // Half of these are in both graphs.
  'urn:h': things(150, 250),
};
const store = await storeOf(graphs);
const [engine, oracle] = [new SparqlEngine(store, BASE), oxigraphOver(graphs)];
afterAll(() => store.close());

const BY_KIND = '{ ?s a <urn:C0> ; <urn:kind> ?kind } GROUP BY ?kind';

test('many subjects are tested for a class in memory, and one that is in two graphs counts once', async () => {
  const query = `SELECT ?kind (COUNT(*) AS ?n) ${BY_KIND}`;
  const prepare = vi.spyOn(store, 'prepare');
  expect(inAnyOrder(await engine.select(query))).toEqual(inAnyOrder(oracle(query)));
  expect(prepare).toHaveBeenCalledWith(expect.stringMatching(/substr\(:v\d+, t\d+\.s, 1\)/));
  prepare.mockRestore();
});

test('a class has only the members that the graphs of the query give it', async () => {
  const count = async (pattern: string, from = '') =>
    (await engine.select(`SELECT DISTINCT ?s ${from} { ${pattern} }`)).length;
  const anyKind = 'GRAPH ?g { ?s <urn:kind> ?kind }';
  expect(await count(`${anyKind} ?s a <urn:C0>`, 'FROM <urn:h> FROM NAMED <id/g>')).toBe(25);
  expect(await count('GRAPH <urn:h> { ?s a <urn:C0> ; <urn:kind> ?kind OPTIONAL { ?s <urn:no> ?x } }')).toBe(
    50,
  );
});

test.for([
  'CONTAINS(?x, "itr")',
  'CONTAINS(?x, "Citrus")',
  'CONTAINS(LCASE(?x), "citrus")',
  'CONTAINS(LCASE(?x), "kelvin")',
  'CONTAINS(LCASE(?x), "% of_")',
  'CONTAINS(STR(?x), "example/id")',
  'STRENDS(STR(?x), "2")',
  'CONTAINS(?x, "")',
  'REGEX(?x, "CITRUS", "i")',
  'REGEX(?x, "kelvin", "i")',
  'REGEX(?x, "ÉTÉ", "i")',
  'REGEX(?x, "^ci?trus*")',
  'REGEX(?x, "a[XYZ]b")',
  'REGEX(?x, "a\\\\.b")',
  'REGEX(?x, "c(itrus)?t")',
  'REGEX(?x, "ci{0,1}trus")',
  'REGEX(?x, "nothing|citric")',
  'STRLEN(?x) >= 3',
  'STRLEN(STR(?x)) > 20',
])('a filter keeps all that passes it: %s', async (filter) => {
  const query = `SELECT ?x { ?s <urn:text> ?x FILTER(${filter}) }`;
  const expected = oracle(query);
  expect(expected).not.toEqual([]);
  expect(inAnyOrder(await engine.select(query))).toEqual(inAnyOrder(expected));
});

test.for([
  { objects: '1, 1.0, 2, <urn:a>', equal: 6 },
  { objects: '1, "NaN"^^xsd:double, <urn:a>', equal: 2 },
])('the objects $objects make $equal equal pairs', async ({ objects, equal }) => {
  const own = await storeOf({ '/id/g': `<urn:s> <urn:p> ${objects} .` });
  const pairs = await new SparqlEngine(own, BASE).select(
    'SELECT * { ?s <urn:p> ?a, ?b FILTER(!(?a != ?b)) }',
  );
  own.close();
  expect(pairs).toHaveLength(equal);
});
