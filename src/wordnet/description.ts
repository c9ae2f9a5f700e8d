import { isBlank, isLiteral, isOwn, type Key, type Quad, type Triple } from '../rdf/keys.js';
import { lime, ontolex, owl, rdf, rdfs, skos, vartrans, wn } from '../rdf/vocabulary.js';
import { TERM_ID } from '../store/store.js';
import type { Catalog } from './catalog.js';
import { labelTriples } from './labels.js';

/** The most values of one property in one description. Those of a property with more are paged. */
export const MOST_VALUES = 1000;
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

export interface DescriptionOptions {
  /** How many values to pass over, of each property that has too many. */
  offset?: number | undefined;
  /** A property that the caller lists in its own way. */
  except?: Key;
}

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
  for (const [, predicate, ili] of own) {
    // The synsets that share its ILI id are its translations.
    if (predicate === wn('ili')) quads.push(...readIncoming(catalog, ili, [predicate]));
  }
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

/** How many values a resource has for its most used property: 0 if nothing is said of it. */
export function countValues({ store }: Catalog, key: Key): number {
  const sql = `SELECT max(n) FROM (SELECT count(*) AS n FROM quads WHERE s = ${TERM_ID} GROUP BY p)`;
  return store.column<number | null>(sql, key)[0] ?? 0;
}

/** The statements, in either direction, by which a linkset or a mapping joins a resource to another. */
export function readCrossLinks(catalog: Catalog, key: Key): Quad[] {
  const { predicates, graphs } = findLinking(catalog);
  if (predicates.length === 0) return [];
  const quads = [...readStatements(catalog, key, {}), ...readIncoming(catalog, key, predicates)];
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

const STATEMENTS = `SELECT tp.key, tob.key, tg.key FROM quads CROSS JOIN terms tp ON tp.id = p
  CROSS JOIN terms tob ON tob.id = o CROSS JOIN terms tg ON tg.id = g WHERE s = ${TERM_ID}`;
const FIRST_STATEMENTS = `${STATEMENTS} LIMIT ${MOST_VALUES + 1}`;
const VALUES = `${STATEMENTS} AND p = ${TERM_ID} LIMIT ? OFFSET ?`;
const PROPERTIES = `SELECT key FROM (SELECT DISTINCT p AS property FROM predicate_counts) JOIN terms ON id = property
  WHERE EXISTS (SELECT 1 FROM quads WHERE s = ${TERM_ID} AND p = property)`;

function readStatements({ store }: Catalog, key: Key, { offset = 0, except }: DescriptionOptions): Quad[] {
  let rows = store.rows<[Key, Key, Key]>(FIRST_STATEMENTS, key);
  if (rows.length > MOST_VALUES) {
    rows = store.column<Key>(PROPERTIES, key).flatMap((property) => {
      const isPaged = store.rows(VALUES, key, property, 1, MOST_VALUES).length > 0;
      return store.rows<[Key, Key, Key]>(VALUES, key, property, MOST_VALUES, isPaged ? offset : 0);
    });
  }
  return rows.filter(([predicate]) => predicate !== except).map((row) => [key, row[0], row[1], row[2]]);
}

/** What points at a resource and belongs in its description: its lexicon, entry or senses, and links. */
function readReferences(catalog: Catalog, key: Key): Quad[] {
  const predicates = catalog.derive('referring predicates', () => [
    lime('entry'),
    ontolex('sense'),
    ontolex('isLexicalizedSenseOf'),
    vartrans('source'),
    ...findLinking(catalog).predicates,
  ]);
  return readIncoming(catalog, key, predicates);
}

/** The statements that have a resource as their object, with these predicates or any. */
export function readIncoming(catalog: Catalog, key: Key, predicates?: readonly Key[]): Quad[] {
  const { store } = catalog;
  if (!predicates) return store.match({ object: key }, MOST_VALUES);
  const sql = catalog.derive(
    `incoming ${predicates.join(' ')}`,
    () => `SELECT ts.key, tp.key, tg.key FROM quads CROSS JOIN terms ts ON ts.id = s
      CROSS JOIN terms tp ON tp.id = p CROSS JOIN terms tg ON tg.id = g
      WHERE p IN (${predicates.flatMap((predicate) => store.termId(predicate) ?? []).join()}) AND o = ${TERM_ID}
      LIMIT ${MOST_VALUES}`,
  );
  return store.rows<[Key, Key, Key]>(sql, key).map((row) => [row[0], row[1], key, row[2]]);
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
