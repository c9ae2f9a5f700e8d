import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, LemongroveError } from '../base/errors.js';
import { explainFailure, switchToWal } from '../base/sqlite.js';
import type { Key, Triple } from '../rdf/keys.js';
import { toBatches } from './batch.js';
import { countTriple, recount } from './counts.js';
import { collectUnusedTerms, internKeys } from './dictionary.js';
import { GraphWriter } from './graph-writer.js';
import { Store, TERM_ID } from './store.js';

const LOCK_WAIT_MINUTES = 30;
const LARGE_STORE_BYTES = 2 ** 30;

/** One change to the store. Nobody else sees any of it until all of it is committed. */
export class Transaction {
  /** The predicates of each changed graph whose counts are out of date. */
  readonly #uncounted = new Map<number, Set<number>>();
  /** Those that did not exist when it began, and from which it has taken nothing. */
  readonly #newGraphs = new Set<Key>();
  readonly #metGraphs = new Set<Key>();
  #hasDroppedGraphs = false;

  /** `store` reads the uncommitted state. */
  constructor(readonly store: Store) {}

  get hasDroppedGraphs(): boolean {
    return this.#hasDroppedGraphs;
  }

  /** Whether nothing can have been derived from an earlier state of a graph. */
  isNew(graph: Key): boolean {
    return this.#newGraphs.has(graph);
  }

