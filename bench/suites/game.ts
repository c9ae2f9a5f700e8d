import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { packagePath } from '../../src/base/package.js';
import { BANDS } from '../../src/quiz/difficulty.js';
import { KIND_NAMES } from '../../src/quiz/kinds/registry.js';
import { EASY_NOUNS } from '../../test/support/game.js';
import { sharedDataDir } from '../../test/support/stores.js';
import { type GameServer, startGameServer } from '../game-server.js';
import { type Measurement, percentile, type Suite, time } from '../measure.js';
import { privateMegabytes } from '../processes.js';

const headers = { 'content-type': 'application/json' };
const PAGES = ['/', '/play', '/search?q=dog', '/id/pwn/pwn-02084071-n', '/api/v1/lookup?q=cane'];

const milliseconds = (work: string, value: number, atMost?: number): Measurement => ({
  work,
  value,
  unit: 'ms',
  ...(atMost && { target: { atMost } }),
});

/** A server that has never seen this store: its first game, and then every pool. */
async function measureCold(server: GameServer) {
  const waits: number[] = [];
  let [isBuilding, peak] = [true, 0];
  const watch = (async () => {
    while (isBuilding) {
      waits.push(await server.get('/api/v1/health'));
      peak = Math.max(peak, privateMegabytes(server.pid));
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  })();
  const first = await server.play({ difficulty: 'hard' });
  const setup = await server.get('/play');
  const pairs = await server.get('/api/v1/language-pairs');
  isBuilding = false;
  await watch;
  return [
    milliseconds('First game of ten questions, with no pool built', first, 2000),
    milliseconds('Then the set-up page and all language pairs, which build every pool', setup + pairs),
    milliseconds('Longest wait of another request meanwhile', Math.max(...waits)),
    {
      work: 'Peak private memory meanwhile, with the building process',
      value: peak,
      unit: 'MB',
      target: { atMost: 400 },
    },
  ];
}

/** The 95th percentile of 150 requests, one at a time, after 60 to warm up. */
async function slowOf(request: (turn: number) => Promise<number>) {
  const times: number[] = [];
  for (let turn = 0; turn < 210; turn++) times.push(await request(turn));
  return percentile(times.slice(60), 0.95);
}

/** Answers a second, with ten connections. */
async function rateOf(url: string, requests?: autocannon.Request[]) {
  const load = await autocannon({ url, connections: 10, duration: 4, ...(requests && { requests }) });
  if (load.non2xx + load.errors > 0) throw new Error(`Some requests to ${url} failed.`);
  return load['2xx'] / load.duration;
}

async function measureBareRoute() {
  const bare = fork(packagePath('bench', 'baselines', 'bare-fastify.js'), { execArgv: [] });
  try {
    const [address] = await once(bare, 'message');
    const slow = await slowOf(() => time(async () => (await fetch(address)).text()));
    return { slow, rate: await rateOf(address) };
  } finally {
    bare.kill();
  }
}

async function measureWarm(server: GameServer): Promise<Measurement[]> {
  const rows: Measurement[] = [];
  for (const kind of KIND_NAMES) {
    // English has nearly all the example sentences.
    const languages = kind === 'cloze' ? { source_language: 'it', target_language: 'en' } : {};
    const settings = { kind, pos: kind === 'conjugation' ? 'verb' : 'noun', ...languages };
    // Few advanced words have a picture.
    const bands = kind === 'picture' ? BANDS.slice(0, 2) : BANDS;
    const slow = await slowOf((turn) => server.play({ ...settings, difficulty: bands[turn % bands.length] }));
    rows.push(milliseconds(`Ten ${kind} questions, warm, 95th percentile`, slow, 30));
  }
  const slowest = Math.max(...rows.map(({ value }) => value));
  const games = BANDS.map((difficulty) => ({
    method: 'POST' as const,
    headers,
    body: JSON.stringify({ ...EASY_NOUNS, difficulty }),
  }));
  const started = { value: await rateOf(`${server.address}/api/v1/game/start`, games), unit: 'a second' };
  const bare = await measureBareRoute();
  const name = 'a bare Fastify route';
  // The targets are absolute, so the comparisons have rows of their own.
  return [
    ...rows,
    { ...milliseconds('The slowest of those kinds', slowest), baseline: { name, value: bare.slow } },
    { work: 'Games of ten questions started', ...started, target: { atLeast: 200 } },
    { work: 'The same', ...started, baseline: { name, value: bare.rate } },
  ];
}

/** A visitor who arrives the moment that a new installation is ready. */
async function measureFirstVisit() {
  const server = await startGameServer(await sharedDataDir());
  try {
    return [
      milliseconds('On the embedded data, the set-up page with no pool built', await server.get('/play')),
      milliseconds('Then its game', await server.play()),
    ];
  } finally {
    await server.stop();
  }
}

const suite: Suite = async () => {
  const dataDir = await sharedDataDir('italian');
  const rows = await measureFirstVisit();
  let server = await startGameServer(dataDir);
  try {
    rows.push(...(await measureCold(server)), ...(await measureWarm(server)));
    await server.stop();
    server = await startGameServer(dataDir);
    rows.push(
      milliseconds('Later start', server.startTime, 2000),
      milliseconds('First view of the set-up page after it', await server.get('/play')),
      milliseconds('First list of language pairs after that', await server.get('/api/v1/language-pairs')),
    );
    for (const path of PAGES) await server.get(path);
    for (const [source_language, target_language] of [
      ['en', 'it'],
      ['it', 'en'],
      ['de', 'fr'],
      ['es', 'it'],
      ['en', 'en'],
    ]) {
      for (let turn = 0; turn < 90; turn++) {
        const pos = ['noun', 'verb', 'adjective'][Math.floor(turn / 30)];
        await server.play({ source_language, target_language, pos, difficulty: BANDS[turn % 3] });
      }
    }
    const value = privateMegabytes(server.pid);
    rows.push({
      work: 'Private memory after pages, look-ups and games in five pairs',
      value,
      unit: 'MB',
      target: { atMost: 400 },
    });
  } finally {
    await server.stop();
  }
  return rows;
};

export default suite;
