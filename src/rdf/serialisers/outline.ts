import { isBlank, type Key, type Triple } from '../keys.js';
import { rdf } from '../vocabulary.js';

// The syntaxes that nest all start from the same arrangement of a graph into trees.

export interface OutlineNode {
  key: Key;
  /** A blank node that nothing else mentions, and so needs no label. */
  anonymous: boolean;
  /** `rdf:type` first, then in the order of the triples. */
  properties: Map<Key, OutlineValue[]>;
}

/** A term, a nested description, or the members of an RDF list. */
export type OutlineValue = Key | OutlineNode | Key[];

export interface OutlineOptions {
  /** Whether a description with an IRI may nest, which Turtle cannot do. */
  nestNamed: boolean;
  /** Blank nodes that other parts of the same document mention. */
  shared?: ReadonlySet<Key> | undefined;
}

const DEEPEST_NESTING = 6;
const [TYPE, FIRST, REST, NIL] = [rdf('type'), rdf('first'), rdf('rest'), rdf('nil')];

/** Arranges triples as trees, each description at its nearest mention. A repeated triple counts once. */
export function outline(triples: Iterable<Triple>, options: OutlineOptions): OutlineNode[] {
  return new Outliner(triples, options).roots();
}

class Outliner {
  /** The descriptions that have no place yet. */
  readonly #waiting = new Map<Key, Map<Key, Set<Key>>>();
  readonly #mentions = new Map<Key, number>();

  constructor(
    triples: Iterable<Triple>,
    private readonly options: OutlineOptions,
  ) {
    for (const [subject, predicate, object] of triples) {
      const description = this.#waiting.get(subject) ?? new Map<Key, Set<Key>>();
      const objects = description.get(predicate) ?? new Set();
      if (isBlank(object) && !objects.has(object)) this.#mentions.set(object, this.#countOf(object) + 1);
      this.#waiting.set(subject, description.set(predicate, objects.add(object)));
    }
  }

  roots(): OutlineNode[] {
    const roots: OutlineNode[] = [];
    for (const key of this.#waiting.keys()) if (!this.#isMentionedOnce(key)) roots.push(this.#tree(key));
    // What is left lies in a cycle of blank nodes, or too deep to nest.
    for (const key of this.#waiting.keys()) roots.push(this.#tree(key));
    return roots;
  }

  #tree(key: Key): OutlineNode {
    const root = { key, anonymous: this.#isLocal(key) && this.#countOf(key) === 0, properties: new Map() };
    const queue = [{ node: root, description: this.#take(key), depth: 0 }];
    for (const { node, description, depth } of queue) {
      const place = (object: Key): OutlineValue => {
        const members = this.#takeList(object);
        if (members) return members;
        const anonymous = this.#isMentionedOnce(object);
        if (depth === DEEPEST_NESTING || !this.#waiting.has(object)) return object;
        if (!anonymous && !this.options.nestNamed) return object;
        const nested = { key: object, anonymous, properties: new Map() };
        queue.push({ node: nested, description: this.#take(object), depth: depth + 1 });
        return nested;
      };
      if (description.has(TYPE)) node.properties.set(TYPE, []);
      for (const [predicate, objects] of description) {
        node.properties.set(predicate, predicate === TYPE ? [...objects] : [...objects].map(place));
      }
    }
    return root;
  }

  #take(key: Key): Map<Key, Set<Key>> {
    const description = this.#waiting.get(key) ?? new Map();
    this.#waiting.delete(key);
    return description;
  }

  /** The members of a well-formed list whose cells carry nothing else. */
  #takeList(head: Key): Key[] | undefined {
    if (!isBlank(head)) return undefined;
    const members = new Map<Key, Key>();
    for (let cell = head; cell !== NIL; ) {
      const description = this.#waiting.get(cell);
      const [first, ...moreFirsts] = description?.get(FIRST) ?? [];
      const [rest, ...moreRests] = description?.get(REST) ?? [];
      if (first === undefined || rest === undefined || !this.#isMentionedOnce(cell)) return undefined;
      if (description?.size !== 2 || moreFirsts.length + moreRests.length > 0) return undefined;
      members.set(cell, first);
      cell = rest;
    }
    for (const cell of members.keys()) this.#waiting.delete(cell);
    return [...members.values()];
  }

  #countOf(key: Key): number {
    return this.#mentions.get(key) ?? 0;
  }

  #isLocal(key: Key): boolean {
    return isBlank(key) && !this.options.shared?.has(key);
  }

  #isMentionedOnce(key: Key): boolean {
    return this.#isLocal(key) && this.#countOf(key) === 1;
  }
}
