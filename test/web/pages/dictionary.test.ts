import { afterAll, describe, expect, test } from 'vitest';
import { SENSE_RELATIONS, SYNSET_RELATIONS } from '../../../src/rdf/relations.js';
import { nameRelation } from '../../../src/web/pages/views/relation-names.js';
import { testApp } from '../../support/app.js';
import { scratchFolder } from '../../support/files.js';
import { foreignPath, getOk, getPage, groveDataDir } from '../../support/grove.js';

const app = await testApp(await groveDataDir());
afterAll(() => app.close());

describe('an entry', () => {
  test('has its senses in order, with pronunciation, examples, translations and relations', async () => {
    const page = await getPage(app, '/id/en/en-lemon-n');
    expect(page.textsOf('p', 'definition')).toEqual(['a sour yellow fruit', 'a purchase that fails to work']);
    expect(page.textsOf('span', 'pronunciation')).toEqual(['/ˈlɛmən/ GB']);
    expect(page.textsOf('ul', 'examples')).toEqual(['Add the zest of one lemon.a slice of lemon']);
    expect(page.textsOf('dd', 'words')).toEqual(['limone', 'ليمون', '柠檬', 'dud']);
    expect(page.textsOf('div', 'relation')).toEqual([
      expect.stringMatching(/^Is a kind of hypernym A more general concept.* citrus$/),
      expect.stringMatching(/^Related words derivation Words from the same root.* lemony$/),
    ]);
  });

  test('names a relation of the type "other" by its metadata', async () => {
    expect((await getPage(app, '/id/en/en-pick-v')).textsOf('div', 'relation').at(-1)).toMatch(
      /^Undergoer .* fruit$/,
    );
  });

  test('has its forms, frames and grammar', async () => {
    expect((await getPage(app, '/id/en/en-lemony-a')).text).toContain('lemonier comparative');
    expect((await getPage(app, '/id/en/en-pick-v')).text).toContain('Somebody ----s something');
    const italian = await getPage(app, '/id/it/it-limone-n');
    expect(italian.textsOf('h1')).toEqual(['il limone']);
    expect(italian.text).toContain('plural i limoni');
    expect(italian.text).toMatch(/Level[ABC][12], estimated from word frequency/);
  });
});

describe('a synset', () => {
  test('has its members in order, and its path from the root', async () => {
    expect((await getPage(app, '/id/en/en-dud')).textsOf('h1')).toEqual(['dud lemon']);
    expect((await getPage(app, '/id/en/en-lemon')).textsOf('ol', 'trail')).toEqual(['fruitcitruslemon']);
  });

  test('in a hypernym cycle has a page', async () => {
    expect((await getPage(app, '/id/en/en-pick')).textsOf('ol', 'trail')).toEqual(['pluckpick']);
  });

  test('shows a borrowed relation once, with its source, and never a blank label', async () => {
    const page = await getPage(app, '/id/it/it-limone');
    expect(page.textsOf('div', 'relation')).toEqual([
      expect.stringMatching(/Borrowed from Orchard English\. citrus$/),
    ]);
    expect(page.textsOf('ol', 'trail')).toEqual(['fruttocitruslimone']);
    const gap = await getPage(app, '/id/it/it-gap');
    expect([gap.textsOf('h1'), gap.textsOf('p', 'grammar-line')]).toEqual([
      ['açaí'],
      ['noun No word in Italian'],
    ]);
  });

  test('every standard relation has a plain name and an explanation of its own', () => {
    const fallback = nameRelation('constructor').explanation.key;
    const all = [...SYNSET_RELATIONS, ...SENSE_RELATIONS];
    expect(all.filter((relation) => nameRelation(relation).explanation.key === fallback)).toEqual([]);
  });
});

describe('languages', () => {
  test.each([
    ['', undefined, 'a sour yellow fruit'],
    ['', 'fr-CA, en;q=0.5', 'un fruit jaune et acide'],
    ['', 'it', 'un agrume giallo e aspro Frutteto'],
    ['?lang=fr', 'it', 'un fruit jaune et acide'],
    ['', 'ar-EG', 'ثمرة صفراء حامضة. بستان'],
    ['', 'fi', 'a sour yellow fruit'],
  ])('%s with Accept-Language: %s', async (query, header, definition) => {
    const page = await getPage(app, `/id/en/en-lemon${query}`, header ? { 'accept-language': header } : {});
    expect(page.textsOf('p', 'definition')[0]).toBe(definition);
  });

  test("a concept is named in the reader's language, and lists all the others", async () => {
    const page = await getPage(app, '/ili/i3?lang=it');
    expect(page.textsOf('h1')).toEqual(['limone']);
    expect(page.textsOf('p', 'words')).toEqual(['limone', 'lemon', 'ليمون', '柠檬']);
    expect((await getOk(app, '/ili/i3', 'text/html')).headers.vary).toContain('Accept-Language');
  });
});

