import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, test } from 'vitest';
import { QueryPool } from '../../../src/sparql/pool/pool.js';
import { storeFile } from '../../../src/store/store.js';
import { transact } from '../../../src/store/transaction.js';
import { DEFAULT_SETTINGS } from '../../../src/web/settings.js';
import { testApp } from '../../support/app.js';
import { serve } from '../../support/cli.js';
import { scratchFolder } from '../../support/files.js';
import { BASE, storeOf } from '../../support/stores.js';

const dataDir = scratchFolder();
const triples = Array.from({ length: 3000 }, (_, n) => `<urn:s${n}> <urn:p> ${n} .`).join('\n');
const store = await storeOf({ '/id/g': triples }, dataDir);
// Otherwise `serve` would first add the embedded data.
await transact(store, (transaction) => transaction.setMeta('added', 'yes'));
store.close();

const PRODUCT = '{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }';
const ENDLESS = `SELECT (COUNT(*) AS ?n) ${PRODUCT}`;
const PATIENCE = { timeout: 30_000 };

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});

/** The query processes on this test's store, each line starting with its state. */
const queryProcesses = () =>
  execFileSync('ps', ['-Awwo', 'stat,args'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes('child.js') && line.includes(dataDir));

async function endpoint(settings: object) {
  const app = await testApp(dataDir, { settings });
  cleanUps.push(() => app.close());
  const ask = (query: string, accept = '*/*') =>
    app.inject({ url: '/sparql', query: { query }, headers: { accept } });
  return { app, ask };
}

test('a cross product ends in an error at the deadline, with pages served meanwhile and no process left', async () => {
  const { app, ask } = await endpoint({ sparqlTimeout: 0.5 });
  let ended = 0;
  const responses = [ask(ENDLESS, 'text/csv'), ask(`SELECT * ${PRODUCT} ORDER BY ?i ?f`, 'text/csv')].map(
    (it) => it.finally(() => ended++),
  );
  await expect.poll(queryProcesses, PATIENCE).toHaveLength(2);
  expect((await app.inject('/api/v1/health')).statusCode).toBe(200);
  expect(ended).toBe(0);
  for (const response of await Promise.all(responses)) {
    expect([response.statusCode, response.json().detail]).toEqual([
      503,
      expect.stringContaining('--sparql-timeout'),
    ]);
  }
  expect(queryProcesses()).toEqual([]);
  expect((await ask('ASK {}')).statusCode).toBe(200);
});

test('a result past the limit on rows is an error, and one at the limit is whole', async () => {
  const { ask } = await endpoint({ sparqlMaxRows: 2999 });
  for (const response of [
    await ask(`SELECT * ${PRODUCT}`, 'text/csv'),
    await ask('SELECT * { ?s ?p ?o } LIMIT 3000'),
    await ask('CONSTRUCT WHERE { ?s ?p ?o }', 'application/n-triples'),
    await ask('DESCRIBE ?s { ?s ?p ?o }', 'application/n-triples'),
  ]) {
    expect([response.statusCode, response.json().detail]).toEqual([
      413,
      expect.stringContaining('2,999 rows (--sparql-max-rows)'),
    ]);
  }
  expect((await ask('SELECT * { ?s ?p ?o } OFFSET 1')).json().results.bindings).toHaveLength(2999);
});

test.for([
  ['the heap', `SELECT * { ?a ?b ?c . ?d ?e ?f BIND(UUID() AS ?id) } ORDER BY ?id`],
  ['SQLite', `SELECT (GROUP_CONCAT("${'long '.repeat(200)}") AS ?all) ${PRODUCT}`],
])('a query that fills the memory of %s is refused by name', async ([, query]) => {
  const { ask } = await endpoint({ sparqlMemory: 48 * 2 ** 20, sparqlTimeout: 60 });
  expect((await ask(query!)).json().detail).toContain('48 MiB of memory (--sparql-memory)');
});

test('a full queue refuses at once, and a query that waited gets its turn', async () => {
  const { ask } = await endpoint({ sparqlWorkers: 1, sparqlQueue: 1 });
  const responses = await Promise.all([ask('ASK {}'), ask('ASK {}'), ask('ASK {}')]);
  expect(responses.map(({ statusCode }) => statusCode)).toEqual([200, 200, 503]);
  expect(responses[2].json().detail).toContain('--sparql-queue');
  expect(responses[2].headers['retry-after']).toBe('10');
});

test('a query stops when its client hangs up, and when the server is killed', async () => {
  const server = await serve(dataDir, '--lazy', '--sparql-timeout', '600');
  cleanUps.push(() => server.stop());
  const ask = (query: string, signal?: AbortSignal) =>
    fetch(`${server.address}/sparql?${new URLSearchParams({ query })}`, { signal }).catch(() => undefined);
  expect(queryProcesses()).toEqual([]);
  for (const end of [(client: AbortController) => client.abort(), () => server.stop('SIGKILL')]) {
    expect((await ask('ASK {}'))?.status).toBe(200);
    const client = new AbortController();
    const running = ask(ENDLESS, client.signal);
    await setTimeout(300);
    await expect.poll(queryProcesses, PATIENCE).toEqual([expect.stringMatching(/^R/)]);
    await end(client);
    await running;
    await expect.poll(queryProcesses, PATIENCE).toEqual([]);
  }
});

test('an idle process ends', async () => {
  const pool = new QueryPool({ storeFile: storeFile(dataDir), base: BASE, limits: DEFAULT_SETTINGS }, 0.3);
  cleanUps.push(() => pool.close());
  expect(await pool.document({ query: 'ASK {}' }, ['tsv'])).toEqual({ format: 'tsv', body: 'true\n' });
  expect(queryProcesses()).toHaveLength(1);
  await expect.poll(queryProcesses, PATIENCE).toEqual([]);
});
