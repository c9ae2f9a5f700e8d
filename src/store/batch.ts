import type { Key, Triple } from '../rdf/keys.js';

/**
 * Triples in a compact form that passes cheaply between threads. The batches of one stream number their
 * keys, so that each key is sent, and looked up in the store, only once.
 */
export interface Batch {
  /** The number of the first of `keys`. At 0 the numbering starts afresh. */
  first: number;
  keys: Key[];
  /** Three numbers a triple. */
  triples: Uint32Array;
}

/** Takes triples one at a time. */
export type TripleSink = (subject: Key, predicate: Key, object: Key) => void;

const TRIPLES_A_BATCH = 30_000;

/** Bounds the memory of a stream, however long it is. */
const KEYS_REMEMBERED = 500_000;

export class BatchBuilder {
  #numbers = new Map<Key, number>();
  #keys: Key[] = [];
  #triples: number[] = [];

  readonly add: TripleSink = (subject, predicate, object) => {
    this.#triples.push(this.#number(subject), this.#number(predicate), this.#number(object));
  };

  get isFull(): boolean {
    return this.#triples.length >= 3 * TRIPLES_A_BATCH;
  }

  take(): Batch {
    const first = this.#numbers.size - this.#keys.length;
    const batch = { first, keys: this.#keys, triples: Uint32Array.from(this.#triples) };
    if (this.#numbers.size > KEYS_REMEMBERED) this.#numbers = new Map();
    this.#keys = [];
    this.#triples = [];
    return batch;
  }

  #number(key: Key): number {
    let number = this.#numbers.get(key);
    if (number === undefined) {
      number = this.#numbers.size;
      this.#numbers.set(key, number);
      this.#keys.push(key);
    }
    return number;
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
