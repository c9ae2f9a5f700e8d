import { expect, test } from 'vitest';
import { addSources } from '../../src/ingest/add.js';
import { removeLexicons } from '../../src/ingest/remove.js';
import type { Store } from '../../src/store/store.js';
import { scratchFile } from '../support/files.js';
import { lmfDocument, lmfEntry, lmfExtension, lmfLexicon } from '../support/lmf.js';
import { withPrefixes } from '../support/rdf.js';
import { openStore } from '../support/stores.js';

const word = (id: string, synset: string) => lmfEntry(id, `<Sense id="${id}-1" synset="${synset}"/>`);
const base = (synset: string) =>
  lmfLexicon('b', `${word('dog', synset)}<Synset id="${synset}" ili="" partOfSpeech="n"/>`);
const extension = (id: string, of: string) =>
  lmfExtension(id, of, `${word(`${id}-hound`, 'canine')}<ExternalSynset id="canine"/>`);

async function add(store: Store, name: string, text: string) {
  const { findings } = await addSources(store, [scratchFile(name, text)]);
  return findings.filter(({ code }) => code === 'W808').map(({ message }) => message);
}

async function remove(store: Store, id: string) {
  const warnings: string[] = [];
  return { removed: await removeLexicons(store, [id], (message) => warnings.push(message)), warnings };
}

test('replacing a base warns only when it drops what an extension uses', async () => {
  const store = openStore();
  await add(store, 'b.xml', lmfDocument(base('canine'), extension('x', 'b')));
  expect(await add(store, 'b.xml', lmfDocument(base('canine')))).toEqual([]);
  expect(await add(store, 'b.xml', lmfDocument(base('renamed')))).toEqual([
    expect.stringContaining('x still refers to 1 resource that went with the former b, such as canine.'),
  ]);
});

test('extensions go with their base, at any remove', async () => {
  const store = openStore();
  await add(store, 'b.xml', lmfDocument(base('canine'), extension('x', 'b'), extension('y', 'x')));
  expect(await remove(store, 'b')).toEqual({ removed: ['b', 'x', 'y'], warnings: [] });
});

test("removing one of a word list's lexicons, or either end of a linkset, is warned of", async () => {
  const store = openStore();
  await add(store, 'pets.csv', 'English,Italian\ndog,cane\ncat,gatto\n');
  expect((await remove(store, 'pets')).warnings).toEqual([
    expect.stringContaining('pets-it still refers to 2 resources'),
  ]);
  for (const id of ['left', 'right'])
    await add(store, `${id}.ttl`, withPrefixes(`:${id} a ontolex:LexicalEntry ; rdfs:label "${id}"@en .`));
  await add(store, 'links.ttl', withPrefixes(':left skos:exactMatch :right .'));
  for (const id of ['left', 'right']) {
    expect((await remove(store, id)).warnings).toEqual([
      expect.stringMatching(`^links still refers to 1 resource .* http://dict.example/${id}`),
    ]);
  }
});
