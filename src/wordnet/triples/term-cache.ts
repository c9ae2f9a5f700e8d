import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import { writeNameLookup } from '../indexes/name-index.js';

/** Enough for a few descriptions. Keeping more costs the garbage collector more than it saves. */
const MOST_MET = 2000;

interface CachedTerm {
  /** 0 for a key that the store lacks. */
  id: number;
  /** Its entry in the index of names. */
  name: Key | null;
}

/**
 * Terms of one revision of a store that were met lately. Finding a term by its key is the dearest step of a small
 * query, and most keys that are asked about have just come out of another.
 */
export class TermCache {
  readonly #common = new Map<number, Key>();
  /** An id alone, where a query did not give the name. */
  #met = new Map<Key, CachedTerm | number>();
  readonly #sql: string;

  constructor(private readonly store: Store) {
    this.#sql = `SELECT id, ${writeNameLookup(store, 'terms.id')} FROM terms WHERE key = ?`;
  }

  /** The key of a term that many rows share, such as a predicate or a graph; empty if there is none. */
  keyOf(id: number): Key {
    let key = this.#common.get(id);
    if (key === undefined) {
      [key = ''] = this.store.column<Key>('SELECT key FROM terms WHERE id = ?', id);
      this.#common.set(id, key);
    }
    return key;
  }

  /** 0 for a key that the store lacks. */
  idOf(key: Key): number {
    const known = this.#met.get(key) ?? this.find(key);
    return typeof known === 'number' ? known : known.id;
  }

  find(key: Key): CachedTerm {
    const known = this.#met.get(key);
    if (typeof known === 'object') return known;
    const row = this.store.rows<[number, Key | null]>(this.#sql, key)[0];
    // A key that the store lacks may be anything that a user typed, of any length, so it is not kept.
    return row ? this.meet(key, row[0], row[1]) : { id: 0, name: null };
  }

  meet(key: Key, id: number, name: Key | null): CachedTerm {
    return this.#keep(key, { id, name });
  }

  meetId(key: Key, id: number): void {
    if (!this.#met.has(key)) this.#keep(key, id);
  }

  #keep<Term extends CachedTerm | number>(key: Key, term: Term): Term {
    if (this.#met.size >= MOST_MET) this.#met = new Map();
    this.#met.set(key, term);
    return term;
  }
}
