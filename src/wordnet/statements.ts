import type { Key, Quad } from '../rdf/keys.js';
import { TERM_ID } from '../store/store.js';
import type { Catalog } from './catalog.js';

/** The most values of one property in one description. Those of a property with more are paged. */
export const MOST_VALUES = 1000;

export interface DescriptionOptions {
  /** How many values to pass over, of each property that has too many. */
  offset?: number | undefined;
  /** A property that the caller lists in its own way. */
  except?: Key;
}

/** The far end of a statement, between the term ids of its predicate and its graph. */
type Row = [predicate: number, other: Key, graph: number];

const STATEMENTS = `SELECT p, key, g FROM quads CROSS JOIN terms ON id = o WHERE s = ${TERM_ID}`;
const FIRST_STATEMENTS = `${STATEMENTS} LIMIT ${MOST_VALUES + 1}`;
const VALUES = `${STATEMENTS} AND p = ? LIMIT ? OFFSET ?`;
const PROPERTIES = `SELECT property FROM (SELECT DISTINCT p AS property FROM predicate_counts)
  WHERE EXISTS (SELECT 1 FROM quads WHERE s = ${TERM_ID} AND p = property)`;

/** Predicates and graphs are few, so their keys are read once and not with every row. */
function commonTerms(catalog: Catalog): Map<number, Key> {
  const sql = `SELECT id, key FROM terms WHERE id IN (SELECT p FROM predicate_counts UNION SELECT g FROM graphs)`;
  return catalog.derive('common terms', () => new Map(catalog.store.rows<[number, Key]>(sql)));
}

export function readStatements(
  catalog: Catalog,
  key: Key,
  { offset = 0, except }: DescriptionOptions,
): Quad[] {
  const { store } = catalog;
  let rows = store.rows<Row>(FIRST_STATEMENTS, key);
  if (rows.length > MOST_VALUES) {
    rows = store.column<number>(PROPERTIES, key).flatMap((property) => {
      const isPaged = store.rows(VALUES, key, property, 1, MOST_VALUES).length > 0;
      return store.rows<Row>(VALUES, key, property, MOST_VALUES, isPaged ? offset : 0);
    });
  }
  const terms = commonTerms(catalog);
  return rows
    .map(
      ([predicate, object, graph]): Quad => [
        key,
        terms.get(predicate) as Key,
        object,
        terms.get(graph) as Key,
      ],
    )
    .filter(([, predicate]) => predicate !== except);
}

/** How many values a resource has for its most used property: 0 if nothing is said of it. */
export function countValues({ store }: Catalog, key: Key): number {
  const sql = `SELECT max(n) FROM (SELECT count(*) AS n FROM quads WHERE s = ${TERM_ID} GROUP BY p)`;
  return store.column<number | null>(sql, key)[0] ?? 0;
}

/** The statements that have a resource as their object. */
export function readMentions({ store }: Catalog, key: Key): Quad[] {
  return store.match({ object: key }, MOST_VALUES);
}

export function writeIncomingQuery({ store }: Catalog, predicates: readonly Key[]): string {
  const ids = predicates.flatMap((predicate) => store.termId(predicate) ?? []);
  return `SELECT p, key, g FROM quads CROSS JOIN terms ON id = s
    WHERE p IN (${ids.join()}) AND o = ${TERM_ID} LIMIT ${MOST_VALUES}`;
}

/** Runs a query from `writeIncomingQuery`. */
export function readIncoming(catalog: Catalog, key: Key, sql: string): Quad[] {
  const terms = commonTerms(catalog);
  return catalog.store
    .rows<Row>(sql, key)
    .map(([predicate, subject, graph]) => [
      subject,
      terms.get(predicate) as Key,
      key,
      terms.get(graph) as Key,
    ]);
}
