import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { ProgressBar } from '../../src/cli/progress.js';
import { cli, runCli, serve, spawnCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { tabFile } from '../support/sources.js';

const words = () => scratchFile('words.tab', tabFile(['cane'], { label: 'Pa\x1b[2Jrole' }));

test('results go to stdout and progress to stderr', async () => {
  const dataDir = scratchFolder();
  expect(await runCli(dataDir, 'add', words())).toEqual({
    code: 0,
    stdout: 'Added omw-it:1 with 1 entry, 1 sense and 1 synset\n',
    stderr: expect.stringContaining('100% Reading'),
  });
  expect(JSON.parse(await cli(dataDir, 'lexicons', '--json'))).toEqual([
    {
      id: 'omw-it',
      version: '1',
      language: 'it',
      label: 'Pa\x1b[2Jrole',
      license: 'CC0',
      entries: 1,
      senses: 1,
      synsets: 1,
    },
  ]);
  expect(await cli(dataDir, 'lexicons')).toMatch(/^omw-it .* Pa\ufffd\[2Jrole$/m);
  expect(await cli(dataDir, 'remove', 'omw-it')).toBe('Removed omw-it\n');
  expect(JSON.parse(await cli(dataDir, 'projects', '--json'))).toContainEqual(
    expect.objectContaining({ id: 'pwn', offline: true }),
  );
});

test.each([
  [['add', 'nowhere.xml'], 1, 'nowhere.xml: there is no such file, folder or project'],
  [['remove', 'nothing'], 1, 'No lexicon matches "nothing"'],
  [['add'], 2, 'missing required argument'],
  [['add', 'pwn', '--lang', 'Italian'], 2, 'Expected a BCP 47 language tag'],
  [['serve', '--port', '70000'], 2, 'from 0 to 65535'],
  [['serve', '--base-url', 'words.example'], 2, 'Expected an http or https address'],
  [['dance'], 2, "unknown command 'dance'"],
])('%j exits with %i', async (args, code, message) => {
  expect(await runCli(scratchFolder(), ...args)).toEqual({
    code,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['1', true],
  ['false', false],
])('LEMONGROVE_QUIET=%s is a setting like its flag', async (value, quiet) => {
  const { stderr } = await spawnCli(scratchFolder(), ['lexicons'], { env: { LEMONGROVE_QUIET: value } }).done;
  expect(stderr === '').toBe(quiet);
});

test('a port in use is named before anything is changed', async () => {
  const other = createServer();
  await once(other.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void other.close());
  const dataDir = scratchFolder();
  const { code, stderr } = await runCli(
    dataDir,
    'serve',
    '--port',
    String((other.address() as AddressInfo).port),
  );
  expect([code, stderr, readdirSync(dataDir)]).toEqual([1, expect.stringContaining('already in use'), []]);
});

test('serve adds nothing to a store that was emptied on purpose, follows an add, and stops cleanly', async () => {
  const dataDir = scratchFolder();
  await cli(dataDir, 'add', words());
  await cli(dataDir, 'remove', '*');
  const { address, stop } = await serve(dataDir);
  onTestFinished(() => void stop());
  const status = async (path: string) => (await fetch(address + path)).status;
  expect([await status('/api/v1/health'), await status('/id/pwn'), await status('/id/omw-it')]).toEqual([
    200, 404, 404,
  ]);
  await cli(dataDir, 'add', words());
  expect(await status('/id/omw-it/omw-it-cane-n')).toBe(200);
  expect((await stop()).code).toBe(0);
});

test('in a terminal the bar is redrawn in place, and then cleared', () => {
  const screen: string[] = [];
  const bar = new ProgressBar(false, {
    isTTY: true,
    columns: 80,
    write: (text) => screen.push(String(text)) > 0,
  });
  bar.update('Reading', 0.5);
  bar.update('Reading', 0.501);
  bar.clear();
  expect(screen.join('')).toBe(`\r\x1b[K${'█'.repeat(12)}${'░'.repeat(12)}  50% Reading\r\x1b[K`);
});
