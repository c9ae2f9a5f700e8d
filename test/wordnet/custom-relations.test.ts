import { afterAll, expect, test } from 'vitest';
import { open } from '../../src/index.js';
import { testApp } from '../support/app.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { getPage } from '../support/grove.js';

const entry = (word: string, relations = '') =>
  `<LexicalEntry id="t-${word}-n"><Lemma writtenForm="${word}" partOfSpeech="n"/>
    <Sense id="t-${word}-1" synset="t-${word}">${relations}</Sense></LexicalEntry>`;

const SOURCE = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
<Lexicon id="t" label="Tea" language="en" version="1" email="a@example.org" license="https://example.org/licence">
  ${entry('tea', '<SenseRelation relType="rhymes_with" target="t-brie-1"/>')}${entry('brie')}
  <Synset id="t-tea" ili="" partOfSpeech="n">
    <SynsetRelation relType="goes_with" target="t-brie" dc:source="a tasting"/>
    <SynsetRelation relType="constructor" target="t-brie"/><SynsetRelation relType="also" target="t-brie"/>
  </Synset>
  <Synset id="t-brie" ili="" partOfSpeech="n"/>
</Lexicon></LexicalResource>`;

const dataDir = scratchFolder();
const wordnet = open({ dataDir });
await wordnet.add(scratchFile('tea.xml', SOURCE));
const app = await testApp(dataDir);
afterAll(async () => {
  wordnet.close();
  await app.close();
});

test('relations of a lexicon’s own types are listed, followed by name, and keep their metadata', () => {
  const tea = wordnet.synset('t-tea');
  expect(Object.entries(tea.toJSON().relations)).toEqual([
    ['also', ['t-brie']],
    ['constructor', ['t-brie']],
    ['goes_with', ['t-brie']],
  ]);
  expect(tea.relations('goes_with').map((it) => tea.relationMetadata(it))).toEqual([{ source: 'a tasting' }]);
  expect(wordnet.sense('t-tea-1').closure('rhymes_with').map(String)).toEqual(['t-brie-1']);
  expect(wordnet.synset('t-brie').related('goes_with')).toEqual([]);
  expect(() => tea.related('goes_without')).toThrow('is not a Global WordNet relation');
});

test('the page shows them without claiming a wn: triple, and the JSON:API lists them', async () => {
  expect((await getPage(app, '/id/t/t-tea')).textsOf('div', 'relation').at(-1)).toMatch(
    /^goes with .* brie$/,
  );
  const { body } = await app.inject('/id/t/t-tea?format=html');
  expect(body).toContain('"wn:also"');
  expect(body).not.toContain('wn:goes_with');
  const { data } = (await app.inject('/lexicons/t/synsets/t-tea')).json();
  expect(data.relationships.goes_with).toEqual({ data: [{ id: 't-brie', type: 'synset' }] });
});
