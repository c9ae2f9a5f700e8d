import { storedChoices } from '../../../src/decks/choices.js';
import { storedCoverage } from '../../../src/decks/coverage.js';
import { readDecks } from '../../../src/decks/stored-decks.js';
import { deriveFrom } from '../../../src/ingest/derive.js';
import { isGraphKey, isLexiconKey } from '../../../src/rdf/iris.js';
import { type Store, storeFile } from '../../../src/store/store.js';
import { transact } from '../../../src/store/transaction.js';
import { listLevelLists } from '../../../src/teaching/levels/level-lists.js';
import { listSupplements } from '../../../src/teaching/supplements/supplements.js';
import { scratchFolder } from '../../support/files.js';
import { openStore } from '../../support/stores.js';

const TABLES = ['search_forms', 'names', 'synset_cards', 'digests'];

/** A copy of a store in which everything derived was thrown away and made again. Its term ids are the same. */
export async function rebuild(store: Store) {
  const dataDir = scratchFolder();
  store.prepare('VACUUM INTO ?').run(storeFile(dataDir));
  const copy = openStore(dataDir);
  await transact(copy, async (transaction) => {
    const { store } = transaction;
    const given = [...listLevelLists(store), ...listSupplements(store)].map(({ key }) => key);
    for (const { key } of store.graphs())
      if (isGraphKey(key) && !given.includes(key)) transaction.dropGraph(key);
    for (const { key, builtIn } of readDecks(store)) {
      if (builtIn) transaction.dropGraph(key);
      else transaction.remove(key, [...storedCoverage(store, key), ...storedChoices(store, key)]);
    }
    for (const table of TABLES) store.database.exec(`DROP TABLE IF EXISTS ${table}`);
    store.database.exec("DELETE FROM meta WHERE name GLOB 'inputs of *'");
    // What is not a lexicon stands for a linkset, after which every deck is renewed.
    await deriveFrom(transaction, [
      ...store
        .graphs()
        .map(({ key }) => key)
        .filter(isLexiconKey),
      '/graph/any',
    ]);
  });
  return copy;
}

/** Every triple and every row of the indexes, as lines. */
export function readRows(store: Store) {
  const quads = store
    .graphs()
    .flatMap(({ key }) => [...store.triples(key)].map((triple) => `${key} ${triple.join(' ')}`));
  const tables = TABLES.filter(
    (table) => store.column('SELECT 1 FROM sqlite_schema WHERE name = ?', table)[0],
  );
  const keyOf = (id: unknown) => store.column('SELECT key FROM terms WHERE id = ?', id)[0];
  // A derived graph and its words may get new term ids in the copy.
  const spell = (table: string, row: readonly unknown[]) =>
    table === 'search_forms' ? [...row.slice(0, 2), ...row.slice(2).map(keyOf)] : row;
  return new Set([
    ...quads,
    ...tables.flatMap((table) =>
      store.rows(`SELECT * FROM ${table}`).map((row) => `${table} ${spell(table, row).join(' ')}`),
    ),
  ]);
}

/** The counts that a store keeps, or those that its quads really have. */
export function readCounts(store: Store, kind: 'kept' | 'real') {
  const type = "(SELECT id FROM terms WHERE key GLOB '*22-rdf-syntax-ns#type')";
  const selects = {
    kept: ['SELECT p, g, n FROM predicate_counts', 'SELECT g, class, n FROM class_counts'],
    real: [
      'SELECT p, g, count(*) FROM quads GROUP BY 1, 2',
      `SELECT g, o, count(*) FROM quads WHERE p = ${type} GROUP BY 1, 2`,
    ],
  };
  return selects[kind].map((select) => store.rows(`${select} ORDER BY 1, 2`));
}
