import { isLiteral, type Key, type Quad } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import { writeNameLookup } from '../indexes/name-index.js';
import type { TermCache } from './term-cache.js';

/** The most values of one property in one description. Those of a property with more are paged. */
export const MOST_VALUES = 1000;

export interface DescriptionOptions {
  /** How many values to pass over, of each property that has too many. */
  offset?: number | undefined;
  /** A property that the caller lists in its own way. */
  except?: Key;
}

/** The far end of a statement with its id and name, and the term ids of the predicate and the graph. */
type Row = [predicate: number, graph: number, other: Key, id: number, name: Key | null];

const PROPERTIES = `SELECT property FROM (SELECT DISTINCT p AS property FROM predicate_counts)
  WHERE EXISTS (SELECT 1 FROM quads WHERE s = ? AND p = property)`;
const MOST_OF_A_PROPERTY = 'SELECT max(n) FROM (SELECT count(*) AS n FROM quads WHERE s = ? GROUP BY p)';

/** Reads what all graphs say of a resource, in one revision of a store. */
export class QuadReader {
  readonly #first: string;
  readonly #values: string;
  /** A page asks a dozen questions about its own resource, which one read answers. */
  #last: { subject: Key; quads: readonly Quad[] } | undefined;

  constructor(
    private readonly store: Store,
    private readonly terms: TermCache,
  ) {
    this.#first = `${this.#select('o')} WHERE s = ? LIMIT ${MOST_VALUES + 1}`;
    this.#values = `${this.#select('o')} WHERE s = ? AND p = ? LIMIT ? OFFSET ?`;
  }

  about(subject: Key, { offset = 0, except }: DescriptionOptions = {}): readonly Quad[] {
    const quads = this.#readWhole(subject) ?? this.#readPage(subject, offset);
    return except === undefined ? quads : quads.filter(([, predicate]) => predicate !== except);
  }

  /** All statements about a subject, if they happen to be at hand. */
  recall(subject: Key): readonly Quad[] | undefined {
    return this.#last?.subject === subject ? this.#last.quads : undefined;
  }

  /** How many pages its description takes: 0 if nothing is said of it. */
  countPages(subject: Key): number {
    const most =
      this.#readWhole(subject)?.length ??
      this.store.column<number>(MOST_OF_A_PROPERTY, this.terms.idOf(subject))[0];
    return Math.ceil((most ?? 0) / MOST_VALUES);
  }

  /** The statements that have a resource as their object. */
  mentions(object: Key): Quad[] {
    return this.store.match({ object }, MOST_VALUES);
  }

  /** Gives a function that reads those of them that have one of some predicates. */
  prepareMentions(predicates: readonly Key[]): (object: Key) => Quad[] {
    const ids = predicates.flatMap((predicate) => this.store.termId(predicate) ?? []);
    const sql = `${this.#select('s')} WHERE p IN (${ids.join()}) AND o = ? LIMIT ${MOST_VALUES}`;
    return (object) =>
      this.store.rows<Row>(sql, this.terms.idOf(object)).map((row) => this.#toQuad(row[2], object, row));
  }

  #readWhole(subject: Key): readonly Quad[] | undefined {
    if (this.#last?.subject !== subject) {
      const rows = this.store.rows<Row>(this.#first, this.terms.idOf(subject));
      if (rows.length > MOST_VALUES) return undefined;
      this.#last = { subject, quads: rows.map((row) => this.#toQuad(subject, row[2], row)) };
    }
    return this.#last.quads;
  }

  #readPage(subject: Key, offset: number): Quad[] {
    const id = this.terms.idOf(subject);
    const rows = this.store.column<number>(PROPERTIES, id).flatMap((property) => {
      const isPaged = this.store.rows<Row>(this.#values, id, property, 1, MOST_VALUES).length > 0;
      return this.store.rows<Row>(this.#values, id, property, MOST_VALUES, isPaged ? offset : 0);
    });
    return rows.map((row) => this.#toQuad(subject, row[2], row));
  }

  #select(end: 's' | 'o'): string {
    const name = `iif(key GLOB '["_]*', NULL, ${writeNameLookup(this.store, end)})`;
    return `SELECT p, g, key, id, ${name} FROM quads CROSS JOIN terms ON id = ${end}`;
  }

  #toQuad(subject: Key, object: Key, row: Row): Quad {
    if (!isLiteral(row[2])) this.terms.meet(row[2], row[3], row[4]);
    return [subject, this.terms.keyOf(row[0]), object, this.terms.keyOf(row[1])];
  }
}
