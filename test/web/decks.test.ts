import { expect, onTestFinished, test } from 'vitest';
import { buildDeck } from '../../src/decks/build.js';
import { lg } from '../../src/rdf/vocabulary.js';
import { testApp } from '../support/app.js';
import { ITALIAN, smallStore } from '../support/decks.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { canonicalGraph, parseRdf } from '../support/graphs.js';
import { parseRdfa } from '../support/grove.js';
import { BASE } from '../support/stores.js';

const NUMBERED = Array.from({ length: 120 }, (_, index) => `i${index + 100} n w${index}x`);
const PATH = '/deck/caff%C3%A8';

async function serveDeck() {
  const dataDir = scratchFolder();
  const english = { id: 'en', language: 'en', synsets: ['i1 n dog*9: a <pet>', ...NUMBERED].join('\n') };
  const store = await smallStore([english, ITALIAN], dataDir);
  const words = ['dog', ...NUMBERED.map((line) => line.split(' ')[2])].join('\n');
  await buildDeck(store, scratchFile('w.txt', words), { id: 'caffè', language: 'en', title: '<b>Pets</b>' });
  const app = await testApp(dataDir);
  onTestFinished(() => app.close());
  return (url: string, accept = '*/*') => app.inject({ url, headers: { accept } });
}

test('the API lists decks, and pages their terms', async () => {
  const get = await serveDeck();
  expect((await get('/api/v1/decks')).json().decks).toMatchObject([
    {
      id: 'caffè',
      iri: `${BASE}/deck/caffè`,
      terms: 121,
      validatedLanguages: [],
      coverage: { en: 121, it: 1 },
    },
  ]);
  const terms = (query: string) => get(`/api/v1/decks/caff%C3%A8/terms?${query}`);
  expect((await terms('limit=1')).json()).toMatchObject({
    total: 121,
    terms: [
      {
        position: 1,
        word: 'dog',
        ili: 'i1',
        pos: 'n',
        definition: 'a <pet>',
        translations: { it: ['cane', 'botolo'] },
      },
    ],
  });
  expect((await terms('offset=120')).json().terms).toMatchObject([{ position: 121 }]);
  expect((await terms('offset=500')).json().terms).toEqual([]);
  expect((await terms('limit=0&offset=-1')).json()).toMatchObject({ status: 400, errors: { length: 2 } });
  for (const url of ['/api/v1/decks/none/terms', '/deck/none']) expect((await get(url)).statusCode).toBe(404);
});

test.each([PATH, '/decks'])('%s is one graph in every syntax, and its page says part of it', async (url) => {
  const get = await serveDeck();
  const graphIn = async (type: string) => canonicalGraph(await parseRdf((await get(url, type)).body, type));
  const turtle = await graphIn('text/turtle');
  expect(turtle.join()).toContain('<b>Pets</b>');
  for (const type of ['application/ld+json', 'application/n-triples', 'application/rdf+xml']) {
    expect(await graphIn(type)).toEqual(turtle);
  }
  const { body } = await get(url, 'text/html');
  expect(body).not.toMatch(/<b>Pets|<pet>/);
  const rdfa = await canonicalGraph(await parseRdfa(body, url));
  expect(rdfa.join()).toContain('<b>Pets</b>');
  expect(turtle).toEqual(expect.arrayContaining(rdfa));
});

test('a deck is paged, links to the game and can be downloaded', async () => {
  const get = await serveDeck();
  const triples = await parseRdf((await get(`${PATH}?page=2`)).body, 'text/turtle');
  expect(triples.filter(([, predicate]) => predicate === lg('word'))).toHaveLength(21);
  expect((await get(PATH, 'application/json')).json()).toMatchObject({
    terms: 121,
    pages: 2,
    members: { length: 100 },
  });
  expect((await get(PATH, 'text/html')).body).toMatch(/href="[^"]*play\?deck(=|&#x3D;)caff%C3%A8"/);
  const { headers, body } = await get('/api/v1/decks/caff%C3%A8/export?format=anki&lang=it');
  expect(headers['content-disposition']).toBe("attachment; filename*=UTF-8''caff%C3%A8.txt");
  expect(body).toContain('\tdog\tcane, botolo');
});
