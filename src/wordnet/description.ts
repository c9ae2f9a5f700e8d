import { isBlank, isLiteral, isOwn, type Key, type Quad, type Triple } from '../rdf/keys.js';
import { lime, ontolex, owl, rdf, rdfs, skos, vartrans, wn } from '../rdf/vocabulary.js';
import type { Catalog } from './catalog.js';
import { labelTriples } from './labels.js';
import { type DescriptionOptions, readIncoming, readStatements, writeIncomingQuery } from './statements.js';

/** The size at which a description takes in no further parts. */
const MOST_STATEMENTS = 20_000;

/** Properties whose values are parts of their subject, whatever their IRIs. */
const HANGING = new Set([
  ...['canonicalForm', 'otherForm', 'lexicalForm', 'sense'].map(ontolex),
  ...['definition', 'iliDefinition', 'example', 'count', 'tag', 'pronunciation'].map(wn),
]);

/** How one dataset points at a resource of another. */
export const MAPPINGS: readonly Key[] = [
  ...['exactMatch', 'closeMatch', 'broadMatch', 'narrowMatch', 'relatedMatch'].map(skos),
  owl('sameAs'),
  vartrans('translatableAs'),
];

/** The stored statements about a resource: its own, those of what hangs from it, and those that lead to it. */
export function describeResource(catalog: Catalog, key: Key, options: DescriptionOptions = {}): Quad[] {
  const own = readStatements(catalog, key, options);
  const quads = [...own];
  const seen = new Set([key]);
  const include = (part: Key): void => {
    if (seen.has(part) || quads.length >= MOST_STATEMENTS) return;
    seen.add(part);
    quads.push(...readStatements(catalog, part, {}));
  };
  const references = readReferences(catalog, key);
  quads.push(...references);
  // The list grows while it is read, so parts of parts are reached too.
  for (const [subject, predicate, object] of quads) {
    if (predicate === vartrans('source') || (isBlank(subject) && object === key)) include(subject);
    if (!seen.has(subject) || isLiteral(object)) continue;
    if (predicate === ontolex('sense') && !seen.has(object)) quads.push(...readReferences(catalog, object));
    if (isBlank(object) || HANGING.has(predicate) || isFragmentOf(object, subject)) include(object);
  }
  // The synsets that share its ILI id are its translations.
  const byIli = catalog.derive('ILI query', () => writeIncomingQuery(catalog, [wn('ili')]));
  for (const [, predicate, ili] of own)
    if (predicate === wn('ili')) quads.push(...readIncoming(catalog, ili, byIli));
  return quads;
}

/** The same, with a label for each resource that it mentions. */
export function withLabels(catalog: Catalog, statements: readonly (Triple | Quad)[]): Triple[] {
  const triples = statements.map(([subject, predicate, object]): Triple => [subject, predicate, object]);
  const mentioned = new Set<Key>();
  for (const [subject, , object] of triples) mentioned.add(subject).add(object);
  for (const [subject, predicate] of triples) if (predicate === rdfs('label')) mentioned.delete(subject);
  return [...triples, ...labelTriples(catalog, mentioned)];
}

/** The statements, in either direction, by which a linkset or a mapping joins a resource to another. */
export function readCrossLinks(catalog: Catalog, key: Key): Quad[] {
  const { predicates, graphs } = findLinking(catalog);
  if (predicates.length === 0) return [];
  const quads = [...readStatements(catalog, key, {}), ...readReferences(catalog, key)];
  return quads.filter(
    ([, predicate, object, graph]) =>
      predicates.includes(predicate) &&
      !isLiteral(object) &&
      (MAPPINGS.includes(predicate) || graphs.has(graph)),
  );
}

function isFragmentOf(object: Key, subject: Key): boolean {
  const end = object.indexOf('#');
  return end > 0 && isOwn(object) && subject.startsWith(object.slice(0, end));
}

/** What points at a resource and belongs in its description: its lexicon, entry or senses, and links. */
function readReferences(catalog: Catalog, key: Key): Quad[] {
  const sql = catalog.derive('reference query', () => {
    const structure = [lime('entry'), ontolex('sense'), ontolex('isLexicalizedSenseOf'), vartrans('source')];
    return writeIncomingQuery(catalog, [...structure, ...findLinking(catalog).predicates]);
  });
  return readIncoming(catalog, key, sql);
}

/** The graphs that stand between lexicons, and the predicates that may link to a resource from outside. */
function findLinking(catalog: Catalog): { graphs: Set<Key>; predicates: Key[] } {
  const { store } = catalog;
  return catalog.derive('linking', () => {
    const graphs = store.graphs().filter(({ key, owner }) => key.startsWith('/graph/') && owner === null);
    const used = graphs.flatMap(({ key }) => [...store.predicateCounts(key).keys()]);
    const linksResources = (predicate: Key): boolean =>
      predicate !== rdf('type') && store.match({ predicate }, 20).some(([, , object]) => !isLiteral(object));
    return {
      graphs: new Set(graphs.map(({ key }) => key)),
      predicates: [...new Set([...MAPPINGS, ...used])].filter(linksResources),
    };
  });
}
