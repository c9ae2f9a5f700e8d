import { isBlank, type Key, type Triple, textOf } from '../rdf/keys.js';
import { lg, lime, ontolex, rdf, rdfs, wn } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';
import { SourceView } from './source-view.js';

/** Triples that are written together: a resource with its forms, definitions and blank nodes. */
export interface Passage {
  triples: Triple[];
  /** The blank nodes that other passages mention too. */
  shared: ReadonlySet<Key>;
}

const LONGEST_PASSAGE = 1000;

// A reader learns from the first few triples whose export it has before it.
const FIRST_PREDICATES = [
  rdf('type'),
  lg('asPublished'),
  lg('sourceId'),
  rdfs('label'),
  ontolex('canonicalForm'),
  wn('partOfSpeech'),
  wn('definition'),
];
const RANKS = new Map([...FIRST_PREDICATES.entries()].map(([rank, predicate]) => [predicate, rank]));
RANKS.set(lime('entry'), FIRST_PREDICATES.length + 1);

/** Cuts a graph into passages. Their order and their blank labels owe nothing to the store's history. */
export class PassageReader {
  readonly #view: SourceView;
  /** Blank nodes that are mentioned once, until they have been written with that mention. */
  readonly #waiting = new Set<Key>();
  readonly #written = new Set<Key>();
  readonly #sharedLabels = new Map<Key, Key>();
  readonly #shared = new Set<Key>();

  /** `newLabel` serves a whole document, which may hold several graphs. */
  constructor(
    private readonly store: Store,
    private readonly graph: Key,
    private readonly newLabel: () => Key,
  ) {
    this.#view = new SourceView(store, graph);
    for (const [blank, count] of this.#view.blankMentions()) if (count === 1) this.#waiting.add(blank);
  }

  *passages(): Generator<Passage> {
    let [triples, start]: [Triple[], Key] = [[], ''];
    for (const subject of this.#roots()) {
      const label = this.#label(subject);
      for (const [predicate, object] of this.#describe(subject)) {
        const isPart = subject === start || subject.startsWith(`${start}#`);
        if (triples.length > 0 && (!isPart || triples.length >= LONGEST_PASSAGE)) {
          yield { triples, shared: this.#shared };
          triples = [];
        }
        if (!isPart) start = subject;
        this.#addWithBlanks([label, predicate, object], triples);
      }
    }
    if (triples.length > 0) yield { triples, shared: this.#shared };
  }

  *#roots(): Generator<Key> {
    const lexicons = this.#view.lexiconNodes();
    yield* lexicons;
    for (const subject of this.#view.namedSubjects()) if (!lexicons.includes(subject)) yield subject;
    for (const blank of this.#view.blankSubjects()) {
      if (!(this.#waiting.has(blank) || this.#written.has(blank) || lexicons.includes(blank))) yield blank;
    }
    // What still waits is mentioned only from a cycle of blank nodes.
    for (const blank of [...this.#waiting].sort(compareTerms)) if (this.#waiting.delete(blank)) yield blank;
  }

  /** Adds a triple, and the descriptions of the blank nodes that only it leads to. */
  #addWithBlanks(triple: Triple, triples: Triple[]): void {
    const queue = [triple];
    for (const [subject, predicate, object] of queue) {
      if (!(isBlank(object) && this.#waiting.delete(object))) {
        triples.push([subject, predicate, this.#label(object)]);
        continue;
      }
      const label = this.newLabel();
      this.#written.add(object);
      triples.push([subject, predicate, label]);
      for (const statement of this.#describe(object)) queue.push([label, ...statement]);
    }
  }

  #label(key: Key): Key {
    if (!isBlank(key)) return key;
    const label = this.#sharedLabels.get(key) ?? this.newLabel();
    this.#sharedLabels.set(key, label);
    this.#shared.add(label);
    return label;
  }

  #describe(subject: Key): [Key, Key][] {
    return this.#view.describe(subject).sort(([predicate, object], [otherPredicate, otherObject]) => {
      if (predicate !== otherPredicate) {
        return rankOf(predicate) - rankOf(otherPredicate) || (predicate < otherPredicate ? -1 : 1);
      }
      // A publisher may have ordered senses by nothing but their place in the file.
      const byNumber = this.#view.isPublished && predicate === ontolex('sense');
      return (
        (byNumber && this.#numberOf(object) - this.#numberOf(otherObject)) ||
        compareTerms(object, otherObject)
      );
    });
  }

  #numberOf(sense: Key): number {
    return Number(textOf(this.store.object(sense, wn('n'), this.graph) ?? '0'));
  }
}

function rankOf(predicate: Key): number {
  return RANKS.get(predicate) ?? FIRST_PREDICATES.length;
}

/** Blank nodes go by their number. */
function compareTerms(one: Key, other: Key): number {
  return (isBlank(one) && isBlank(other) && one.length - other.length) || (one < other ? -1 : 1);
}
