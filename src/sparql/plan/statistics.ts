import { LRUCache } from 'lru-cache';
import type { Key } from '../../rdf/keys.js';
import { rdf } from '../../rdf/vocabulary.js';
import { type Store, TERM_ID } from '../../store/store.js';

/** Counting stops here: the planner only needs to know that there are many. */
const COUNT_CAP = 200_000;

const CLASS_BYTES = 32 * 2 ** 20;

export interface GraphExtent {
  id: number;
  triples: number;
  firstSubject: number;
  lastSubject: number;
}

/** What the planner knows of one revision of the store. Everything is measured when it is first asked for. */
export class Statistics {
  readonly revision: string;
  readonly #known = new LRUCache<string, number | GraphExtent[]>({ max: 5000 });
  readonly #classes = new LRUCache<Key, Buffer>({
    maxSize: CLASS_BYTES,
    sizeCalculation: ({ length }) => length,
    memoMethod: (key) => this.#readMembers(key),
  });

  constructor(readonly store: Store) {
    this.revision = store.revision;
  }

  /** The graphs that may have triples with these terms, and how many. The largest comes first. */
  graphsWith(predicate: Key | undefined, object?: Key): GraphExtent[] {
    const isClass = predicate === rdf('type') && object !== undefined;
    const [totals, column, term] = isClass
      ? ['class_counts', 'class', object]
      : ['predicate_counts', 'p', predicate];
    return this.#remember(`${totals} ${term}`, () =>
      this.store
        .rows<[number, number, number, number]>(
          `SELECT g, sum(n), first_subject, last_subject FROM ${totals} JOIN graphs USING (g)
           WHERE ? IS NULL OR ${column} = ${TERM_ID} GROUP BY g ORDER BY 2 DESC, g`,
          term,
          term,
        )
        .map(([id, triples, firstSubject, lastSubject]) => ({ id, triples, firstSubject, lastSubject })),
    );
  }

  /** The triples that have a predicate, or any, in a graph or in all. */
  triples(predicate: Key | undefined, graph?: Key): number {
    return this.#remember(`triples ${predicate} ${graph}`, () => {
      const id = graph === undefined ? undefined : this.store.termId(graph);
      const graphs = this.graphsWith(predicate).filter((it) => graph === undefined || it.id === id);
      return graphs.reduce((sum, { triples }) => sum + triples, 0);
    });
  }

  triplesWith(predicate: Key, position: 's' | 'o', term: Key): number {
    return this.#measure(
      `SELECT count(*) FROM (SELECT 1 FROM quads WHERE p = ${TERM_ID} AND ${position} = ${TERM_ID} LIMIT ${COUNT_CAP})`,
      predicate,
      term,
    );
  }

  /** The objects of a subject that has any. A sample of triples favours busy subjects, hence the harmonic mean. */
  objectsPerSubject(predicate: Key): number {
    return this.#measure(
      `SELECT coalesce(1 / avg(1.0 / (
         SELECT count(*) FROM (SELECT 1 FROM quads WHERE s = sample.s AND p = sample.p LIMIT 1000))), 0)
       FROM (SELECT s, p FROM quads WHERE p = ${TERM_ID} LIMIT 50) sample`,
      predicate,
    );
  }

  subjectsPerObject(predicate: Key): number {
    const sampled = 2000;
    const ratio = this.#measure(
      `SELECT coalesce(1.0 * count(*) / count(DISTINCT o), 0)
       FROM (SELECT o FROM quads WHERE p = ${TERM_ID} LIMIT ${sampled})`,
      predicate,
    );
    // One object filled the sample, so the predicate has a handful of values, as types and parts of speech do.
    return ratio === sampled ? Math.max(ratio, this.triples(predicate) / 5) : ratio;
  }

  /** False only if no object of the predicate is a literal with a datatype. */
  hasTypedObjects(predicate: Key): boolean {
    const sql = `SELECT 1 FROM quads CROSS JOIN terms ON id = o WHERE p = ${TERM_ID} AND instr(key, '"^^') LIMIT 1`;
    return this.#measure(sql, predicate) > 0;
  }

  /** A byte for each term id from 1, which is 1 where any graph gives that term this class. */
  membersOf(key: Key): Buffer {
    return this.#classes.memo(key);
  }

  #readMembers(key: Key): Buffer {
    const sql = `SELECT json_group_array(s) FROM quads WHERE p = ${TERM_ID} AND o = ${TERM_ID}`;
    const ids: number[] = JSON.parse(this.store.column<string>(sql, rdf('type'), key)[0] as string);
    const members = Buffer.alloc(ids.reduce((highest, id) => Math.max(highest, id), 1));
    for (const id of ids) members[id - 1] = 1;
    return members;
  }

  /** At most so many, since the id of a dropped term is not given again. */
  terms(): number {
    return this.#measure('SELECT max(id) FROM terms');
  }

  keysStartingWith(prefix: string): number {
    return this.#measure(
      "SELECT count(*) FROM (SELECT 1 FROM terms WHERE key >= ? AND key < ? || x'ff' LIMIT 50000)",
      prefix,
      prefix,
    );
  }

  #measure(sql: string, ...keys: string[]): number {
    return this.#remember(`${keys.join(' ')} ${sql}`, () => this.store.column<number>(sql, ...keys)[0] ?? 0);
  }

  #remember<Fact extends number | GraphExtent[]>(name: string, find: () => Fact): Fact {
    let fact = this.#known.get(name) as Fact | undefined;
    if (fact === undefined) {
      fact = find();
      this.#known.set(name, fact);
    }
    return fact;
  }
}
