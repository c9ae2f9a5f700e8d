import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/base/package.js';
import { readStarterRows } from '../../src/formats/starter.js';
import { ontolex, rdf } from '../../src/rdf/vocabulary.js';
import { listLexicons } from '../../src/wordnet/lexicons/installed.js';
import { testApp } from '../support/app.js';
import { cli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { openStore } from '../support/stores.js';

/** The four starter lexicons as the first release exported them. */
const FIRST = String(
  gunzipSync(readFileSync(packagePath('test', 'compatibility', 'sources', 'first-starter.xml.gz'))),
);

function read<Value>(dataDir: string, what: (store: ReturnType<typeof openStore>) => Value) {
  const store = openStore(dataDir);
  const value = what(store);
  store.close();
  return value;
}
const sizes = (dataDir: string) =>
  read(dataDir, (store) => Object.fromEntries(listLexicons(store).map(({ id, synsets }) => [id, synsets])));
const resources = (dataDir: string) =>
  read(dataDir, (store) =>
    ['LexicalEntry', 'LexicalSense', 'LexicalConcept'].flatMap((name) =>
      store.subjects(rdf('type'), ontolex(name)),
    ),
  );

test('the first starter gives way to the present one, with every IRI, and a card keeps its schedule', async () => {
  const dataDir = scratchFolder();
  await cli(dataDir, 'add', scratchFile('starter.xml', FIRST));
  const before = resources(dataDir);
  expect(before.length).toBeGreaterThan(20_000);

  const app = await testApp(dataDir);
  const now = new Set(resources(dataDir));
  expect(before.filter((key) => !now.has(key))).toEqual([]);
  expect(sizes(dataDir)).toMatchObject({
    'starter-it': readStarterRows().length,
    'starter-en': expect.any(Number),
  });

  const cookie = String((await app.inject('/api/v1/users/me')).headers['set-cookie']).split(';')[0]!;
  const queue = { url: '/api/v1/reviews/queue?source_language=es&target_language=it', headers: { cookie } };
  const [{ cardId }] = (await app.inject(queue)).json().cards;
  const payload = { reviewId: crypto.randomUUID(), cardId, quality: 4, reviewedAt: '2020-01-01T10:00:00Z' };
  await app.inject({ method: 'POST', url: '/api/v1/reviews', headers: { cookie }, payload });
  const [due] = (await app.inject(queue)).json().cards;
  expect(due).toMatchObject({ cardId, mastery: expect.not.stringMatching(/^new$/) });
  await app.close();

  await cli(dataDir, 'add', scratchFile('starter.xml', FIRST));
  const upgraded = await testApp(dataDir);
  expect((await upgraded.inject(queue)).json().cards[0]).toEqual(due);
  await upgraded.close();
});

test('a starter lexicon that somebody changed is kept, and one that they removed stays away', async () => {
  const dataDir = scratchFolder();
  await cli(
    dataDir,
    'add',
    scratchFile('starter.xml', FIRST.replace('writtenForm="perro"', 'writtenForm="can"')),
  );
  await cli(dataDir, 'remove', 'starter-de');
  await (await testApp(dataDir)).close();
  const { length } = readStarterRows();
  expect(sizes(dataDir)).toEqual({
    'starter-it': length,
    'starter-es': 1748,
    'starter-fr': length,
    'starter-en': expect.any(Number),
  });
});
