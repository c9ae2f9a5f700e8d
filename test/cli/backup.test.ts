import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import tar from 'tar-stream';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../src/backup/backup.js';
import { restore } from '../../src/backup/restore.js';
import { createLearner } from '../../src/learners/learner.js';
import { openState, stateFile } from '../../src/state/state.js';
import { storeFile } from '../../src/store/store.js';
import { trapDataDir } from '../quiz/fixture.js';
import { cli, runCli, serve } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { TestPlayer } from '../support/rooms.js';

let dataDir: string;
const newFile = () => join(scratchFolder(), 'backup.tar');
beforeAll(async () => {
  dataDir = await trapDataDir();
  await (await openState(dataDir)).close();
});

test('a backup taken while the server writes restores the lexicons and every learner made before it', async () => {
  const server = await serve(dataDir, '--rate-limit', '0');
  onTestFinished(async () => void (await server.stop()));
  const arrive = async () =>
    (await new TestPlayer(server.address, '').request('GET', '/api/v1/users/me')).json.id;
  const earlier = [await arrive(), await arrive()];
  const file = newFile();
  let isDone = false;
  const backup = cli(dataDir, 'backup', file).finally(() => (isDone = true));
  while (!isDone) await arrive();
  expect(await backup).toMatch(/lexicon\.sqlite .* and state\.sqlite/);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await runCli(dataDir, 'restore', file)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Stop the server first'),
  });

  const elsewhere = join(scratchFolder(), 'new');
  await cli(elsewhere, 'restore', file);
  expect(await cli(elsewhere, 'lexicons', '--json')).toBe(await cli(dataDir, 'lexicons', '--json'));
  const state = await openState(elsewhere);
  onTestFinished(state.close);
  const learners = await state.database.selectFrom('learners').select('id').execute();
  expect(learners.map(({ id }) => id)).toEqual(expect.arrayContaining(earlier));
});

test('a restore replaces a damaged store, and keeps what was there', async () => {
  const [file, target] = [newFile(), scratchFolder()];
  await backUp(dataDir, file, true);
  scratchFile('lexicon.sqlite', 'damaged '.repeat(500), target);
  const state = await openState(target);
  const { id } = await createLearner(state.database, 0);
  await state.close();
  const { keptIn } = await restore(target, file);
  expect(readFileSync(storeFile(keptIn!), 'utf8')).toMatch(/^damaged/);
  expect([keptIn!, target].map((folder) => readFileSync(stateFile(folder)).includes(id))).toEqual([
    true,
    false,
  ]);
});

test('a backup that is cut, changed, foreign or too new is refused, and nothing changes', async () => {
  const file = newFile();
  await backUp(dataDir, file, true);
  const whole = readFileSync(file);
  const changed = Buffer.from(whole);
  changed[20_000]! ^= 1;
  const withMember = (name: string) => {
    const sha256 = createHash('sha256').update('x').digest('hex');
    const archive = tar.pack();
    const manifest = { format: 1, version: '', created: '', files: [{ name, bytes: 1, sha256 }] };
    archive.entry({ name: 'lemongrove-backup.json' }, JSON.stringify(manifest));
    archive.entry({ name }, 'x');
    archive.finalize();
    return buffer(archive);
  };
  const cases: [Uint8Array | string, RegExp][] = [
    [whole.subarray(0, whole.length - 5000), /cut short or damaged in state\.sqlite/],
    [changed, /damaged in lexicon\.sqlite/],
    ['', /not a backup/],
    [readFileSync(storeFile(dataDir)), /not a backup/],
    [await withMember('../outside'), /not a backup/],
    [
      Buffer.from(whole.toString('latin1').replace('"format": 1', '"format": 2'), 'latin1'),
      /format 2.*Upgrade/,
    ],
  ];
  for (const [content, cause] of cases) {
    const target = scratchFolder();
    scratchFile('lexicon.sqlite', 'as it was', target);
    await expect(restore(target, scratchFile('bad.tar', content))).rejects.toThrow(cause);
    expect([readdirSync(target), readFileSync(storeFile(target), 'utf8')]).toEqual([
      ['lexicon.sqlite'],
      'as it was',
    ]);
  }
});

test('a backup never overwrites a store, or stands for one that is not there', async () => {
  await expect(backUp(dataDir, stateFile(dataDir), true)).rejects.toThrow(/the store itself/);
  await expect(backUp(scratchFolder(), newFile(), true)).rejects.toThrow(/no store in/);
});

test('with PostgreSQL a backup holds the lexicons alone, and says so', async () => {
  const { stdout, stderr } = await runCli(
    dataDir,
    'backup',
    newFile(),
    '--json',
    '--state-url',
    'postgres://127.0.0.1/x',
  );
  expect(JSON.parse(stdout).files).toMatchObject([{ name: 'lexicon.sqlite' }]);
  expect(stderr).toContain('pg_dump');
});
