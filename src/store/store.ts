import { join } from 'node:path';
import type Database from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import type { Key, Quad, Triple } from '../rdf/keys.js';
import { openDatabase } from './database.js';

/** SQL for the id of the term that is bound in its place. */
export const TERM_ID = '(SELECT id FROM terms WHERE key = ?)';

/** Reading the revision takes a file lock, which would cost a loop of cached look-ups most of its time. */
const REVISION_MILLISECONDS = 0.25;

export interface Pattern {
  subject?: Key | undefined;
  predicate?: Key | undefined;
  object?: Key | undefined;
  graph?: Key | undefined;
}

export interface GraphInfo {
  key: Key;
  /** The lexicon that this graph annotates, and goes with. */
  owner: Key | null;
  triples: number;
  /** When it last changed, in ISO 8601. */
  modified: string;
}

export function storeFile(dataDir: string): string {
  return join(dataDir, 'lexicon.sqlite');
}

/** Reads the quad store. Without a graph, a read is of the union of all graphs. */
export class Store {
  static #commits = 0;

  readonly database: Database.Database;
  readonly #statements = new LRUCache<string, Database.Statement>({ max: 500 });
  #lastSeen: { revision: string; at: number; commits: number } | undefined;

  constructor(readonly file: string) {
    this.database = openDatabase(file);
  }

  close(): void {
    this.database.close();
  }

  /** Changes at every commit, from any process; whatever is derived from the store is cached under it. */
  get revision(): string {
    if (this.database.inTransaction) return this.meta('revision') as string;
    const now = performance.now();
    if (this.#lastSeen?.commits !== Store.#commits || now - this.#lastSeen.at > REVISION_MILLISECONDS) {
      this.#lastSeen = { revision: this.meta('revision') as string, at: now, commits: Store.#commits };
    }
    return this.#lastSeen.revision;
  }

  /** Makes every store in this process see a commit of its own at once. */
  static noteCommit(): void {
    Store.#commits++;
  }

  meta(name: string): string | number | undefined {
    return this.column<string | number>('SELECT value FROM meta WHERE name = ?', name)[0];
  }

  /** Runs synchronous reads against one state of the store, whatever commits meanwhile. */
  snapshot<T>(read: () => T): T {
    if (this.database.inTransaction) return read();
    this.prepare('BEGIN').run();
    try {
      return read();
    } finally {
      if (this.database.inTransaction) this.prepare('COMMIT').run();
    }
  }

  /** The same for reads that wait on other things in between. Nothing else may use the connection until `endRead`. */
  beginRead(): void {
    this.database.exec('BEGIN');
  }

  endRead(): void {
    // A transaction that met a damaged page cannot be committed.
    if (this.database.inTransaction) this.database.exec('ROLLBACK');
  }

  /** For a reader whose memory counts: the file is mapped, so it hardly needs a cache of its own. */
  keepCacheSmall(): void {
    this.database.pragma('cache_size = -2000');
  }

  /** Keeps to one state of the store until this connection is closed, for reading much of it once. */
  beginLongRead(): void {
    // Every page of a mapped file that is read once would count towards the memory of the process.
    this.database.exec('PRAGMA mmap_size = 0; BEGIN');
  }

