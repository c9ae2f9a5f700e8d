import { differenceGraphs } from '../formats/rdf/published.js';
import { idOf } from '../rdf/iris.js';
import type { Key } from '../rdf/keys.js';
import { lg } from '../rdf/vocabulary.js';
import { type Store, TERM_ID } from '../store/store.js';

const IS_BLANK = "key > '_:' AND key < '_;'";

/** Reads a graph as it came in: without what an import added, and with what it replaced. */
export class SourceView {
  /** Whether the graph is a lexicon that was read from another publisher's RDF. */
  readonly isPublished: boolean;
  readonly #predicates: Map<number, Key>;
  /** SQL conditions on the quad `q`. */
  readonly #isShown: string;
  readonly #isInRange: string;
  readonly #describe: string;

  constructor(
    private readonly store: Store,
    graph: Key,
  ) {
    const { added, replaced } = differenceGraphs(idOf(graph));
    const [own, left, restored] = [graph, added, replaced].map((key) => store.termId(key) ?? 0);
    this.isPublished = store.hasGraph(added);
    this.#isShown = this.isPublished
      ? `(q.g = ${restored} OR q.g = ${own}
          AND NOT EXISTS (SELECT 1 FROM quads a WHERE (a.s, a.p, a.o, a.g) = (q.s, q.p, q.o, ${left})))`
      : `q.g = ${own}`;
    const [[first, last] = []] = store.rows<[number, number]>(
      'SELECT min(first_subject), max(last_subject) FROM graphs WHERE g IN (?, ?)',
      own,
      restored,
    );
    this.#isInRange = `q.s BETWEEN ${first} AND ${last}`;
    this.#describe = `SELECT p, key FROM quads q CROSS JOIN terms ON id = o WHERE s = ${TERM_ID} AND ${this.#isShown}`;
    this.#predicates = new Map(
      store.rows<[number, Key]>('SELECT id, key FROM terms WHERE id IN (SELECT p FROM predicate_counts)'),
    );
  }

  /** The node that carries the lexicon's id; a linkset has none. */
  lexiconNodes(): Key[] {
    return this.store.column(
      `SELECT DISTINCT key FROM quads q CROSS JOIN terms ON id = s
       WHERE p = ${TERM_ID} AND ${this.#isShown} ORDER BY key`,
      lg('sourceId'),
    );
  }

  namedSubjects(): IterableIterator<Key> {
    return this.#subjects(`NOT (${IS_BLANK})`, 'key');
  }

  /** In the order in which their source numbered them. */
  blankSubjects(): IterableIterator<Key> {
    return this.#subjects(IS_BLANK, 'length(key), key');
  }

  #subjects(condition: string, order: string): IterableIterator<Key> {
    return this.store
      .prepare(
        `SELECT key FROM (SELECT DISTINCT s FROM quads q WHERE ${this.#isInRange} AND ${this.#isShown})
         CROSS JOIN terms ON id = s WHERE ${condition} ORDER BY ${order}`,
      )
      .pluck()
      .iterate() as IterableIterator<Key>;
  }

  /** How often each blank node is the object of a triple. */
  blankMentions(): Map<Key, number> {
    return new Map(
      this.store.rows<[Key, number]>(
        `SELECT (SELECT key FROM terms WHERE id = o), count(*) FROM quads q NOT INDEXED
         WHERE ${this.#isInRange} AND +o IN (SELECT id FROM terms WHERE ${IS_BLANK}) AND ${this.#isShown}
         GROUP BY +o`,
      ),
    );
  }

  describe(subject: Key): [predicate: Key, object: Key][] {
    return this.store
      .rows<[number, Key]>(this.#describe, subject)
      .map(([predicate, object]) => [this.#predicates.get(predicate) as Key, object]);
  }
}
