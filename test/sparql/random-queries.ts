import fc from 'fast-check';
import { rdf } from '../../src/rdf/vocabulary.js';

// So few terms that random patterns meet. One IRI is our own, and one of each kind is in no graph.
const NODES = ['</id/a>', '<urn:b>', '<urn:c>', '<urn:d>'];
const PREDICATES = ['<urn:p>', `<${rdf('type')}>`];
const LITERALS = ['1', '2', '"x"', '"xy"', '"x"@en', '"y"@it'];
export const GRAPHS = ['/id/g', 'urn:h', 'urn:i'];

const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const weighted = (...choices: [number, fc.Arbitrary<string>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** A template literal whose holes are filled at random. */
const text = (strings: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));
const several = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(' '));

const statement = text`${oneOf(...NODES)} ${oneOf(...PREDICATES)} ${oneOf(...NODES, ...NODES, ...LITERALS)} .`;

/** Turtle for each graph. */
export const randomGraphs = fc.tuple(
  ...GRAPHS.map(() => fc.array(statement, { minLength: 5, maxLength: 10 }).map((lines) => lines.join(' '))),
);

const variable = oneOf('?a', '?b', '?c', '?d');
const node = oneOf(...NODES, '<urn:absent>');
const predicate = oneOf(...PREDICATES);
const constant = oneOf(...NODES, ...LITERALS, '"absent"');
const subject = weighted([6, variable], [1, node]);
const triple = text`${subject} ${weighted([6, predicate], [1, variable])} ${weighted([6, variable], [1, constant])} .`;

const step = weighted(
  [3, predicate],
  [1, text`^${predicate}`],
  [1, text`(${predicate}/${predicate})`],
  [1, text`!${predicate}`],
);
const repeated = text`(${weighted([2, step], [1, text`${step}|${step}`])})${oneOf('*', '+', '?')}`;
const anyPath = weighted(
  [4, repeated],
  [1, step],
  [1, text`${predicate}/${repeated}`],
  [1, text`(${repeated}/${predicate})+`],
);
// Oxigraph gives a path's pairs once where the specification counts each route, so paths are read as sets.
const closure = text`${variable} ${repeated} ${variable} .`;
const path = fc.oneof(closure, text`{ SELECT DISTINCT * { ${variable} ${anyPath} ${variable} } }`);

const cell = weighted([4, constant], [1, oneOf('UNDEF')]);
const values = weighted(
  [2, text`VALUES ${variable} { ${several(cell, 3)} }`],
  [1, text`VALUES (?a ?c) { ${several(text`(${cell} ${cell})`, 3)} }`],
);

const simpleTest = fc.oneof(
  text`BOUND(${variable})`,
  text`${variable} ${oneOf('=', '!=')} ${node}`,
  text`${variable} = ${weighted([1, variable], [1, constant])}`.map((test) => `COALESCE(${test}, false)`),
  text`sameTerm(${variable}, ${weighted([1, variable], [1, constant])})`,
  text`${variable} ${oneOf('IN', 'NOT IN')} (${node}, ${node})`,
  text`${oneOf('isIRI', 'isLiteral', 'isNumeric')}(${variable})`,
  text`LANG(${variable}) = ${oneOf('"en"', '""')}`,
  text`LANGMATCHES(LANG(${variable}), ${oneOf('"IT"', '"*"')})`,
  text`${variable} ${oneOf('<', '>')} ${oneOf('1', '2')}`,
  text`STRSTARTS(${weighted([1, variable], [1, text`STR(${variable})`])}, ${oneOf('"x"', '"urn:"', '"https://words.example/i"', '"h"')})`,
  text`STR(${variable}) = ${oneOf('"x"', '"1"', '"urn:b"')}`,
  text`STR(${variable}) IN (${oneOf('"x"', '"urn:"')}, ${oneOf('"x"', '"xy"', '"urn:b"')})`,
  text`STR(${variable}) = STR(${variable})`,
  text`CONTAINS(STR(${variable}), ${oneOf('"y"', '":b"')})`,
  text`REGEX(${variable}, ${oneOf('"^xy?"', '"^xy"', '"y$"', '"^x|y"')})`,
);

const value = fc.oneof(
  constant,
  variable,
  text`STR(${variable})`,
  text`${variable} + 1`,
  text`COALESCE(${variable}, ${constant})`,
  text`IF(${simpleTest}, ${variable}, STRLEN(${variable}))`,
  simpleTest,
);

/** A test that always holds, but that SQL leaves to Comunica. */
const volatileTest = oneOf('RAND() < 2');

