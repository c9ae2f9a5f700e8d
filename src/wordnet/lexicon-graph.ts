import { isLiteral, type Key } from '../rdf/keys.js';
import { POS_NAMES, type Pos, posKey } from '../rdf/parts-of-speech.js';
import { lg, ontolex, rdf, wn } from '../rdf/vocabulary.js';
import { type Store, TERM_ID } from '../store/store.js';
import type { InstalledLexicon } from './lexicons.js';
import { HYPERNYMS } from './relation-groups.js';

/** The longest `rdf:List` that is followed, which also ends one that loops. */
const LONGEST_LIST = 100_000;

export interface Outline {
  isSynset: boolean;
  pos: Pos | undefined;
  hypernyms: Key[];
}

/**
 * Reads the triples of one lexicon, with those of its extensions and of what it extends. Results come in the
 * order in which their terms reached the store.
 */
export class LexiconGraph {
  /** SQL for the list of graph ids. */
  readonly graphIds: string;
  readonly #statements: Record<string, string> = {};
  readonly #predicates = new Map<Key, number>();
  #partsOfSpeech: Map<number, Pos> | undefined;

  constructor(
    readonly store: Store,
    readonly lexicon: InstalledLexicon,
    readonly graphs: readonly Key[],
  ) {
    this.graphIds = `(${graphs.map((graph) => store.termId(graph)).join()})`;
  }

  /** The term id of a predicate or class, or 0, which no term has. */
  idOf(predicate: Key): number {
    let id = this.#predicates.get(predicate);
    if (id === undefined) {
      id = this.store.termId(predicate) ?? 0;
      this.#predicates.set(predicate, id);
    }
    return id;
  }

