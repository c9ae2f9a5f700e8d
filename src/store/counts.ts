import { rdf } from '../rdf/vocabulary.js';
import { type Store, TERM_ID } from './store.js';

/** Up to this many term ids, reading a graph's subjects is quicker than reading its predicates in all graphs. */
const NARROW = 200_000;

/** Counts again the triples of a graph that have these predicates, and its classes if they changed. */
export function recount(store: Store, g: number, predicates: ReadonlySet<number>): void {
  const [[first = 0, last = 0] = []] = store.rows<[number, number]>(
    'SELECT first_subject, last_subject FROM graphs WHERE g = ?',
    g,
  );
  const run = (sql: string, p?: number): unknown => store.prepare(sql).run({ g, p, first, last });
  const isNarrow = last - first < NARROW;
  const inRange = 'quads WHERE s BETWEEN :first AND :last AND g = :g';
  if (isNarrow) {
    run('DELETE FROM predicate_counts WHERE g = :g');
    run(`INSERT INTO predicate_counts SELECT p, g, count(*) FROM ${inRange} GROUP BY +p`);
  }
  const withPredicate = isNarrow ? `${inRange} AND +p = :p` : 'quads WHERE p = :p AND g = :g';
  for (const p of isNarrow ? [] : predicates) {
    run(`INSERT OR REPLACE INTO predicate_counts SELECT :p, :g, count(*) FROM ${withPredicate}`, p);
  }
  const type = store.termId(rdf('type'));
  if (type === undefined || !predicates.has(type)) return;
  run('DELETE FROM class_counts WHERE g = :g');
  run(`INSERT INTO class_counts SELECT g, o, count(*) FROM ${withPredicate} GROUP BY o`, type);
}

/** Counts one triple that came or went, which for a few is far quicker than counting again. */
export function countTriple(store: Store, { p, o, g }: Record<'p' | 'o' | 'g', number>, step: 1 | -1): void {
  const add = `ON CONFLICT DO UPDATE SET n = n + ${step}`;
  store.prepare(`INSERT INTO predicate_counts VALUES (?, ?, ${step}) ${add}`).run(p, g);
  store
    .prepare(`INSERT INTO class_counts SELECT ?, ?, ${step} WHERE ? = ${TERM_ID} ${add}`)
    .run(g, o, p, rdf('type'));
}
