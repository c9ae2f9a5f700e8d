import type { Key } from '../rdf/keys.js';
import type { Store } from './store.js';

/**
 * Gives each key its term id, adding those that are new. A batch crosses into SQLite as one JSON array,
 * which costs far less than a call a key and keeps no dictionary in memory.
 */
export function internKeys(store: Store, keys: readonly Key[]): number[] {
  const found = store.column<string>(
    `SELECT json_group_array(coalesce((SELECT id FROM terms WHERE terms.key = wanted.value), 0))
     FROM json_each(?) wanted`,
    JSON.stringify(keys),
  );
  const ids = JSON.parse(found[0] as string) as number[];
  const first = store.meta('next_term') as number;
  const fresh: Key[] = [];
  keys.forEach((key, index) => {
    if (ids[index] === 0) ids[index] = first + fresh.push(key) - 1;
  });
  store
    .prepare('INSERT OR FAIL INTO terms SELECT ? + fresh.key, fresh.value FROM json_each(?) fresh')
    .run(first, JSON.stringify(fresh));
  store.prepare("UPDATE meta SET value = ? WHERE name = 'next_term'").run(BigInt(first + fresh.length));
  return ids;
}

/** Finding unused terms reads the whole store, so it waits until a tenth of the quads have been dropped. */
export function collectUnusedTerms(store: Store): void {
  const [quads = 0] = store.column<number>('SELECT total(n) FROM predicate_counts');
  if ((store.meta('dropped_quads') as number) * 10 <= quads) return;
  store.database.exec(`
    CREATE TEMP TABLE used (id INTEGER PRIMARY KEY);
    INSERT OR IGNORE INTO used SELECT s FROM quads NOT INDEXED;
    INSERT OR IGNORE INTO used SELECT o FROM quads INDEXED BY quads_pos;
    INSERT OR IGNORE INTO used SELECT p FROM predicate_counts UNION SELECT g FROM graphs;
    DELETE FROM terms WHERE id NOT IN used;
    DROP TABLE used;
    UPDATE meta SET value = 0 WHERE name = 'dropped_quads';
  `);
}
