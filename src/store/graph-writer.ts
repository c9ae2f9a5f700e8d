import type { Batch } from './batch.js';
import { GrowingColumn, sortRows } from './columns.js';
import { countTriple } from './counts.js';
import { internKeys } from './dictionary.js';
import type { ResourceIds } from './resource-ids.js';
import type { Store } from './store.js';

/** Three variables a row stay far below SQLite's 32,766 (its build option MAX_VARIABLE_NUMBER). */
const ROWS_A_STATEMENT = 250;

/** About 50 MB, and as much again while they are sorted. */
const MOST_WAITING = 4_000_000;

/** Up to this many triples are counted as they are written. After more, their predicates are counted again. */
const MOST_COUNTED_SINGLY = 2000;

type Column = ArrayLike<number>;

/**
 * Adds triples to one graph. They wait until `flush` and then go in by subject: a source comes back to a subject
 * long after it first names it, and each row put into a full page makes SQLite rewrite three.
 */
export class GraphWriter {
  #waiting = createColumns();

  /** The predicates that are written are noted in the set that `predicates` gives. */
  constructor(
    private readonly store: Store,
    private readonly g: number,
    private readonly predicates: () => Set<number>,
  ) {}

  write({ keys, triples }: Batch, known?: ResourceIds): void {
    const ids = internKeys(this.store, keys, known);
    const { s, p, o } = this.#waiting;
    for (let at = 0; at < triples.length; at += 3) {
      s.push(ids[triples[at] as number] as number);
      p.push(ids[triples[at + 1] as number] as number);
      o.push(ids[triples[at + 2] as number] as number);
    }
    if (s.values.length >= MOST_WAITING) this.flush();
  }

  flush(): void {
    const [s, p, o] = [this.#waiting.s.values, this.#waiting.p.values, this.#waiting.o.values];
    if (s.length === 0) return;
    this.#waiting = createColumns();
    const order = sortRows(s);
    if (order.length <= MOST_COUNTED_SINGLY) this.#insertSingly(s, p, o);
    else this.#insertMany(s, p, o, order);
    this.store
      .prepare(
        'UPDATE graphs SET first_subject = min(first_subject, ?), last_subject = max(last_subject, ?) WHERE g = ?',
      )
      .run(s[order[0] as number], s[order.at(-1) as number], this.g);
  }

  #insertSingly(s: Column, p: Column, o: Column): void {
    const { store, g } = this;
    for (let row = 0; row < s.length; row++) {
      const { changes } = store.prepare(insertion(1)).run([s[row], p[row], o[row]], { g });
      if (changes > 0) countTriple(store, { p: p[row] as number, o: o[row] as number, g }, 1);
    }
  }

  #insertMany(s: Column, p: Column, o: Column, order: Iterable<number>): void {
    const predicates = this.predicates();
    const [many, one] = [this.store.prepare(insertion(ROWS_A_STATEMENT)), this.store.prepare(insertion(1))];
    const graph = { g: this.g };
    let values: number[] = [];
    for (const row of order) {
      predicates.add(p[row] as number);
      values.push(s[row] as number, p[row] as number, o[row] as number);
      if (values.length < 3 * ROWS_A_STATEMENT) continue;
      many.run(values, graph);
      values = [];
    }
    for (let at = 0; at < values.length; at += 3) one.run(values.slice(at, at + 3), graph);
  }
}

function insertion(rows: number): string {
  return `INSERT OR IGNORE INTO quads VALUES ${Array(rows).fill('(?, ?, ?, :g)').join()}`;
}

function createColumns(): Record<'s' | 'p' | 'o', GrowingColumn> {
  return { s: new GrowingColumn(), p: new GrowingColumn(), o: new GrowingColumn() };
}
