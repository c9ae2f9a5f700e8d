import { deepStrictEqual } from 'node:assert';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { packagePath } from '../../src/base/package.js';
import { writeStatement } from '../../src/rdf/serialisers/n-triples.js';
import { serve } from '../../test/support/cli.js';
import { scratchFolder } from '../../test/support/files.js';
import { BASE, openStore, sharedDataDir } from '../../test/support/stores.js';
import { startVirtuoso } from '../../test/support/virtuoso.js';
import { type Measurement, percentile, type Suite, time } from '../measure.js';

const QUERIES = packagePath('bench', 'queries');
const agent = new Agent({ keepAlive: true });

function dumpQuads(dataDir: string) {
  const file = join(scratchFolder(), 'all.nq');
  const store = openStore(dataDir);
  for (const { key } of store.graphs()) {
    const lines: string[] = [];
    for (const triple of store.triples(key)) {
      if (lines.push(writeStatement([...triple, key], BASE)) === 10_000)
        appendFileSync(file, lines.splice(0).join(''));
    }
    appendFileSync(file, lines.join(''));
  }
  store.close();
  return file;
}

/** By node:http, because the client's own time is in both figures and fetch would hide the difference. */
async function ask(endpoint: string, query: string) {
  const headers = {
    accept: 'application/sparql-results+json',
    'content-type': 'application/x-www-form-urlencoded',
  };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(endpoint, { method: 'POST', headers, agent }, resolve)
      .on('error', reject)
      .end(`${new URLSearchParams({ query })}`);
  });
  const body = await buffer(response);
  if (response.statusCode !== 200) throw new Error(`${endpoint} answered ${response.statusCode}: ${body}`);
  return body;
}

function toSortedRows(body: Buffer) {
  const rows: Record<string, Record<string, string>>[] = JSON.parse(`${body}`).results.bindings;
  const toText = ([name, term]: [string, Record<string, string>]) =>
    `${name}=${term.value}@${term['xml:lang']}`;
  return rows.map((row) => Object.entries(row).map(toText).sort().join(' ')).sort();
}

/** The medians of warm runs, which take turns so that both meet the same noise. Lemongrove caches no result. */
async function compare(query: string, ours: string, theirs: string): Promise<Measurement> {
  const title = query.slice('# '.length, query.indexOf('\n'));
  const rows = toSortedRows(await ask(ours, query));
  if (rows.length === 0) throw new Error(`"${title}" finds nothing.`);
  deepStrictEqual(rows, toSortedRows(await ask(theirs, query)), `The answers to "${title}" differ.`);
  const [own, other]: [number[], number[]] = [[], []];
  const end = performance.now() + 700;
  while (own.length < 3 || performance.now() < end) {
    own.push(await time(() => ask(ours, query)));
    other.push(await time(() => ask(theirs, query)));
  }
  return {
    work: `${title} (${rows.length} rows)`,
    value: percentile(own, 0.5),
    unit: 'ms',
    baseline: { name: 'Virtuoso', value: percentile(other, 0.5) },
    target: { atMost: 2.5 },
  };
}

const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

async function compareAll(ours: string, theirs: string): Promise<Measurement[]> {
  const results: Measurement[] = [];
  for (const file of readdirSync(QUERIES).sort()) {
    results.push(await compare(readFileSync(join(QUERIES, file), 'utf8'), ours, theirs));
  }
  const mean = {
    work: `Geometric mean of ${results.length} queries`,
    value: geometricMean(results.map(({ value }) => value)),
    unit: 'ms',
    baseline: { name: 'Virtuoso', value: geometricMean(results.map(({ baseline }) => baseline!.value)) },
    target: { atMost: 1.5 },
  };
  return [...results, mean];
}

const suite: Suite = async () => {
  const dataDir = await sharedDataDir('italian');
  const virtuoso = await startVirtuoso();
  let server: Awaited<ReturnType<typeof serve>> | undefined;
  try {
    await virtuoso.load(dumpQuads(dataDir));
    server = await serve(dataDir, '--lazy', '--base-url', BASE, '--rate-limit', '0');
    return await compareAll(`${server.address}/sparql`, virtuoso.endpoint);
  } finally {
    agent.destroy();
    await server?.stop();
    await virtuoso.stop();
  }
};

export default suite;
