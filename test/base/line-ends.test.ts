import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/base/package.js';
import { graphKey } from '../../src/rdf/iris.js';
import { scratchFolder } from '../support/files.js';
import { entry, lexicon, lmfFile, sense, synset } from '../support/lmf-text.js';
import { BASE, openStore } from '../support/stores.js';

const FOLDERS = ['assets', 'data', 'dist', 'locales', 'ontology', 'shapes', 'templates'];
const PAGES = ['/', '/sparql', '/ontology', '/shapes'];

const topicRoots = [...new Set(readFileSync(packagePath('data', 'topics.tsv'), 'utf8').match(/\bi\d+\b/g))];
const rootsLexicon = lexicon(
  'roots',
  [
    ...topicRoots.map((ili) => entry(`${ili}-entry`, ili, sense(`${ili}-sense`, ili))),
    ...topicRoots.map((ili) => synset(ili, `ili="${ili}" partOfSpeech="n"`)),
  ],
  { language: 'en' },
);

/** A copy of the built package, with these line ends in all but the scripts and styles. */
function packageWith(lineEnd: string) {
  // Under node_modules, Vitest leaves the loading to Node.
  const root = join(scratchFolder(), 'node_modules', 'lemongrove');
  for (const name of [...FOLDERS, 'package.json'])
    cpSync(packagePath(name), join(root, name), { recursive: true });
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => /^data\b.*\.|\.(mustache|rq|ttl)$/.test(name)))
    writeFileSync(join(root, file), readFileSync(join(root, file), 'utf8').replace(/\r?\n/g, lineEnd));
  symlinkSync(packagePath('node_modules'), join(root, 'node_modules'));
  return {
    load: (path: string) => import(pathToFileURL(join(root, 'dist', path)).href),
    queries: files.flatMap((name) => /^dist.(.*)\.rq$/.exec(name)?.[1] ?? []),
  };
}

/** What the package makes of the files that it ships. */
async function readShippedFiles(lineEnd: string) {
  const { load, queries } = packageWith(lineEnd);
  const dataDir = scratchFolder();
  const library = (await load('index.js')).open({ dataDir });
  const app = await (await load('web/server.js')).openApp({ dataDir, base: BASE });
  const store = openStore(dataDir);
  try {
    const pages = [];
    for (const url of PAGES) pages.push((await app.inject({ url, headers: { accept: 'text/html' } })).body);
    await library.add(lmfFile(rootsLexicon).path);
    return {
      topics: [...store.triples(graphKey('topics'))],
      starter: (await load('formats/starter.js')).readStarterRows(),
      projects: await (await load('ingest/sources/catalogue.js')).listProjects(),
      queries: queries.map((await load('sparql/query-files.js')).loadQuery),
      glossary: await text(library.export('roots', { format: 'glossary' })),
      pages,
    };
  } finally {
    store.close();
    library.close();
    await app.close();
  }
}

const withLf = await readShippedFiles('\n');

test.each([
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])('data, queries, shapes and templates read the same with %s', async (_, lineEnd) => {
  const read = await readShippedFiles(lineEnd);
  expect(new Set(read.topics.map(([concept]) => concept)).size).toBe(topicRoots.length);
  expect(read.pages[1]).toContain('The meanings of a word');
  expect(read).toEqual(withLf);
});
