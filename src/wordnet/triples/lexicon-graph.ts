import { compareText } from '../../base/compare.js';
import type { Key, Quad } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import type { InstalledLexicon } from '../lexicons/installed.js';
import type { QuadReader } from './quad-reader.js';
import type { TermCache } from './term-cache.js';

/**
 * Reads the triples of one lexicon, with those of its extensions and of what it extends. Results come in the
 * order in which their terms reached the store.
 */
export class LexiconGraph {
  /** SQL for the list of graph ids. */
  readonly graphIds: string;
  readonly #queries: Record<string, string> = {};
  readonly #predicates = new Map<Key, number>();

  constructor(
    readonly store: Store,
    readonly terms: TermCache,
    private readonly statements: QuadReader,
    readonly lexicon: InstalledLexicon,
    readonly graphs: readonly Key[],
  ) {
    this.graphIds = `(${graphs.map((graph) => store.termId(graph)).join()})`;
  }

  /** The term id of a predicate or class, or 0, which no term has. */
  idOf(predicate: Key): number {
    let id = this.#predicates.get(predicate);
    if (id === undefined) {
      id = this.store.termIdOrZero(predicate);
      this.#predicates.set(predicate, id);
    }
    return id;
  }

  objects(subject: Key, predicate: Key): Key[] {
    if (this.idOf(predicate) === 0) return [];
    const known = this.#recall(subject, [predicate]);
    if (known) return distinct(known.map((quad) => quad[2]));
    const sql = this.sql(
      'objects',
      () => `SELECT key FROM quads CROSS JOIN terms ON id = o
      WHERE s = ? AND p = ? AND +g IN ${this.graphIds}`,
    );
    return distinct(this.store.column(sql, this.terms.idOf(subject), this.idOf(predicate)));
  }

  object(subject: Key, predicate: Key): Key | undefined {
    return this.objects(subject, predicate)[0];
  }

  subjects(predicate: Key, object: Key): Key[] {
    const sql = this.sql(
      'subjects',
      () => `SELECT key FROM quads CROSS JOIN terms ON id = s
      WHERE p = ? AND o = ? AND +g IN ${this.graphIds}`,
    );
    return distinct(this.store.column(sql, this.idOf(predicate), this.terms.idOf(object)));
  }

  /** What is said of a subject: everything, or only with these predicates. */
  facts(subject: Key, predicates?: readonly Key[]): [predicate: Key, object: Key][] {
    const known = this.graphs.length === 1 && this.#recall(subject, predicates);
    if (known) return known.map((quad) => [quad[1], quad[2]]);
    const only = predicates ? `AND p IN (${predicates.map((key) => this.idOf(key)).join()})` : '';
    const sql = `SELECT DISTINCT predicate.key, object.key
      FROM quads CROSS JOIN terms predicate ON predicate.id = p CROSS JOIN terms object ON object.id = o
      WHERE s = ? ${only} AND +g IN ${this.graphIds}`;
    return this.store.rows(sql, this.terms.idOf(subject));
  }

  /** The nodes that hang from an owner, each with a value of its own, in the source's order. A node's several values are sorted. */
  parts(owner: Key, link: Key, property: Key): [node: Key, value: Key][] {
    if (this.#recall(owner, [link])?.length === 0) return [];
    const sql = this.sql(
      'parts',
      () => `SELECT node.key, value.key
      FROM quads link CROSS JOIN quads property ON property.s = link.o AND property.p = ?
        CROSS JOIN terms node ON node.id = link.o CROSS JOIN terms value ON value.id = property.o
      WHERE link.s = ? AND link.p = ?
        AND +link.g IN ${this.graphIds} AND +property.g IN ${this.graphIds}`,
    );
    const rows = this.store.rows<[Key, Key]>(
      sql,
      this.idOf(property),
      this.terms.idOf(owner),
      this.idOf(link),
    );
    if (rows.length < 2) return rows;
    const unique = new Map(rows.map((row) => [row.join(' '), row]));
    return [...unique.values()].sort(
      (a, b) => compareNodes(a[0], b[0], owner) || (a[0] === b[0] ? compareText(a[1], b[1]) : 0),
    );
  }

  /** Runs a query that gives JSON arrays of term ids, which cross from SQLite several times faster than rows. */
  idColumns(sql: string, ...terms: Key[]): number[][] {
    const [columns = []] = this.store.rows<string[]>(sql, ...terms.map((key) => this.idOf(key)));
    return columns.map((json) => JSON.parse(json));
  }

  keysOf(ids: readonly number[]): Key[] {
    const sql = 'SELECT terms.key FROM json_each(?) wanted CROSS JOIN terms ON terms.id = wanted.value';
    return this.store.column(sql, JSON.stringify(ids));
  }

  /** The store finds a statement by its text, which for a text built afresh costs as much as a small query. */
  sql(name: string, build: () => string): string {
    this.#queries[name] ??= build();
    return this.#queries[name];
  }

  #recall(subject: Key, predicates: readonly Key[] | undefined): Quad[] | undefined {
    return this.statements
      .recall(subject)
      ?.filter((quad) => (predicates?.includes(quad[1]) ?? true) && this.graphs.includes(quad[3]));
  }
}

function distinct(keys: Key[]): Key[] {
  return keys.length > 1 ? [...new Set(keys)] : keys;
}

/** Nodes are numbered at their end, as `#def-2` is. An extension's, which its base's key does not start, come last. */
function compareNodes(a: Key, b: Key, owner: Key): number {
  const numberOf = (node: Key): number => Number(/\d{1,15}$/.exec(node)?.[0] ?? 0);
  return Number(b.startsWith(owner)) - Number(a.startsWith(owner)) || numberOf(a) - numberOf(b);
}