test('a lexicon has its statistics, credits, downloads and validation summary', async () => {
  const page = await getPage(app, '/id/en');
  expect(page.textsOf('ul', 'totals')).toEqual(['9 entries10 senses9 synsets4 linked to the ILI']);
  expect(page.textsOf('table', 'chart')[0]).toBe('Entries by part of speech noun6verb2adjective1');
  expect(page.textsOf('blockquote')).toEqual(['A. Grower. 2020. The Orchard.']);
  expect(page.links).toEqual(
    expect.arrayContaining(['https://creativecommons.org/licenses/by/4.0/', '/dumps/en.xml']),
  );
  expect(page.text).toMatch(/No errors\. Warnings: \d+\..*cycle/i);
});

describe('search', () => {
  test.each([
    ['lemon', 'lemon noun', 'exact match'],
    ['leaves', 'leaf noun', 'inflected or variant form'],
    ['ACAI', 'açaí noun', 'ignoring case and accents'],
    ['ac\u0327ai\u0301', 'açaí noun', 'ignoring case and accents'],
    ['plucked', 'pluck verb', 'base form'],
    ['柠檬', '柠檬 noun', 'exact match'],
  ])('%s finds %s, and says how', async (query, heading, how) => {
    const page = await getPage(app, `/search?q=${encodeURIComponent(query)}&lang=&pos=&lexicon=`);
    expect([page.textsOf('h2')[0], page.textsOf('span', 'chip')[1]]).toEqual([heading, how]);
  });

  test('keeps apart two lexicons that share an IRI', async () => {
    expect((await getPage(app, '/search?q=cedro')).links).toEqual(
      expect.arrayContaining(['left', 'right'].map((id) => `${foreignPath('cedro')}&lexicon=${id}`)),
    );
  });

  test('finds a synset by its name', async () => {
    expect((await getPage(app, '/search?q=lemon.n.02')).links).toContain('/id/en/en-dud');
  });

  test('offers a correction, or the same search without its filters', async () => {
    expect((await getPage(app, '/search?q=lemno')).text).toContain('Did you mean lemon');
    const filtered = await getPage(app, '/search?q=lemon&pos=verb');
    expect(filtered.text).toContain('No entry for “lemon”');
    expect(filtered.links).toContain('/search?q=lemon');
  });

  test.each(['pos=thing', 'lang=%3Cb%3E', 'q=a&q=b', `q=${'a'.repeat(1001)}`])(
    'refuses %.20s',
    async (query) => {
      expect((await app.inject(`/search?${query}`)).statusCode).toBe(400);
    },
  );
});

describe('comparing', () => {
  test('draws the path with the shared concept at its top', async () => {
    const page = await getPage(app, '/compare?a=lemon&b=en-acai');
    expect(page.text).toContain('3 steps apart');
    expect(page.textsOf('text')).toEqual(['fruit', 'citrus', 'lemon', 'açaí']);
    expect(page.textsOf('td', 'number')[0]).toBe('0.250');
    expect(page.links).toContain('/compare?a=en-dud&b=en-acai');
  });

  test('says when no path joins the two, and can join them at a root', async () => {
    expect((await getPage(app, '/compare?a=leaf&b=dud')).text).toContain('No path joins them');
    const rooted = await getPage(app, '/compare?a=leaf&b=dud&simulate_root=true');
    expect(rooted.textsOf('text')).toEqual(['a shared root', 'leaf', 'dud']);
  });

  test('names a word that it does not know', async () => {
    expect((await getPage(app, '/compare?a=lemon&b=xyzzy')).text).toContain('No sense answers to “xyzzy”');
  });
});

test('no link is broken, and no markup or address from the data gets into any page', async () => {
  const paths = new Set(['/', '/search?q=%22%3E%3Cimg%20onerror%3Dx%3E', '/compare?a=rude-synset&b=lemon']);
  for (const path of paths) {
    const { elements, links } = await getPage(app, path);
    for (const { tag, text, attributes } of elements) {
      if (tag === 'script') expect(text, path).toBe('');
      expect(Object.keys(attributes).join(' '), path).not.toMatch(/\b(on\w+|style)\b/);
      expect(attributes.href ?? attributes.src ?? '/', path).toMatch(/^(\/(?!\/)|#|https?:)/);
    }
    const followed = links.filter(
      (link) => /^\/(id|ili|graph|resource)\b/.test(link) && !link.includes('format='),
    );
    for (const link of followed) paths.add(link.replace(/#.*/, '').replace(/[^ -~]+/g, encodeURIComponent));
  }
  expect([...paths]).toEqual(expect.arrayContaining(['/id/rude/rude-sense', '/ili/i4', '/graph/links']));
});

test('an empty store has its pages', async () => {
  const empty = await testApp(scratchFolder());
  expect((await getPage(empty, '/')).text).toContain('No lexicon is installed');
  for (const url of ['/search?q=a', '/compare?a=a&b=b', '/.well-known/void']) await getPage(empty, url);
  await empty.close();
});

test.each([
  ['/id/en/en-lemon', 'noun.food'],
  ['/ili/i3', 'limone'],
  ['/graph/links', 'elsewhere.example'],
  ['/.well-known/void', 'Frutteto'],
  ['/ontology', 'LexicalEntry'],
  ['/resource?iri=https://elsewhere.example/citron', 'left1'],
])('the query that %s offers finds %s', async (url, found) => {
  const query = (await getPage(app, url)).links.find((link) => link.startsWith('/sparql?'))!;
  expect((await getOk(app, query, 'text/csv')).body).toContain(found);
});
