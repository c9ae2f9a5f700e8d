import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package.js';
import { cli, spawnCli } from '../support/cli.js';
import { ENGLISH, ITALIAN, smallStore } from '../support/decks.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { sharedDataDir } from '../support/stores.js';

const guide = readFileSync(packagePath('docs', 'decks.md'), 'utf8');
const blocks = [...guide.matchAll(/^```(\w+)(?: (\S+))?\n(.*?)^```/gms)];

test('every command of the decks guide runs', async () => {
  const [dataDir, cwd] = [scratchFolder(), scratchFolder()];
  await smallStore([{ ...ENGLISH, synsets: `${ENGLISH.synsets}\ni30 v bark` }, ITALIAN], dataDir);
  let output = '';
  for (const [, syntax, name, text] of blocks) {
    if (name) scratchFile(name, text!, cwd);
    for (const line of syntax === 'sh' ? text!.trim().split('\n') : []) {
      const { code, stdout, stderr } = await spawnCli(dataDir, line.split(' ').slice(1), { cwd }).done;
      expect(code, stderr).toBe(0);
      output += stdout + stderr;
    }
  }
  for (const said of [
    'Built pets with 3 terms',
    'Not matched (1): xyzzy',
    'Removed pets',
    'Added course.csv',
  ]) {
    expect(output).toContain(said);
  }
  expect(existsSync(join(cwd, 'exports', 'pets.txt'))).toBe(true);

  const report = await cli(
    dataDir,
    'deck',
    'build',
    join(cwd, 'pets.csv'),
    '--id',
    'p',
    '--lang',
    'en',
    '--limit',
    '2',
    '--json',
  );
  expect(JSON.parse(report)).toMatchObject({ id: 'p', terms: 2, missing: [], validatedLanguages: ['it'] });
});

test('its query finds the Italian animals', async () => {
  const query = blocks.find(([, syntax]) => syntax === 'sparql')![3]!;
  expect(await cli(await sharedDataDir(), 'query', query)).toMatch(/cane.*A1.*il/);
});
