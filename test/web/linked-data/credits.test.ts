import { readdirSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { dependencyPath, packagePath } from '../../../src/base/package.js';
import { buildDeck } from '../../../src/decks/build.js';
import { addLevelLists } from '../../../src/decks/levels.js';
import { saveDeck } from '../../../src/decks/save.js';
import { addSources } from '../../../src/ingest/add.js';
import { iliKey } from '../../../src/rdf/iris.js';
import { literal, textOf } from '../../../src/rdf/keys.js';
import { cc, dct, schema } from '../../../src/rdf/vocabulary.js';
import { transact } from '../../../src/store/transaction.js';
import { coarseWordCredits, packagedCredit } from '../../../src/teaching/credits/credit.js';
import { grammarCredits } from '../../../src/teaching/credits/graph-credits.js';
import { frequencyCreditOf } from '../../../src/teaching/frequency/frequency-list.js';
import { grammarOf } from '../../../src/teaching/grammar/grammar.js';
import { testApp } from '../../support/app.js';
import { ENGLISH, entryKey, ITALIAN, smallStore } from '../../support/decks.js';
import { scratchFile, scratchFolder } from '../../support/files.js';
import { getOk, getTriples } from '../../support/grove.js';
import { openStore } from '../../support/stores.js';

const BY_SA = 'https://creativecommons.org/licenses/by-sa/';
const [OWN, SUBTLEX, WORDS] = ["Lemongrove's own rules and word tables", 'SUBTLEX-US', 'FrequencyWords'];
const WELSH = { id: 'cy', language: 'cy', synsets: 'i1 n ci' };
const ENGLISH_VOCABULARY = ['en', SUBTLEX, 'naughty-words', 'cuss', OWN];

async function serve(lexicons = [ENGLISH, ITALIAN, WELSH]) {
  const dataDir = scratchFolder();
  const store = await smallStore(lexicons, dataDir);
  const app = await testApp(dataDir);
  onTestFinished(() => app.close());
  const sourcesOf = async (key: string, url = key) => {
    const triples = await getTriples(app, url);
    const values = (subject: string, predicate: string) =>
      triples.filter(([s, p]) => s === subject && p === predicate).map(([, , object]) => textOf(object));
    return values(key, dct('source'))
      .flatMap((source) => values(source, dct('title')))
      .sort();
  };
  const page = async (url: string) => (await getOk(app, url, 'text/html')).body;
  return { store, app, sourcesOf, page };
}

test('each graph names the sources that it drew on and no others, in its own description and in VoID', async () => {
  const { sourcesOf } = await serve();
  for (const [graph, sources] of Object.entries({
    '/graph/levels-en': ['en', SUBTLEX, OWN],
    '/graph/levels-it': ['it', WORDS, 'en', SUBTLEX, OWN],
    '/graph/levels-cy': ['cy', 'en', SUBTLEX, OWN],
    '/graph/grammar-it': ['it', 'Morph-it!', WORDS, OWN],
    '/graph/vocabulary@en': ENGLISH_VOCABULARY,
    '/graph/vocabulary@it': ['it', WORDS, 'Morph-it!', ...ENGLISH_VOCABULARY],
    '/id/it': [],
  })) {
    expect(await sourcesOf(graph), graph).toEqual(sources.toSorted());
    expect(await sourcesOf(graph, '/.well-known/void'), graph).toEqual(sources.toSorted());
  }
});

test('without an English wordnet, nothing English is named', async () => {
  const { sourcesOf } = await serve([ITALIAN]);
  expect(await sourcesOf('/graph/levels-it')).toEqual([WORDS, OWN, 'it']);
});

test('a source has its makers and licence in RDF, in JSON and on the pages', async () => {
  const { app, page } = await serve();
  const { key } = packagedCredit('morph-it');
  expect(await getTriples(app, '/graph/grammar-it')).toEqual(
    expect.arrayContaining([
      [key, dct('license'), `${BY_SA}2.0/`],
      [key, schema('creditText'), literal('Eros Zanchetta and Marco Baroni')],
    ]),
  );
  expect((await getOk(app, '/graph/grammar-it', 'application/json')).json().sources).toContainEqual({
    iri: key,
    title: 'Morph-it!',
    makers: 'Eros Zanchetta and Marco Baroni',
    license: `${BY_SA}2.0/`,
  });
  for (const url of ['/graph/grammar-it', '/.well-known/void'])
    expect(await page(url)).toMatch(/Morph-it!.*Zanchetta.*CC BY-SA 2\.0/);
});

test("a lexicon's licence stays text, and only a web address becomes a link", async () => {
  const { store, page } = await serve();
  await transact(store, async (transaction) => {
    transaction.add('/id/it', [['/id/it', cc('license'), literal('javascript:<b>ask</b>')]]);
  });
  const body = await page('/graph/levels-it');
  expect(body).toContain('<bdi>javascript:&lt;b&gt;ask');
  expect(body).not.toMatch(/href="javascript|<b>ask/);
});

test('a level list is named only where it gave a level', async () => {
  const { store, sourcesOf, page } = await serve();
  const lists = [
    scratchFile('used.csv', 'word,level\ndog,B2\n'),
    scratchFile('idle.csv', 'word,level\nyak,B2\n'),
  ];
  await addLevelLists(store, lists, 'en');
  expect(await sourcesOf('/graph/levels-en')).toEqual([OWN, SUBTLEX, 'en', 'used.csv']);
  expect(await sourcesOf('/graph/level-list-en-used.csv')).toEqual(['used.csv']);
  expect(await page(entryKey('en', 'dog'))).toMatch(/used\.csv<\/a>.*no licence is stated/);
  expect(await page(entryKey('en', 'book'))).not.toContain('used.csv');
});

test("an entry's page credits its own level, frequency and grammar", async () => {
  const { page } = await serve();
  const [egg, dog] = [await page(entryKey('it', 'uovo')), await page(entryKey('en', 'dog'))];
  expect(egg).toMatch(/FrequencyWords.*CC BY-SA 4\.0/);
  expect(egg.slice(egg.indexOf('class="margin"'))).toMatch(/Morph-it!.*CC BY-SA 2\.0/);
  expect(dog).toMatch(/SUBTLEX-US.*Brysbaert.*ISC/);
  expect(dog).not.toMatch(/Morph-it|FrequencyWords/);
});

describe('a deck', () => {
  const content = { title: 'Pets', sourceLanguage: 'en', terms: [{ word: 'dog', concept: iliKey('i1') }] };

  test('that is built in names what chose its words, and its page also the sources of its translations', async () => {
    const { store, sourcesOf, page } = await serve();
    await transact(store, async (transaction) => {
      saveDeck(transaction, { ...content, id: 'topic-pets', category: 'topics' }, { builtIn: true });
      saveDeck(transaction, { ...content, id: 'starter-1', category: 'everyday' }, { builtIn: true });
      saveDeck(transaction, { ...content, id: 'mine', category: 'media' });
    });
    expect(await sourcesOf('/deck/topic-pets')).toEqual(ENGLISH_VOCABULARY.toSorted());
    expect([await sourcesOf('/deck/starter-1'), await sourcesOf('/deck/mine')]).toEqual([[OWN], []]);
    expect(await page('/deck/mine?lang=it')).toContain(WORDS);
    expect(await page('/deck/mine?lang=cy')).not.toContain(WORDS);
  });

  test.each(['csv', 'anki', 'glossary'])('has its sources in its %s download', async (format) => {
    const { store, app } = await serve();
    await buildDeck(store, scratchFile('d.txt', 'dog\nbook\n'), { id: 'd', language: 'en' });
    const { body } = await getOk(app, `/api/v1/decks/d/export?format=${format}&lang=it`, '*/*');
    expect(body).toMatch(/FrequencyWords \(Hermit Dave.*: CC BY-SA 4\.0, https:/);
  });

  test('that was downloaded as CSV can be added without its credits becoming words or notes', async () => {
    const { store, app } = await serve();
    await buildDeck(store, scratchFile('d.txt', 'dog\nbook\n'), { id: 'd', language: 'en' });
    const { body } = await getOk(app, '/api/v1/decks/d/export?format=csv&lang=it', '*/*');
    const empty = openStore();
    await addSources(empty, [scratchFile('d.csv', body)], { language: 'en' });
    const objects = empty
      .graphs()
      .flatMap(({ key }) => [...empty.triples(key)].map(([, , object]) => object));
    expect(objects).toContain('"book"@en');
    expect(objects.join()).not.toContain('Hermit');
  });
});

describe('the data that comes with Lemongrove', () => {
  test.each([
    ['pt-BR', 'frequency-words'],
    ['cmn-Hans', 'frequency-words'],
    ['fr', 'wiktionary-french'],
    ['de', 'wiktionary-buchmeier'],
    ['es', 'wiktionary-buchmeier'],
    ['oc', 'most-common-words'],
  ])('has the frequencies of %s from %s', (language, id) => {
    expect(packagedCredit(frequencyCreditOf(language)!)).toEqual(packagedCredit(id));
  });

  test('has a credit for the dictionaries of every grammar', () => {
    const usesDictionary = (file: string) => grammarOf(file.replace('.json', ''))?.nouns.dictionary;
    for (const file of readdirSync(packagePath('data', 'grammar')).filter(usesDictionary))
      expect(grammarCredits(file.replace('.json', ''))[0]?.title, file).not.toMatch(
        /Frequency|Wiktionary|Lemongrove/,
      );
  });

  test('credits each list of coarse words for the languages that its package has', () => {
    const titlesIn = (language: string) => coarseWordCredits(language).map(({ title }) => title);
    const files = readdirSync(dependencyPath('naughty-words', '.')).filter((file) =>
      /^\w{2,3}\.json$/.test(file),
    );
    expect(files.length).toBeGreaterThan(20);
    for (const file of files) expect(titlesIn(file.replace('.json', '')), file).toContain('naughty-words');
    expect(['pt-BR', 'cmn', 'cy'].map(titlesIn)).toEqual([['naughty-words', 'cuss'], ['naughty-words'], []]);
  });
});