  /** A cached statement. One that is being iterated is never handed out again. */
  prepare(sql: string): Database.Statement {
    let statement = this.#statements.get(sql);
    if (!statement || statement.busy) {
      statement = this.database.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  /** The rows of a query, each as an array. */
  rows<Row extends readonly unknown[]>(sql: string, ...parameters: unknown[]): Row[] {
    return this.prepare(sql).raw().all(parameters) as Row[];
  }

  /** The first column of a query. */
  column<Value>(sql: string, ...parameters: unknown[]): Value[] {
    return this.prepare(sql).pluck().all(parameters) as Value[];
  }

  termId(key: Key): number | undefined {
    return this.column<number>('SELECT id FROM terms WHERE key = ?', key)[0];
  }

  /** No term has the id 0, so a query for a term that the store lacks matches nothing. */
  termIdOrZero(key: Key): number {
    return this.termId(key) ?? 0;
  }

  objects(subject: Key, predicate: Key, graph?: Key): Key[] {
    return this.#select('o', `s = ${TERM_ID} AND p = ${TERM_ID}`, [subject, predicate], graph);
  }

  object(subject: Key, predicate: Key, graph?: Key): Key | undefined {
    return this.objects(subject, predicate, graph)[0];
  }

  subjects(predicate: Key, object: Key, graph?: Key): Key[] {
    return this.#select('s', `p = ${TERM_ID} AND o = ${TERM_ID}`, [predicate, object], graph);
  }

  #select(position: 's' | 'o', where: string, keys: Key[], graph: Key | undefined): Key[] {
    const select = `SELECT key FROM quads CROSS JOIN terms ON id = ${position} WHERE ${where}`;
    if (graph !== undefined) return this.column(`${select} AND g = ${TERM_ID}`, ...keys, graph);
    const found = this.column<Key>(select, ...keys);
    return found.length > 1 ? [...new Set(found)] : found;
  }

  /** The quads that fit a pattern: a triple that is in two graphs comes twice. */
  match(pattern: Pattern, limit = -1): Quad[] {
    const { where, keys } = conditions(pattern);
    return this.rows<Quad>(
      `SELECT ts.key, tp.key, tob.key, tg.key FROM ${QUADS_WITH_KEYS} CROSS JOIN terms tg ON tg.id = q.g
       WHERE ${where} LIMIT ?`,
      ...keys,
      limit,
    );
  }

  /** Streams a graph, each subject's triples together. The connection cannot write until it ends. */
  triples(graph: Key): IterableIterator<Triple> {
    return this.prepare(
      `SELECT ts.key, tp.key, tob.key FROM graphs CROSS JOIN ${QUADS_WITH_KEYS}
       WHERE graphs.g = ${TERM_ID} AND q.g = graphs.g AND q.s BETWEEN first_subject AND last_subject`,
    )
      .raw()
      .iterate(graph) as IterableIterator<Triple>;
  }

  /** Every graph, in the order of their first arrival. */
  graphs(): GraphInfo[] {
    return this.rows<[Key, Key | null, number, string]>(
      `SELECT key, (SELECT key FROM terms WHERE id = owner), coalesce(n, 0), modified
       FROM graphs JOIN terms ON id = graphs.g
       LEFT JOIN (SELECT g, total(n) AS n FROM predicate_counts GROUP BY g) USING (g) ORDER BY position`,
    ).map(([key, owner, triples, modified]) => ({ key, owner, triples, modified }));
  }

  /** A graph's id, and the ids between which all its subjects lie. */
  subjectRange(graph: Key): { g: number; first: number; last: number } | undefined {
    const sql = `SELECT g, first_subject, last_subject FROM graphs WHERE g = ${TERM_ID}`;
    return this.rows<[number, number, number]>(sql, graph).map(([g, first, last]) => ({ g, first, last }))[0];
  }

  hasGraph(graph: Key): boolean {
    return this.column(`SELECT 1 FROM graphs WHERE g = ${TERM_ID}`, graph).length > 0;
  }

  /** How many triples of a graph have each predicate. */
  predicateCounts(graph: Key): Map<Key, number> {
    const sql = `SELECT key, n FROM predicate_counts JOIN terms ON id = p WHERE g = ${TERM_ID}`;
    return new Map(this.rows<[Key, number]>(sql, graph));
  }

  /** The graphs that have a triple with this predicate. */
  graphsWith(predicate: Key): Key[] {
    return this.column(
      `SELECT key FROM predicate_counts JOIN terms ON id = g WHERE p = ${TERM_ID}`,
      predicate,
    );
  }

  /** How many resources of a graph have each type. */
  classCounts(graph: Key): Map<Key, number> {
    const sql = `SELECT key, n FROM class_counts JOIN terms ON id = class WHERE g = ${TERM_ID}`;
    return new Map(this.rows<[Key, number]>(sql, graph));
  }

  attachment(graph: Key, name: string): string | undefined {
    return this.column<string>(
      `SELECT content FROM attachments WHERE g = ${TERM_ID} AND name = ?`,
      graph,
      name,
    )[0];
  }
}

const QUADS_WITH_KEYS = `quads q CROSS JOIN terms ts ON ts.id = q.s CROSS JOIN terms tp ON tp.id = q.p
  CROSS JOIN terms tob ON tob.id = q.o`;

function conditions({ subject, predicate, object, graph }: Pattern): { where: string; keys: Key[] } {
  const bound = Object.entries({ s: subject, p: predicate, o: object, g: graph }).filter(
    (entry): entry is [string, Key] => entry[1] !== undefined,
  );
  const tests = bound.map(([position]) => `q.${position} = ${TERM_ID}`);
  if (subject === undefined && predicate === undefined) tests.push('q.p IN (SELECT p FROM predicate_counts)');
  return { where: tests.join(' AND '), keys: bound.map(([, key]) => key) };
}
