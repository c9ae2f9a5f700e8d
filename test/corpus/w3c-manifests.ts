import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SaxesParser } from 'saxes';
import { type Key, literal, type Triple, textOf, typedLiteral } from '../../src/rdf/keys.js';
import { namespace, rdf } from '../../src/rdf/vocabulary.js';
import { parseRdf } from '../support/graphs.js';

const mf = namespace('http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#');
const qt = namespace('http://www.w3.org/2001/sw/DataAccess/tests/test-query#');
const rs = namespace('http://www.w3.org/2001/sw/DataAccess/tests/result-set#');

export type Solution = Record<string, Key>;
export type Result = { answer: boolean } | { solutions: Solution[] } | { triples: Triple[] };

export const readFile = (url: string) => readFileSync(fileURLToPath(url), 'utf8');

export const readGraph = (url: string) =>
  url.endsWith('.rdf')
    ? parseRdf(readFile(url).replace('<rdf:RDF', `<rdf:RDF xml:base="${url}"`), 'application/rdf+xml')
    : parseRdf(`@base <${url}> . ${readFile(url)}`, 'text/turtle');

const objectsIn = (triples: Triple[]) => (subject: Key | undefined, predicate: Key) =>
  triples.filter(([s, p]) => s === subject && p === predicate).map(([, , object]) => object);

/** The query evaluation tests that a manifest lists. */
export async function readManifest(url: string) {
  const triples = await readGraph(url);
  const objects = objectsIn(triples);
  return triples
    .filter(([, predicate]) => predicate === rdf('first'))
    .map(([, , entry]) => entry)
    .filter((entry) => objects(entry, rdf('type')).includes(mf('QueryEvaluationTest')))
    .map((entry) => {
      const [action] = objects(entry, mf('action'));
      return {
        id: entry.replace(/.*#/, ''),
        query: objects(action, qt('query'))[0]!,
        data: objects(action, qt('data')),
        graphData: objects(action, qt('graphData')),
        result: objects(entry, mf('result'))[0]!,
        isLax: objects(entry, mf('resultCardinality')).length > 0,
      };
    });
}

export async function readResult(url: string): Promise<Result> {
  if (extname(url) === '.srx') return parseXmlResult(readFile(url));
  if (extname(url) === '.srj') return parseJsonResult(readFile(url));
  const triples = await readGraph(url);
  const objects = objectsIn(triples);
  const set = triples.find(([, , object]) => object === rs('ResultSet'))?.[0];
  if (!set) return { triples };
  const [answer] = objects(set, rs('boolean'));
  if (answer) return { answer: textOf(answer) === 'true' };
  const position = (solution: Key) => Number(textOf(objects(solution, rs('index'))[0] ?? '"0"'));
  const toEntry = (binding: Key) => [
    textOf(objects(binding, rs('variable'))[0]!),
    objects(binding, rs('value'))[0],
  ];
  const solutions = objects(set, rs('solution')).sort((a, b) => position(a) - position(b));
  return { solutions: solutions.map((it) => Object.fromEntries(objects(it, rs('binding')).map(toEntry))) };
}

function toKey(type: string, value: string, details: Record<string, string | undefined>) {
  if (type === 'uri') return value;
  if (type === 'bnode') return `_:${value}`;
  return details.datatype ? typedLiteral(value, details.datatype) : literal(value, details['xml:lang']);
}

export function parseJsonResult(text: string): Result {
  const { boolean, results } = JSON.parse(text);
  if (boolean !== undefined) return { answer: boolean };
  const toSolution = (row: Record<string, { type: string; value: string }>) =>
    Object.fromEntries(Object.entries(row).map(([name, term]) => [name, toKey(term.type, term.value, term)]));
  return { solutions: results.bindings.map(toSolution) };
}

export function parseXmlResult(xml: string): Result {
  const solutions: Solution[] = [];
  let [answer, variable, text] = ['', '', ''];
  const parser = new SaxesParser();
  parser.on('text', (part) => (text += part));
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    if (name === 'result') solutions.push({});
    if (name === 'binding') variable = attributes.name!;
  });
  parser.on('closetag', ({ name, attributes }) => {
    if (name === 'boolean') answer = text.trim();
    if (['uri', 'bnode', 'literal'].includes(name))
      solutions.at(-1)![variable] = toKey(name, text, attributes);
  });
  parser.write(xml).close();
  return answer ? { answer: answer === 'true' } : { solutions };
}
