import { expect, test } from 'vitest';
import { readAhead } from '../../src/store/read-ahead.js';
import { Store } from '../../src/store/store.js';
import { transact } from '../../src/store/transaction.js';
import { storeOf } from '../support/stores.js';

const COUNT = `WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < ?)
  SELECT json_array(n, printf('%100s', 'é')) FROM up`;

test('every row comes once and in order, however far the thread is ahead', async () => {
  const rows = [...readAhead<[number]>(await storeOf({}), COUNT, [50_000])];
  expect(rows).toHaveLength(50_000);
  expect(rows.findIndex(([n], index) => n !== index + 1)).toBe(-1);
});

test('the rows are of the state that the caller sees, whatever has been committed since', async () => {
  const store = await storeOf({ '/id/a': '</id/a/x> a skos:Concept .' });
  const reader = new Store(store.file);
  reader.beginLongRead();
  const sql = 'SELECT json_quote(count(*)) FROM quads';
  expect([...readAhead(reader, sql, [])]).toEqual([1]);
  await transact(store, (transaction) => transaction.dropGraph('/id/a'));
  expect([[...readAhead(reader, sql, [])], [...readAhead(store, sql, [])]]).toEqual([[1], [0]]);
});

test('a query that fails does so for the caller', async () => {
  const store = await storeOf({});
  expect(() => [...readAhead(store, 'SELECT x FROM nowhere', [])]).toThrow('no such table');
});
