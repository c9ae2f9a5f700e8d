import { DataFactory } from 'n3';
import { afterAll, expect, test } from 'vitest';
import { morphy, open } from '../../src/index.js';
import { scratchFile } from '../support/files.js';
import { GRAFT, idOf, openOrchard } from '../support/orchard.js';
import { BASE } from '../support/stores.js';

const { dataDir, store } = await openOrchard();
store.close();
const wordnet = open({ dataDir, base: `${BASE}/` });
afterAll(() => wordnet.close());

test('SPARQL takes and gives RDF/JS terms', async () => {
  const lime = DataFactory.namedNode(wordnet.synset('lime#1').iri);
  const rows = await wordnet.select('SELECT ?above { ?synset wn:hypernym ?above }', { synset: lime });
  expect(rows).toEqual([{ above: DataFactory.namedNode(`${BASE}/id/orchard/${idOf('citrus')}`) }]);
  expect(await wordnet.ask('ASK { ?a wn:entails ?b }')).toBe(false);
  expect(
    (await wordnet.construct('CONSTRUCT WHERE { ?a wn:causes ?b }')).map(({ subject }) => subject.value),
  ).toEqual([wordnet.synset('ripen#1').iri]);
  await expect(wordnet.select('ASK {}')).rejects.toThrow('to ask()');
});

test('validates, adds, exports and removes', async () => {
  const broken = scratchFile('broken.xml', GRAFT.replace('synset="graft-yellow"', 'synset="graft-none"'));
  expect(await wordnet.validate(broken, { select: 'E' })).toMatchObject([
    { severity: 'error', id: 'graft-lemon' },
  ]);
  await expect(wordnet.add(broken)).rejects.toMatchObject({ name: 'LemongroveError', kind: 'data' });
  expect((await wordnet.add(scratchFile('graft.xml', GRAFT))).lexicons).toMatchObject([{ id: 'graft' }]);
  let text = '';
  for await (const chunk of wordnet.export('graft', { format: 'ntriples' })) text += chunk;
  expect(text).toContain(`<${wordnet.words('nashi')[0]?.iri}>`);
  expect([await wordnet.remove('graft'), wordnet.has('nashi')]).toEqual([['graft'], false]);
});

test('Morphy without a lexicon gives exceptions and every candidate', () => {
  expect([morphy('geese'), morphy('geese', 'verb'), morphy('baked', 'v'), morphy('s')]).toEqual([
    ['geese', 'goose'],
    ['geese'],
    ['baked', 'bake', 'bak'],
    ['s'],
  ]);
});