  objects(subject: Key, predicate: Key): Key[] {
    if (this.idOf(predicate) === 0) return [];
    const sql = this.#sql(
      'objects',
      () => `SELECT key FROM quads CROSS JOIN terms ON id = o
      WHERE s = ${TERM_ID} AND p = ? AND +g IN ${this.graphIds}`,
    );
    return distinct(this.store.column(sql, subject, this.idOf(predicate)));
  }

  object(subject: Key, predicate: Key): Key | undefined {
    return this.objects(subject, predicate)[0];
  }

  subjects(predicate: Key, object: Key): Key[] {
    const sql = this.#sql(
      'subjects',
      () => `SELECT key FROM quads CROSS JOIN terms ON id = s
      WHERE p = ? AND o = ${TERM_ID} AND +g IN ${this.graphIds}`,
    );
    return distinct(this.store.column(sql, this.idOf(predicate), object));
  }

  /** What is said of a subject: everything, or only with these predicates. */
  facts(subject: Key, predicates?: readonly Key[]): [predicate: Key, object: Key][] {
    const only = predicates ? `AND p IN (${predicates.map((key) => this.idOf(key)).join()})` : '';
    const sql = `SELECT DISTINCT predicate.key, object.key
      FROM quads CROSS JOIN terms predicate ON predicate.id = p CROSS JOIN terms object ON object.id = o
      WHERE s = ${TERM_ID} ${only} AND +g IN ${this.graphIds}`;
    return this.store.rows(sql, subject);
  }

  /** What places a resource in the taxonomy, in one query because every walk up it asks for this at each step. */
  outline(subject: Key): Outline {
    const concept = this.idOf(ontolex('LexicalConcept'));
    const sql = this.#sql('outline', () => {
      const [type, pos] = [this.idOf(rdf('type')), this.idOf(wn('partOfSpeech'))];
      // One pass over the subject's triples is quicker than a search for each predicate, and one JSON value
      // crosses from SQLite sooner than rows. The type and the part of speech stay term ids.
      const tests = [pos, ...HYPERNYMS.map((name) => this.idOf(wn(name)))].map((id) => `+p = ${id}`);
      return `SELECT json_group_array(iif(p = ${type} OR p = ${pos}, o, (SELECT key FROM terms WHERE id = o)))
        FROM quads WHERE s = ${TERM_ID} AND +g IN ${this.graphIds}
          AND (${tests.join(' OR ')} OR +p = ${type} AND +o = ${concept})`;
    });
    this.#partsOfSpeech ??= new Map(
      (Object.keys(POS_NAMES) as Pos[]).map((pos) => [this.idOf(posKey(pos)), pos]),
    );
    const outline: Outline = { isSynset: false, pos: undefined, hypernyms: [] };
    for (const object of JSON.parse(this.store.prepare(sql).pluck().get(subject) as string) as (
      | number
      | Key
    )[]) {
      if (object === concept) outline.isSynset = true;
      else if (typeof object === 'number') outline.pos ??= this.#partsOfSpeech.get(object);
      else if (!isLiteral(object) && !outline.hypernyms.includes(object)) outline.hypernyms.push(object);
    }
    return outline;
  }

  /** The senses of an entry in the source's order, with their synsets. Those that an extension adds come last. */
  senses(entry: Key): [sense: Key, synset: Key | null][] {
    const sql = this.#sql('senses', () => {
      const value = (predicate: Key, expression: string): string =>
        `(SELECT ${expression} FROM quads CROSS JOIN terms ON id = o
          WHERE s = link.o AND p = ${this.idOf(predicate)} AND +g IN ${this.graphIds})`;
      // A sense's position is its number, unless the source numbered its senses out of order.
      const positions = [lg('sensePosition'), wn('n')].map((key) =>
        value(key, 'CAST(substr(key, 2) AS INTEGER)'),
      );
      return `SELECT (SELECT key FROM terms WHERE id = link.o), ${value(ontolex('isLexicalizedSenseOf'), 'key')}
        FROM quads link WHERE s = ${TERM_ID} AND p = ${this.idOf(ontolex('sense'))} AND +g IN ${this.graphIds}
        ORDER BY g != ${this.idOf(this.lexicon.key)}, coalesce(${positions.join()}) NULLS LAST, o`;
    });
    return this.store.rows(sql, entry);
  }

  /** The nodes that hang from an owner, each with a value of its own, in the source's order. */
  parts(owner: Key, link: Key, property: Key): [node: Key, value: Key][] {
    const sql = this.#sql(
      'parts',
      () => `SELECT node.key, value.key
      FROM quads link CROSS JOIN quads property ON property.s = link.o AND property.p = ?
        CROSS JOIN terms node ON node.id = link.o CROSS JOIN terms value ON value.id = property.o
      WHERE link.s = ${TERM_ID} AND link.p = ?
        AND +link.g IN ${this.graphIds} AND +property.g IN ${this.graphIds}`,
    );
    const rows = this.store.rows<[Key, Key]>(sql, this.idOf(property), owner, this.idOf(link));
    if (rows.length < 2) return rows;
    const unique = new Map(rows.map((row) => [row.join(' '), row]));
    return [...unique.values()].sort(([a], [b]) => compareNodes(a, b, owner));
  }

  /** The items of the `rdf:List` that starts at a cell. */
  list(head: Key, first: Key, rest: Key): Key[] {
    const sql = `WITH RECURSIVE cells (cell) AS (
        SELECT ${TERM_ID}
        UNION SELECT o FROM cells CROSS JOIN quads ON s = cell AND p = ? WHERE +g IN ${this.graphIds}
        LIMIT ${LONGEST_LIST})
      SELECT key FROM cells CROSS JOIN quads ON s = cell AND p = ? CROSS JOIN terms ON id = o
      WHERE +g IN ${this.graphIds}`;
    return this.store.column(sql, head, this.idOf(rest), this.idOf(first));
  }

  /** The store finds a statement by its text, which for a text built afresh costs as much as a small query. */
  #sql(name: string, build: () => string): string {
    this.#statements[name] ??= build();
    return this.#statements[name];
  }
}

function distinct(keys: Key[]): Key[] {
  return keys.length > 1 ? [...new Set(keys)] : keys;
}

/** Nodes are numbered at their end, as `#def-2` is. An extension's, which its base's key does not start, come last. */
function compareNodes(a: Key, b: Key, owner: Key): number {
  const numberOf = (node: Key): number => Number(/\d{1,15}$/.exec(node)?.[0] ?? 0);
  return Number(b.startsWith(owner)) - Number(a.startsWith(owner)) || numberOf(a) - numberOf(b);
}
