import { type Key, textOf } from '../../rdf/keys.js';
import { dct, lg, lime, ontolex, rdf, synsem, vartrans, wn } from '../../rdf/vocabulary.js';
import { type Store, TERM_ID } from '../../store/store.js';
import { compareText } from '../../wordnet/resource.js';

/** The predicates that lead from a resource to what is read along with it. */
const PARTS = [
  ...['canonicalForm', 'otherForm', 'sense'].map(ontolex),
  ...['definition', 'iliDefinition', 'example', 'count', 'tag', 'pronunciation', 'memberList'].map(wn),
  ...['extends', 'externalLemma', 'externalForm', 'externalSense'].map(lg),
  dct('requires'),
  synsem('synBehavior'),
  rdf('rest'),
];

const PAGE_SIZE = 500;

// The unary plus has SQLite scan a subject's few quads once, instead of seeking each predicate.
// lime:entry is left out, or a lexicon's description would be as large as the lexicon.
const DESCRIBE = `
  WITH RECURSIVE part (id) AS (
    SELECT value FROM json_each(:roots)
    UNION SELECT o FROM part CROSS JOIN quads
      WHERE s = part.id AND g = :graph AND +p IN (SELECT value FROM json_each(:parts))
    UNION SELECT s FROM part CROSS JOIN quads WHERE p = :source AND o = part.id AND g = :graph
  )
  SELECT part.id, subject.key, (
    SELECT json_group_array(json_array(p, object.key)) FROM quads CROSS JOIN terms object ON object.id = o
    WHERE s = part.id AND g = :graph AND p <> :entry
  ) FROM part CROSS JOIN terms subject ON subject.id = part.id`;

/** What one graph says of a resource. Values come sorted, so that nothing depends on the order of term ids. */
export class Description {
  readonly properties = new Map<Key, Key[]>();
  /** The reified relations that start here. */
  readonly relations: Description[] = [];

  constructor(
    readonly key: Key,
    private readonly page: ReadonlyMap<Key, Description>,
  ) {}

  all(predicate: Key): Key[] {
    return this.properties.get(predicate)?.sort(compareKeys) ?? [];
  }

  one(predicate: Key): Key | undefined {
    return this.properties.get(predicate)?.sort(compareKeys)[0];
  }

  text(predicate: Key): string | undefined {
    const value = this.one(predicate);
    return value === undefined ? undefined : textOf(value);
  }

  flag(predicate: Key): boolean | undefined {
    const text = this.text(predicate);
    return text === undefined ? undefined : text === 'true' || text === '1';
  }

  parts(predicate: Key): Description[] {
    return this.all(predicate).flatMap((key) => this.page.get(key) ?? []);
  }
}

/** Reads resources of one graph with all their parts, a page at a time. */
export class DescriptionReader {
  readonly #predicates: Map<number, Key>;
  readonly #parameters: { graph: number; parts: string; source: number; entry: number };

  constructor(
    private readonly store: Store,
    private readonly graph: Key,
  ) {
    const idOf = (key: Key): number => store.termId(key) ?? 0;
    this.#predicates = new Map([...store.predicateCounts(graph).keys()].map((key) => [idOf(key), key]));
    const parts = JSON.stringify(PARTS.map(idOf));
    this.#parameters = {
      graph: idOf(graph),
      parts,
      source: idOf(vartrans('source')),
      entry: idOf(lime('entry')),
    };
  }

  describe(keys: readonly Key[]): Generator<Description> {
    return this.#describe(keys.flatMap((key) => this.store.termId(key) ?? []));
  }

  /** In the order of their keys. Only their term ids are held meanwhile. */
  instancesOf(type: Key): Generator<Description> {
    const sql = `SELECT s FROM quads CROSS JOIN terms ON id = s
      WHERE p = ${TERM_ID} AND o = ${TERM_ID} AND g = ${TERM_ID} ORDER BY key`;
    return this.#describe(this.store.column<number>(sql, rdf('type'), type, this.graph));
  }

  /** The same for the objects of a predicate. */
  objectsOf(predicate: Key): Generator<Description> {
    const sql = `SELECT o FROM quads CROSS JOIN terms ON id = o WHERE p = ${TERM_ID} AND g = ${TERM_ID} ORDER BY key`;
    return this.#describe(this.store.column<number>(sql, predicate, this.graph));
  }

  *#describe(ids: readonly number[]): Generator<Description> {
    for (let start = 0; start < ids.length; start += PAGE_SIZE) {
      const roots = ids.slice(start, start + PAGE_SIZE);
      const page = this.#readPage(roots);
      for (const id of roots) yield page.get(id) as Description;
    }
  }

  #readPage(roots: readonly number[]): Map<number, Description> {
    const parameters = { ...this.#parameters, roots: JSON.stringify(roots) };
    const rows = this.store.prepare(DESCRIBE).raw().all(parameters) as [number, Key, string][];
    const byKey = new Map<Key, Description>();
    const byId = new Map<number, Description>();
    for (const [id, key, json] of rows) {
      const description = new Description(key, byKey);
      for (const [p, object] of JSON.parse(json) as [number, Key][]) {
        const predicate = this.#predicates.get(p) as Key;
        const values = description.properties.get(predicate);
        if (values) values.push(object);
        else description.properties.set(predicate, [object]);
      }
      byKey.set(key, description);
      byId.set(id, description);
    }
    for (const description of byKey.values()) {
      for (const source of description.all(vartrans('source')))
        byKey.get(source)?.relations.push(description);
    }
    return byId;
  }
}

/** As text, except that a number at the end counts as one: `#def-2` comes before `#def-10`. */
export function compareKeys(a: Key, b: Key): number {
  return compareText(stemOf(a), stemOf(b)) || a.length - b.length || compareText(a, b);
}

function stemOf(key: Key): string {
  let end = key.length;
  while (end > 0 && key.charAt(end - 1) >= '0' && key.charAt(end - 1) <= '9') end--;
  return key.slice(0, end);
}
