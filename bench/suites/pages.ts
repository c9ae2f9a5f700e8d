import { fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/base/package.js';
import { serve } from '../../test/support/cli.js';
import { sharedDataDir } from '../../test/support/stores.js';
import { type Measurement, type Suite, time } from '../measure.js';
import { CONNECTIONS, FORMATS, loadSynsets, synsetDealer } from '../synset-load.js';

const JSON_API = { name: '`/lexicons/…`', accept: 'application/json', requests: 15_000, share: 0.07 };

/** Requests a second, after a fifth as many again to warm up. */
async function measureRate(url: string, accept: string, amount: number, nextPath?: () => string) {
  await loadSynsets(url, accept, amount / 5, nextPath);
  return (1000 * amount) / (await time(() => loadSynsets(url, accept, amount, nextPath)));
}

async function measureBareRoute() {
  const bare = fork(packagePath('bench', 'baselines', 'bare-fastify.js'), { execArgv: [] });
  const [address] = await once(bare, 'message');
  return measureRate(address, '*/*', 100_000).finally(() => bare.kill());
}

const suite: Suite = async () => {
  const dataDir = await sharedDataDir('italian');
  const deal = synsetDealer(dataDir);
  const baseline = { name: 'a bare Fastify route', value: await measureBareRoute() };
  const server = await serve(dataDir, '--rate-limit', '0');
  const rows: Measurement[] = [];
  try {
    const inApi = () => deal().replace('/id/pwn/', '/lexicons/pwn:3.0/synsets/');
    for (const { name, accept, requests, share, nextPath } of [
      ...FORMATS.map((format) => ({ ...format, nextPath: deal })),
      { ...JSON_API, nextPath: inApi },
    ]) {
      rows.push({
        work: `${name} for synsets in random order, none repeated, ${CONNECTIONS} connections`,
        value: await measureRate(server.address, accept, requests, nextPath),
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
