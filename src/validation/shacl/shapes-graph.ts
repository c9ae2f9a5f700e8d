import type { Key, Triple } from '../../rdf/keys.js';
import { rdf } from '../../rdf/vocabulary.js';

/** The triples of some shapes, by subject. */
export class ShapesGraph {
  readonly #described = new Map<Key, [predicate: Key, object: Key][]>();

  constructor(readonly triples: readonly Triple[]) {
    for (const [subject, predicate, object] of triples) {
      const statements = this.#described.get(subject) ?? [];
      this.#described.set(subject, statements);
      statements.push([predicate, object]);
    }
  }

  get subjects(): Key[] {
    return [...this.#described.keys()];
  }

  statements(subject: Key): readonly [predicate: Key, object: Key][] {
    return this.#described.get(subject) ?? [];
  }

  values(subject: Key, predicate: Key): Key[] {
    return [
      ...new Set(this.statements(subject).flatMap(([own, object]) => (own === predicate ? object : []))),
    ];
  }

  value(subject: Key, predicate: Key): Key | undefined {
    return this.values(subject, predicate)[0];
  }

  /** The members of a list, or undefined if it is no well-formed list. */
  list(head: Key): Key[] | undefined {
    const cells = new Set<Key>();
    const members: Key[] = [];
    for (let cell = head; cell !== rdf('nil'); ) {
      const [first, rest] = [this.values(cell, rdf('first')), this.values(cell, rdf('rest'))];
      if (first.length !== 1 || rest.length !== 1 || cells.has(cell)) return undefined;
      cells.add(cell);
      members.push(first[0] as Key);
      cell = rest[0] as Key;
    }
    return members;
  }
}