const exists = text`${oneOf('EXISTS', 'NOT EXISTS')} { ${several(triple, 2)} ${weighted([2, oneOf('')], [1, text`FILTER(${simpleTest})`])} }`;
// Oxigraph lets a variable from outside a group reach an EXISTS inside it. So below the top of a query, EXISTS
// has only variables that its own group binds, and variables of its own.
const innerExists = text`?a ${predicate} ?b . FILTER(${exists.map((test) => test.replaceAll('?c', '?e').replaceAll('?d', '?f'))})`;

function patterns(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return several(weighted([8, triple], [1, values], [1, path]), 2);
  const inner = patterns(depth - 1);
  const test = weighted(
    [3, simpleTest],

    [1, text`!(${simpleTest})`],
    [1, text`(${simpleTest}) ${oneOf('&&', '||')} (${simpleTest})`],
  );
  const aggregate = fc.oneof(
    oneOf('COUNT(*)'),
    text`COUNT(${oneOf('', 'DISTINCT')} ${variable})`,
    text`MAX(STRLEN(COALESCE(STR(${variable}), "")))`,
    text`SUM(IF(BOUND(${variable}), 2, 0))`,
  );
  const part = weighted(
    [5, triple],
    [1, values],
    [1, path],
    [4, text`OPTIONAL { ${inner} }`],
    [1, text`OPTIONAL { ${inner} FILTER(${test}) }`],
    [2, text`{ ${inner} } UNION { ${inner} }`],
    [2, text`MINUS { ${inner} }`],
    [3, text`FILTER(${test})`],
    [1, innerExists],
    [1, text`OPTIONAL { ${innerExists} }`],
    [1, text`{ ${inner} }`],
    [1, text`{ SELECT ?a ?b (${value} AS ?d) { { SELECT ?a ?b ?c { ${inner} } } } }`],
    [1, text`{ SELECT ${oneOf('', 'DISTINCT')} ?a ?c { ${inner} } }`],
    [1, text`{ SELECT ?a (${aggregate} AS ?n) { ${triple} ${inner} } GROUP BY ?a }`],
    [1, text`{ SELECT ?b { ?b ${predicate} ?c } ORDER BY ${oneOf('?b', 'DESC(?b)')} LIMIT 3 OFFSET 1 }`],
    [
      2,
      text`GRAPH ${oneOf('?g', '?g', '</id/g>', '<urn:h>')} { ${triple} ${weighted([2, oneOf('')], [2, triple], [1, closure], [1, text`OPTIONAL { ${triple} }`], [1, innerExists])} }`,
    ],
  );
  return text`${weighted([4, triple], [1, oneOf('')])} ${several(part, 3)}`;
}

export const randomQuery = text`SELECT ${oneOf('', '', 'DISTINCT')} ?a ?b ?c ?d ?g ?n { ${weighted([2, patterns(1)], [1, patterns(2)])} ${weighted([3, oneOf('')], [1, text`FILTER(${exists})`])} }`;

/** Counts of one pattern, some of which the store's totals answer. */
export const countingQuery = fc
  .tuple(
    fc.subarray(['?g', '?b', '?c']).map((keys) => keys.join(' ')),
    oneOf('*', '*', '?a', '?d', 'DISTINCT ?a'),
    oneOf('', '', 'FROM NAMED <urn:h> FROM NAMED <urn:i>'),
    text`GRAPH ${oneOf('?g', '?g', '<urn:h>')} { ?a ${weighted([2, predicate], [1, oneOf('?b')])} ${weighted([2, oneOf('?c', '?c', '?a')], [1, node])} }`,
  )
  .map(
    ([keys, counted, from, pattern]) =>
      `SELECT ${keys} (COUNT(${counted}) AS ?n) ${from} { ${pattern} } ${keys && `GROUP BY ${keys}`}`,
  );

/** Queries of which Comunica has to evaluate a part, and join it with the rest. */
export const dividedQuery = text`SELECT ?a ?b ?c ?d ?g { ${triple} ${fc.oneof(
  text`{ ${patterns(1)} FILTER(${volatileTest}) }`,
  text`OPTIONAL { ${triple} FILTER(${volatileTest}) }`,
  text`GRAPH ${oneOf('?g', '<urn:h>')} { ${triple} FILTER(${volatileTest}) }`,
  text`FILTER(${volatileTest} && NOT EXISTS { ${triple} FILTER(${simpleTest}) })`,
  text`{ ${triple} FILTER(${volatileTest}) } UNION { ${patterns(0)} }`,
)} }`;
