import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { packagePath } from '../../src/package.js';
import { skos } from '../../src/rdf/vocabulary.js';
import { serve } from '../../test/support/cli.js';
import { openStore, sharedDataDir } from '../../test/support/stores.js';
import { type Measurement, type Suite, time } from '../measure.js';

const CONNECTIONS = 16;
const FORMATS = [
  { name: 'Turtle', accept: 'text/turtle', requests: 15_000, share: 0.06 },
  { name: 'JSON-LD', accept: 'application/ld+json', requests: 15_000, share: 0.03 },
  { name: 'HTML', accept: 'text/html', requests: 8000, share: 0.03 },
];

/** Requests a second, after a fifth as many again to warm up. */
async function measureRate(url: string, accept: string, amount: number, nextPath?: () => string) {
  const options = { url, connections: CONNECTIONS, headers: { accept }, sampleInt: 20 };
  const requests = [
    nextPath ? { setupRequest: (request: object) => ({ ...request, path: nextPath() }) } : {},
  ];
  const load = async (count: number) => {
    const result = await autocannon({ ...options, requests, amount: count });
    if (result['2xx'] !== count) throw new Error(`Only ${result['2xx']} of ${count} requests succeeded.`);
  };
  await load(amount / 5);
  return (1000 * amount) / (await time(() => load(amount)));
}

async function measureBareRoute() {
  const bare = fork(packagePath('bench', 'baselines', 'bare-fastify.js'), { execArgv: [] });
  const [address] = await once(bare, 'message');
  return measureRate(address, '*/*', 100_000).finally(() => bare.kill());
}

/** Gives each of WordNet's synsets at most once, in random order. */
function synsetDealer(dataDir: string) {
  const store = openStore(dataDir);
  const paths = store.subjects(skos('inScheme'), '/id/pwn');
  store.close();
  return () => {
    const index = Math.floor(Math.random() * paths.length);
    const path = paths[index]!;
    paths[index] = paths.at(-1)!;
    paths.pop();
    return path;
  };
}

const suite: Suite = async () => {
  const dataDir = await sharedDataDir('italian');
  const deal = synsetDealer(dataDir);
  const baseline = { name: 'a bare Fastify route', value: await measureBareRoute() };
  const server = await serve(dataDir, '--rate-limit', '0');
  const rows: Measurement[] = [];
  try {
    for (const { name, accept, requests, share } of FORMATS) {
      rows.push({
        work: `${name} for synsets in random order, none repeated, ${CONNECTIONS} connections`,
        value: await measureRate(server.address, accept, requests, deal),
        unit: 'requests/s',
        baseline,
        target: { atLeast: share },
      });
    }
  } finally {
    await server.stop();
  }
  return rows;
};

export default suite;
