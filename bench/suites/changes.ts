import { copyFileSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { literal } from '../../src/rdf/keys.js';
import { rdf } from '../../src/rdf/vocabulary.js';
import { storeFile } from '../../src/store/store.js';
import { transact } from '../../src/store/transaction.js';
import { changeIndexedTriples } from '../../src/wordnet/indexes/update.js';
import { cli } from '../../test/support/cli.js';
import { corpusPath, scratchFile, scratchFolder } from '../../test/support/files.js';
import { copiedDataDir, openStore } from '../../test/support/stores.js';
import { type GameServer, startGameServer } from '../game-server.js';
import { type Measurement, percentile, type Suite, time } from '../measure.js';
import { hasChildren, measureCommand, privateMegabytes } from '../processes.js';

const LAST = 'wn-data-arb.tab';
const PAIRS = '/api/v1/language-pairs';

const seconds = async (dataDir: string, file: string) => (await measureCommand(dataDir, 'add', file)).seconds;

/** Without `--lazy`, which the tests' servers have, so that pools are renewed ahead of visitors. */
function startAsOperatorsDo(dataDir: string) {
  process.env.LEMONGROVE_LAZY = 'false';
  return startGameServer(dataDir).finally(() => delete process.env.LEMONGROVE_LAZY);
}

async function measurePages(server: GameServer, when: string): Promise<Measurement[]> {
  const target = { atMost: 500 };
  return [
    { work: `The set-up page ${when}`, value: await server.get('/play'), unit: 'ms', target },
    { work: `The language pairs ${when}`, value: await server.get(PAIRS), unit: 'ms', target },
  ];
}

/** Until the process that builds pools has ended. */
async function settle({ pid }: GameServer) {
  for (let quiet = 0; quiet < 3; quiet = hasChildren(pid) ? 0 : quiet + 1) await sleep(1000);
}

async function measureEdit(dataDir: string): Promise<Measurement> {
  const store = openStore(dataDir);
  const times: number[] = [];
  for (const subject of ['02084071', '02121620', '07749582'].map(
    (offset) => `/id/pwn/pwn-${offset}-n#def-1`,
  )) {
    const remove = [[subject, rdf('value'), store.object(subject, rdf('value'))!] as const];
    const add = [[subject, rdf('value'), literal('a mended definition', 'en')] as const];
    times.push(
      await time(() =>
        transact(store, (transaction) =>
          changeIndexedTriples(transaction, { lexicon: '/id/pwn', remove, add }),
        ),
      ),
    );
  }
  store.close();
  return {
    work: 'Changing one definition, with the indexes that pages read, median',
    value: percentile(times, 0.5),
    unit: 'ms',
  };
}

const suite: Suite = async () => {
  const inFolder = (folder: string) =>
    readdirSync(corpusPath(folder)).flatMap((name) =>
      /\.(tab|tsv)$/.test(name) && name !== LAST ? corpusPath(folder, name) : [],
    );
  const many = await copiedDataDir();
  const alone = scratchFolder();
  copyFileSync(storeFile(many), storeFile(alone));
  await cli(alone, 'remove', 'starter-*');
  await cli(many, 'add', ...inFolder('omw-tab'), ...inFolder('tufs'));

  let server = await startAsOperatorsDo(many);
  try {
    await settle(server);
    const wordnet = corpusPath('omw-tab', LAST);
    const rows: Measurement[] = [
      {
        work: 'Adding the Arabic wordnet to many languages',
        baseline: { name: 'beside WordNet alone', value: await seconds(alone, wordnet) },
        value: await seconds(many, wordnet),
        unit: 's',
        target: { atMost: 1.3 },
      },
      ...(await measurePages(server, 'after that')),
    ];
    await settle(server);
    const list = scratchFile('one.csv', 'en,it\ndog,cane\n');
    rows.push(
      {
        work: 'Adding a one-row list to many languages',
        baseline: { name: 'on an empty store', value: await seconds(scratchFolder(), list) },
        value: await seconds(many, list),
        unit: 's',
        target: { atMost: 2 },
      },
      ...(await measurePages(server, 'after that')),
    );
    await settle(server);
    await server.stop();
    server = await startAsOperatorsDo(many);
    rows.push(...(await measurePages(server, 'after a restart')));
    const { pairs } = await (await fetch(server.address + PAIRS)).json();
    for (const { source_language, target_language } of pairs) {
      if (![source_language, target_language].includes('en')) continue;
      for (const pos of ['noun', 'verb', 'any'])
        for (let turn = 0; turn < 5; turn++)
          await server.play({ source_language, target_language, pos, difficulty: 'any' });
    }
    const value = privateMegabytes(server.pid);
    rows.push({
      work: 'Private memory after games from and into each language',
      value,
      unit: 'MB',
      target: { atMost: 300 },
    });
    await server.stop();
    return [...rows, await measureEdit(many)];
  } finally {
    await server.stop();
  }
};

export default suite;
