import { expect, test } from 'vitest';
import { cli, runCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { idOf, openOrchard } from '../support/orchard.js';

const { dataDir, store } = await openOrchard();
store.close();

test('lookup draws trees and translates', async () => {
  expect(
    await cli(dataDir, 'lookup', 'pears', '--hypernyms', '--depth', '2', '--to', 'es'),
  ).toBe(`pear  (noun, en, orchard, by its base form)
  1. pear  [${idOf('pear')}]
     the pear concept
     es: pera
     hypernyms:
     └─ fruit  [${idOf('fruit')}]
        └─ food  [${idOf('food')}]
`);
  expect(
    await cli(dataDir, 'lookup', 'limon', '--meronyms', '--hyponyms'),
  ).toBe(`limón  (noun, es-MX, huerto, ignoring case and accents)
  1. limón  [${idOf('lemon', 'huerto')}]
     the lemon concept
     hyponyms:
     └─ (instance) Eureka  [${idOf('eureka')}]
     meronyms:
     ├─ (part) peel, lemon peel  [${idOf('peel')}]
     └─ (substance) juice  [${idOf('juice', 'huerto')}]
`);
});

test('lookup --json gives the same as data', async () => {
  expect(JSON.parse(await cli(dataDir, 'lookup', 'lemon', 'peel', '--holonyms', '--json'))).toMatchObject({
    results: [
      {
        lemma: 'lemon peel',
        match: 'exact',
        senses: [
          { definition: 'the peel concept', holonyms: [{ id: idOf('lemon'), relation: 'holo_part' }] },
        ],
      },
    ],
  });
});

test('compare shows the path, and uses the weights that were added', async () => {
  const weights = scratchFile('ic.dat', '1n 100 ROOT\n5n 10\n6n 4\n7n 2\n');
  expect(await cli(dataDir, 'ic', 'add', weights, '--lexicon', 'orchard')).toBe(
    'Added weights for 4 synsets of orchard\n',
  );
  const text = await cli(dataDir, 'compare', 'lemon#1', 'lime.n.01');
  expect(text).toContain(`↑ citrus  [${idOf('citrus')}]\n↓ lime  [${idOf('lime')}]`);
  expect(text).toMatch(/^Resnik +2\.3026$/m);
  expect(
    JSON.parse(await cli(dataDir, 'compare', 'go#1', 'rot#1', '--simulate-root', '--json')),
  ).toMatchObject({ distance: 2, lowestCommonHypernyms: ['*ROOT*'] });
});

test.each([
  [['lookup', 'lemno'], 1, 'Did you mean: lemon?'],
  [['lookup', 'lemon.n.01'], 1, 'It names a synset, whose words are: lemon, citron.'],
  [['lookup', 'lemon', '--to', 'fr'], 1, 'No lexicon is in "fr". Installed: en, es-MX.'],
  [['lookup', 'lemon', '--pos', 'gerund'], 2, 'Expected n, v, a, r'],
  [['compare', 'lemon', 'lime'], 1, 'write lemon#1'],
  [['ic', 'add', 'missing.dat', '--lexicon', 'orchard'], 1, 'missing.dat'],
])('%j exits with %i and names the cause', async (args, code, message) => {
  expect(await runCli(dataDir, ...args)).toEqual({
    code,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('lookup in an empty store says what to add', async () => {
  expect((await runCli(scratchFolder(), 'lookup', 'dog')).stderr).toContain('lemongrove add pwn');
});
