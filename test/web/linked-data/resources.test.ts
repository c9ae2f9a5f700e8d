import { gunzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { lg, lime, ontolex, rdf, rdfs, skos, vartrans, wn } from '../../../src/rdf/vocabulary.js';
import { REPRESENTATIONS } from '../../../src/web/linked-data/negotiation.js';
import { testApp } from '../../support/app.js';
import { canonicalGraph } from '../../support/graphs.js';
import { foreignPath, getOk, getPage, getTriples, groveDataDir, parseRdfa } from '../../support/grove.js';
import { BASE } from '../../support/stores.js';

const dataDir = await groveDataDir();
const app = await testApp(dataDir);
afterAll(() => app.close());

const [ENTRY, SENSE, SYNSET] = ['/id/en/en-lemon-n', '/id/en/en-lemon-1', '/id/en/en-lemon'];
const getJson = async (url: string) => (await getOk(app, url, 'application/json')).json();

describe.each([
  ...[ENTRY, SENSE, SYNSET, '/id/en/en-transitive', '/id/en', '/id/it/it-limone-n', '/id/it/it-gap'],
  ...['/id/zh/zh-lemon', '/id/rude', '/id/rude/rude-word', '/id/rude/rude-synset', '/id/left'],
  ...['/ili/i3', '/graph/links', '/ontology', '/shapes', '/.well-known/void'],
  ...[foreignPath('cedro'), foreignPath('solo'), foreignPath('left1')],
])('%s', (url) => {
  test('is one graph in every RDF syntax', async () => {
    const turtle = await canonicalGraph(await getTriples(app, url));
    expect(turtle.length).toBeGreaterThan(1);
    for (const type of ['application/ld+json', 'application/n-triples', 'application/rdf+xml']) {
      expect(await canonicalGraph(await getTriples(app, url, type)), type).toEqual(turtle);
    }
    expect(await getJson(url)).toHaveProperty('iri');
  });

  test('has RDFa that says only what the Turtle does', async () => {
    const turtle = new Set((await getTriples(app, url)).map((triple) => triple.join(' ')));
    const rdfa = await parseRdfa((await getOk(app, url, 'text/html')).body, url);
    expect(rdfa.length).toBeGreaterThan(0);
    expect(rdfa.map((triple) => triple.join(' ')).filter((line) => !turtle.has(line))).toEqual([]);
  });
});

describe('descriptions', () => {
  test('an entry has its forms, senses and reified relations, and its neighbours have labels', async () => {
    expect(await getTriples(app, ENTRY)).toEqual(
      expect.arrayContaining([
        ['/id/en', lime('entry'), ENTRY],
        [`${ENTRY}#lemma`, ontolex('writtenRep'), '"lemon"@en'],
        [`${ENTRY}#lemma-pron-1`, rdf('value'), '"ˈlɛmən"'],
        [`${SENSE}#ex-1`, rdf('value'), '"Add the zest of one lemon."@en'],
        [`${SENSE}#rel-1`, vartrans('target'), '/id/en/en-lemony-1'],
        ['/id/en/en-lemony-1', rdfs('label'), '"lemony"@en'],
        ['/id/en/en-dud', rdfs('label'), '"dud"@en'],
      ]),
    );
  });

  test('a synset has its senses and translations, but not what its neighbours say', async () => {
    const triples = await getTriples(app, SYNSET);
    expect(triples).toEqual(
      expect.arrayContaining([
        [`${SYNSET}#def-1`, rdf('value'), '"a sour yellow fruit"@en'],
        [SENSE, ontolex('isLexicalizedSenseOf'), SYNSET],
        ['/id/it/it-limone', wn('ili'), 'http://globalwordnet.org/ili/i3'],
        ['/id/it/it-limone', rdfs('label'), '"limone"@it'],
      ]),
    );
    expect(triples.filter(([subject]) => subject === '/id/en/en-citrus')).toEqual([
      ['/id/en/en-citrus', rdfs('label'), '"citrus"@en'],
    ]);
  });

  test("a synset without words has another language's label", async () => {
    expect(await getTriples(app, '/id/it/it-gap')).toContainEqual([
      '/id/it/it-gap',
      rdfs('label'),
      '"açaí"@en',
    ]);
  });

  test("a page's RDFa has the lemma, the senses, the definition and the relations", async () => {
    const rdfaOf = async (url: string) => parseRdfa((await getOk(app, url, 'text/html')).body, url);
    expect([...(await rdfaOf(ENTRY)), ...(await rdfaOf(SYNSET))]).toEqual(
      expect.arrayContaining([
        [ENTRY, rdf('type'), ontolex('LexicalEntry')],
        [`${ENTRY}#lemma`, ontolex('writtenRep'), '"lemon"@en'],
        [ENTRY, ontolex('sense'), SENSE],
        ['/id/en/en-lemon-2', ontolex('isLexicalizedSenseOf'), '/id/en/en-dud'],
        [`${SYNSET}#def-1`, rdf('value'), '"a sour yellow fruit"@en'],
        [SYNSET, wn('hypernym'), '/id/en/en-citrus'],
        [SYNSET, wn('ili'), 'http://globalwordnet.org/ili/i3'],
      ]),
    );
  });

  test('plain JSON', async () => {
    expect(await getJson(SYNSET)).toMatchObject({
      iri: BASE + SYNSET,
      ili: 'i3',
      relations: { hypernym: ['en-citrus'] },
    });
    expect(await getJson(ENTRY)).toMatchObject({ lemma: 'lemon', synsets: ['en-lemon', 'en-dud'] });
    expect((await getJson('/ili/i3')).synsets.flatMap(({ lemmas }) => lemmas)).toEqual([
      'lemon',
      'limone',
      'ليمون',
      '柠檬',
    ]);
  });

  test('JSON-LD carries its context, which is part of the published one', async () => {
    const inline = (await getOk(app, SYNSET, 'application/ld+json')).json()['@context'];
    expect(inline).toHaveProperty('hypernym');
    expect((await getOk(app, '/context.jsonld', '*/*')).json()['@context']).toMatchObject(inline);
  });
});

describe("other publishers' IRIs", () => {
  test('two lexicons that describe one IRI are kept apart', async () => {
    const both = await getPage(app, foreignPath('cedro'));
    expect(both.textsOf('ol', 'readings')).toEqual(['un grosso agrume', 'una conifera del Libano']);
    const right = await getPage(app, `${foreignPath('cedro')}&lexicon=right`);
    expect(right.textsOf('p', 'definition')).toEqual(['una conifera del Libano']);
    expect((await getJson(foreignPath('cedro'))).lexicons.map(({ lexicon }) => lexicon)).toEqual([
      'left',
      'right',
    ]);
  });

  test('what a dialect adds is shown', async () => {
    expect((await getPage(app, foreignPath('solo'))).text).toContain('registercolloquiale');
    expect((await getTriples(app, foreignPath('cedro'))).map(([, , object]) => object)).toContain(
      '"citrus"@la',
    );
  });

  test('a linkset shows at both ends', async () => {
    const link = ['https://dict.example/w#left1', skos('broadMatch'), 'https://dict.example/w#right1'];
    for (const name of ['left1', 'right1', 'cedro'])
      expect(await getTriples(app, foreignPath(name))).toContainEqual(link);
    expect((await getPage(app, foreignPath('left1'))).text).toContain('Broader meaningcedro una conifera');
    expect((await getPage(app, foreignPath('right1'))).text).toContain(
      'Narrower meaningcedro un grosso agrume',
    );
    expect((await getPage(app, '/resource?iri=https://elsewhere.example/citron')).text).toContain(
      'skos:exactMatch',
    );
  });

  test.each([
    [BASE + SYNSET, SYNSET],
    [`${BASE}/id/en`, '/id/en'],
    ['http://globalwordnet.org/ili/i3', '/ili/i3'],
    [lg('sourceId'), lg('sourceId')],
  ])('/resource also serves %s', async (iri, subject) => {
    const triples = await getTriples(app, `/resource?iri=${encodeURIComponent(iri)}`);
    expect(triples.map(([first]) => first)).toContain(subject);
  });
});

describe('HTTP', () => {
  test('each representation has its type, its own tag, and links to the other five', async () => {
    const tags = new Set();
    for (const { format, mediaType } of REPRESENTATIONS) {
      const { headers, body } = await getOk(app, SYNSET, mediaType);
      expect(headers['content-type']).toBe(`${mediaType}; charset=utf-8`);
      expect(headers.vary).toMatch(/^Accept,/);
      expect(headers['access-control-allow-origin']).toBe('*');
      expect(String(headers.link).match(/rel="alternate"/g)).toHaveLength(5);
      expect(headers['content-location']).toBe(`${BASE}${SYNSET}?format=${format}`);
      expect((await getOk(app, `${SYNSET}?format=${format}`, 'image/png')).body).toBe(body);
      tags.add(headers.etag);
    }
    expect(tags.size).toBe(6);
  });

  test('a conditional request is answered for its own representation only', async () => {
    const { etag } = (await getOk(app, SYNSET, 'text/turtle')).headers;
    const again = await app.inject({ url: SYNSET, headers: { 'if-none-match': etag } });
    expect([again.statusCode, again.body, again.headers.etag]).toEqual([304, '', etag]);
    await getOk(app, SYNSET, 'text/html', { 'if-none-match': etag });
  });

  test('HEAD has the headers of GET', async () => {
    const [get, head] = [await app.inject(SYNSET), await app.inject({ method: 'HEAD', url: SYNSET })];
    expect(head.body).toBe('');
    expect({ ...head.headers, date: '' }).toEqual({ ...get.headers, date: '' });
  });

  test.each(['text/html', 'application/n-triples', 'application/ld+json'])(
    '%s is compressed',
    async (type) => {
      const { headers, rawPayload } = await getOk(app, SYNSET, type, { 'accept-encoding': 'gzip' });
      expect(headers['content-encoding']).toBe('gzip');
      expect(gunzipSync(rawPayload).toString()).toBe((await getOk(app, SYNSET, type)).body);
    },
  );

  test('nothing acceptable is a 406 that lists the types', async () => {
    const response = await app.inject({ url: SYNSET, headers: { accept: 'image/png' } });
    expect([response.statusCode, response.json().available.length]).toEqual([406, 6]);
  });

  test.each([
    ['/id/nothing', 404, 'no lexicon "nothing"'],
    ['/id/en/nothing', 404, `${BASE}/id/en/nothing`],
    ['/id/en/', 404, 'Nothing has the id'],
    ['/id/en?page=2', 404, 'the last is 1'],
    ['/id/en?page=0', 400, 'page'],
    ['/id/en/%E0', 400, 'not a valid url'],
    [`${SYNSET}?format=pdf`, 400, 'format'],
    [`${SYNSET}?lang=%3Cb%3E`, 400, 'language tag'],
    ['/ili/i999', 404, 'i999'],
    ['/graph/nothing', 404, 'no graph'],
    ['/resource', 400, 'Expected an IRI'],
    ['/resource?iri=lemon', 400, 'absolute IRI'],
    ['/resource?iri=https://dict.example/none', 404, 'https://dict.example/none'],
    [`${foreignPath('cedro')}&lexicon=none&format=html`, 404, 'No lexicon matches'],
  ])('%s is a %i', async (url, status, cause) => {
    const response = await app.inject(url);
    expect([response.statusCode, response.json().detail]).toEqual([status, expect.stringContaining(cause)]);
  });

  test('IRIs and links come from the base, never from a header', async () => {
    const proxied = await testApp(dataDir, { base: 'https://uni.example/words' });
    const headers = { host: 'other.example', 'x-forwarded-host': 'other.example' };
    const turtle = await getOk(proxied, SYNSET, 'text/turtle', headers);
    expect(turtle.body).toContain(`<https://uni.example/words${SYNSET}>`);
    expect(turtle.body + turtle.headers.link).not.toContain('other.example');
    for (const url of ['/', '/search?q=lemon', '/compare?a=lemon&b=fruit', ENTRY, SYNSET, '/id/it']) {
      const { elements } = await getPage(proxied, url, headers);
      const addresses = elements.flatMap(
        ({ attributes: { href, src, action } }) => href ?? src ?? action ?? [],
      );
      expect(addresses.filter((address) => !/^(#|\/words\/|https?:)/.test(address))).toEqual([]);
    }
    await proxied.close();
  });
});
