import type { Key, Triple } from '../rdf/keys.js';

/** Triples in a compact form that passes cheaply between threads: three indexes into `keys` a triple. */
export interface Batch {
  keys: Key[];
  triples: Uint32Array;
}

/** Takes triples one at a time. */
export type TripleSink = (subject: Key, predicate: Key, object: Key) => void;

export class BatchBuilder {
  #indexes = new Map<Key, number>();
  #triples: number[] = [];

  readonly add: TripleSink = (subject, predicate, object) => {
    this.#triples.push(this.#index(subject), this.#index(predicate), this.#index(object));
  };

  /** Large enough that shared terms are sent seldom, small enough to stay in the processor's cache. */
  get isFull(): boolean {
    return this.#triples.length >= 3 * 30_000;
  }

  take(): Batch {
    const batch = { keys: [...this.#indexes.keys()], triples: Uint32Array.from(this.#triples) };
    this.#indexes = new Map();
    this.#triples = [];
    return batch;
  }

  #index(key: Key): number {
    let index = this.#indexes.get(key);
    if (index === undefined) {
      index = this.#indexes.size;
      this.#indexes.set(key, index);
    }
    return index;
  }
}

export function* toBatches(triples: Iterable<Triple>): Generator<Batch> {
  const builder = new BatchBuilder();
  for (const [subject, predicate, object] of triples) {
    builder.add(subject, predicate, object);
    if (builder.isFull) yield builder.take();
  }
  yield builder.take();
}
