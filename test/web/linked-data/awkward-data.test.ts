import { afterAll, describe, expect, test } from 'vitest';
import { resourceKey } from '../../../src/rdf/iris.js';
import { lime, skos, wn } from '../../../src/rdf/vocabulary.js';
import { toUri } from '../../../src/web/pages/links.js';
import { testApp } from '../../support/app.js';
import { scratchFolder } from '../../support/files.js';
import { getOk, getPage, getTriples } from '../../support/grove.js';
import { BASE, storeOf } from '../../support/stores.js';

const IDS = [
  ...['a b', 'a_b', 'a/b', 'C#', '100%', '%41', 'a>b', 'a?b;c', '...', 'Polish', 'polish', 'dog%1:05:00::'],
  ...['señor', 'sen\u0303or', 'x'.repeat(200), '柠'.repeat(200)],
];
const numbers = (length: number) => Array.from({ length }, (_, index) => index);
const lexicon = (id: string) => `</id/${id}> a lime:Lexicon ; rdfs:label "${id}" ; lime:language "en" .`;
const synset = (key: string) => `<${key}> a ontolex:LexicalConcept ; wn:partOfSpeech wn:noun`;

const dataDir = scratchFolder();
const store = await storeOf(
  {
    '/id/odd': `${lexicon('odd')} ${IDS.map((id) => `${synset(resourceKey('odd', id))} .`).join('')}
      ${synset('/id/odd/bell')} ; wn:note "\\u0007" .
      </id/odd/loop> wn:note _:a . _:a wn:note _:b . _:b wn:note _:a .`,
    '/id/wide': `${lexicon('wide')} ${synset('/id/wide/top')} .
      ${numbers(1050)
        .map((n) => `</id/wide/top> wn:hyponym </id/wide/s${n}> . ${synset(`/id/wide/s${n}`)} .`)
        .join('')}
      ${numbers(1010)
        .map((n) => `</id/wide> lime:entry </id/wide/e${n}> . </id/wide/e${n}> a ontolex:LexicalEntry .`)
        .join('')}`,
    '/graph/many': numbers(150)
      .map((n) => `</id/wide/s${n}> skos:closeMatch <urn:x:${n}> ; skos:note "${n}" ; skos:notation "${n}" .`)
      .join(''),
    '/graph/cili': 'ili:i7 skos:definition "a concept that has no word here"@en ; wn:status "active" .',
  },
  dataDir,
);
store.close();
const app = await testApp(dataDir);
afterAll(() => app.close());

test.each(IDS)('the id %s dereferences to itself', async (id) => {
  const key = resourceKey('odd', id);
  for (const url of [toUri(key), `/id/odd/${encodeURIComponent(id)}`]) {
    const response = await getOk(app, url, 'application/json');
    expect(response.json()).toMatchObject({ id, iri: BASE + key });
    expect(JSON.stringify(response.headers)).toMatch(/^[ -~]{1,4000}$/);
    expect((await getTriples(app, url))[0]?.[0]).toBe(key);
  }
});

test('RDF/XML gives way where it cannot hold the text', async () => {
  const refused = await app.inject('/id/odd/bell?format=rdf');
  expect([refused.statusCode, refused.json().detail]).toEqual([406, expect.stringContaining('U+0007')]);
  const second = await getOk(app, '/id/odd/bell', 'application/rdf+xml, text/turtle;q=0.1');
  expect(second.headers['content-type']).toContain('text/turtle');
});

test('a loop of blank nodes ends', async () => {
  expect(await getTriples(app, '/id/odd/loop')).toHaveLength(3);
});

test('a concept that only an ILI file knows has its page', async () => {
  expect((await getPage(app, '/ili/i7')).text).toContain('a concept that has no word here');
  expect((await getOk(app, '/ili/i7', 'application/json')).json()).toMatchObject({
    status: 'active',
    synsets: [],
  });
});

describe('paging', () => {
  /** Follows `Link: rel="next"`, and gives the objects of a predicate on each page. */
  async function walk(start: string, predicate: string) {
    const pages: string[][] = [];
    for (let url: string | undefined = start; url; ) {
      const triples = await getTriples(app, url);
      pages.push(triples.filter((triple) => triple[1] === predicate).map((triple) => triple[2]));
      const { link } = (await getOk(app, url, 'text/turtle')).headers;
      url = /<([^>]*)>; rel="next"/.exec(String(link))?.[1]?.slice(BASE.length);
      expect(triples.find((triple) => triple[1].endsWith('hydra/core#next'))?.[2]).toBe(url);
    }
    return pages;
  }

  test.each([
    ['/id/wide/top', wn('hyponym'), 2, 1050],
    ['/id/wide', lime('entry'), 11, 1010],
    ['/graph/many', skos('closeMatch'), 3, 150],
    ['/graph/many', skos('notation'), 3, 150],
  ])('%s gives each %s once, over %i pages', async (url, predicate, length, total) => {
    const pages = await walk(url, predicate);
    expect([pages.length, pages.flat().length, new Set(pages.flat()).size]).toEqual([length, total, total]);
  });

  test('every page of a synset has its few-valued properties', async () => {
    expect(await walk('/id/wide/top', wn('partOfSpeech'))).toEqual([[wn('noun')], [wn('noun')]]);
  });

  test('the pages for people are bounded too, and lead on', async () => {
    const [first, second] = [await getPage(app, '/id/wide/top'), await getPage(app, '/id/wide/top?page=2')];
    expect([first.textsOf('a', 'word').length, second.textsOf('a', 'word').length]).toEqual([1000, 50]);
    expect(first.links).toContain('/id/wide/top?page=2');
    expect(second.links).toContain('/id/wide/top?page=2&format=ttl');
  });
});