  /** Makes sure that a graph exists. One with an `owner` is dropped when its owner is. */
  createGraph(graph: Key, owner?: Key): number {
    if (!this.#metGraphs.has(graph) && !this.store.hasGraph(graph)) this.#newGraphs.add(graph);
    this.#metGraphs.add(graph);
    const [g = 0, ownerId = null] = internKeys(this.store, owner === undefined ? [graph] : [graph, owner]);
    this.store
      .prepare(
        `INSERT INTO graphs VALUES (?, ?, (SELECT coalesce(max(position), 0) + 1 FROM graphs), ?, ?, 0)
         ON CONFLICT DO UPDATE SET modified = excluded.modified`,
      )
      .run(g, ownerId, new Date().toISOString(), Number.MAX_SAFE_INTEGER);
    return g;
  }

  add(graph: Key, triples: Iterable<Triple>): void {
    const writer = this.openWriter(graph);
    for (const batch of toBatches(triples)) writer.write(batch);
    writer.flush();
  }

  /** For triples that arrive in batches. */
  openWriter(graph: Key): GraphWriter {
    const g = this.createGraph(graph);
    return new GraphWriter(this.store, g, () => this.#predicatesOf(g));
  }

  remove(graph: Key, triples: Iterable<Triple>): void {
    const g = this.createGraph(graph);
    this.#newGraphs.delete(graph);
    const sql = `DELETE FROM quads WHERE s = ${TERM_ID} AND p = ${TERM_ID} AND o = ${TERM_ID} AND g = ${TERM_ID} RETURNING p, o`;
    let dropped = 0;
    for (const triple of triples) {
      for (const [p, o] of this.store.rows<[number, number]>(sql, ...triple, graph)) {
        countTriple(this.store, { p, o, g }, -1);
        dropped++;
      }
    }
    this.#noteDropped(dropped);
  }

  /** Puts `after` in the place of `before`, and writes only where they differ. */
  exchange(graph: Key, before: readonly Triple[], after: readonly Triple[]): void {
    const [gone, come] = [without(before, after), without(after, before)];
    if (gone.length > 0) this.remove(graph, gone);
    if (come.length > 0) this.add(graph, come);
  }

  /** Empties a graph and drops those that it owns. It keeps its place in the order of graphs. */
  clearGraph(graph: Key): void {
    for (const { key, owner } of this.store.graphs()) if (owner === graph) this.dropGraph(key);
    const range = this.store.subjectRange(graph);
    if (range === undefined) return;
    const { g, first, last } = range;
    this.#metGraphs.add(graph);
    this.#newGraphs.delete(graph);
    const { changes } = this.store
      .prepare('DELETE FROM quads WHERE s BETWEEN ? AND ? AND g = ?')
      .run(first, last, g);
    this.#noteDropped(changes);
    for (const table of ['predicate_counts', 'class_counts', 'attachments']) {
      this.store.prepare(`DELETE FROM ${table} WHERE g = ?`).run(g);
    }
    this.store
      .prepare('UPDATE graphs SET first_subject = ?, last_subject = 0 WHERE g = ?')
      .run(Number.MAX_SAFE_INTEGER, g);
    this.#uncounted.delete(g);
  }

  dropGraph(graph: Key): void {
    this.clearGraph(graph);
    const { changes } = this.store.prepare(`DELETE FROM graphs WHERE g = ${TERM_ID}`).run(graph);
    this.#hasDroppedGraphs ||= changes > 0;
  }

  attach(graph: Key, name: string, content: string): void {
    this.store
      .prepare('INSERT OR REPLACE INTO attachments VALUES (?, ?, ?)')
      .run(this.createGraph(graph), name, content);
  }

  /** Adds to the end of an attachment of the graph with this id, and gives its new size in bytes. */
  appendAttachment(g: number, name: string, content: string): number {
    const sql = `INSERT INTO attachments VALUES (?, ?, ?)
      ON CONFLICT DO UPDATE SET content = content || excluded.content RETURNING octet_length(content)`;
    return this.store.column<number>(sql, g, name, content)[0] ?? 0;
  }

  detach(graph: Key, name: string): void {
    this.store.prepare(`DELETE FROM attachments WHERE g = ${TERM_ID} AND name = ?`).run(graph, name);
  }

  setMeta(name: string, value: string): void {
    this.store.prepare('INSERT OR REPLACE INTO meta VALUES (?, ?)').run(name, value);
  }

  /**
   * Brings the counts and the revision up to date. The commit does this; call it earlier before reading
   * counts, a pattern without subject and predicate, or anything that is cached by revision.
   */
  settle(): void {
    for (const [g, predicates] of this.#uncounted) recount(this.store, g, predicates);
    this.#uncounted.clear();
    this.store.database.exec(`
      DELETE FROM predicate_counts WHERE n = 0;
      DELETE FROM class_counts WHERE n = 0;
      UPDATE meta SET value = lower(hex(randomblob(8))) WHERE name = 'revision';
    `);
  }

  /** SQLite gives a sort as much memory again as its cache has, and only a large store has that much to sort. */
  makeRoomToSort(): void {
    const { database } = this.store;
    const read = (name: string): number => database.pragma(name, { simple: true }) as number;
    if (read('page_count') * read('page_size') > LARGE_STORE_BYTES) database.pragma('cache_size = -153600');
  }

  #predicatesOf(g: number): Set<number> {
    const predicates = this.#uncounted.get(g) ?? new Set();
    this.#uncounted.set(g, predicates);
    return predicates;
  }

  /** better-sqlite3 binds every number as a real, and only a BigInt as an integer. */
  #noteDropped(quads: number): void {
    this.store.prepare("UPDATE meta SET value = value + ? WHERE name = 'dropped_quads'").run(BigInt(quads));
  }
}

function without(triples: readonly Triple[], others: readonly Triple[]): Triple[] {
  const lines = new Set(others.map((triple) => triple.join(' ')));
  return triples.filter((triple) => !lines.has(triple.join(' ')));
}

/**
 * Runs a change in one transaction, on a connection of its own so that `store` goes on reading the old
 * state. Writers take turns; `onWait` is called once if this one has to wait.
 */
export async function transact<T>(
  store: Store,
  change: (transaction: Transaction) => T | Promise<T>,
  onWait?: () => void,
): Promise<T> {
  const writer = new Store(store.file);
  try {
    // A copy made by another tool may have lost the mode, and would then lock its readers out.
    switchToWal(writer.database);
    prepareToWrite(writer);
    await begin(writer, onWait);
    const transaction = new Transaction(writer);
    const result = await change(transaction);
    transaction.settle();
    collectUnusedTerms(writer);
    writer.database.exec('COMMIT');
    Store.noteCommit();
    return result;
  } catch (error) {
    throw explainFailure(error, store.file);
  } finally {
    shrinkLog(writer);
    // Closing rolls back whatever was not committed.
    writer.close();
  }
}

/** Sets a connection up for a large change. */
export function prepareToWrite({ database }: Store): void {
  // 400 MB, which fill only as far as the change needs: the index of terms is written all over.
  database.pragma('cache_size = -409600');
  database.pragma('mmap_size = 0');
  // With better-sqlite3's default, NORMAL, a power cut may undo a commit (sqlite.org/pragma.html#pragma_synchronous).
  database.pragma('synchronous = FULL');
}

/** Polls for the lock, because SQLite's own wait would block a writer in this very process. */
async function begin({ database }: Store, onWait: (() => void) | undefined): Promise<void> {
  database.pragma('busy_timeout = 0');
  const deadline = Date.now() + LOCK_WAIT_MINUTES * 60_000;
  for (let attempt = 0; Date.now() < deadline; attempt++) {
    try {
      database.exec('BEGIN IMMEDIATE');
      return;
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY')) throw error;
      if (attempt === 0) onWait?.();
      await sleep(100);
    }
  }
  throw new LemongroveError(
    'unavailable',
    `Another change has held the store for ${LOCK_WAIT_MINUTES} minutes.`,
  );
}

/**
 * The log is as large as the change, also one that failed, and stays so while a server has the store open
 * (sqlite.org/wal.html, section 6). If a reader is in the way, the next change empties it.
 */
function shrinkLog({ database }: Store): void {
  try {
    if (database.inTransaction) database.exec('ROLLBACK');
    database.pragma('busy_timeout = 500');
    database.pragma('wal_checkpoint(TRUNCATE)');
  } catch {
    // The change has its own outcome, which this must not hide.
  }
}
