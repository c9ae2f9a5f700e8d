import { afterAll, describe, expect, test } from 'vitest';
import { readCatalogues } from '../../../src/base/messages/catalogues.js';
import { PageLanguages } from '../../../src/web/languages/page-languages.js';
import { preferredPair } from '../../../src/web/languages/pair.js';
import { Pages } from '../../../src/web/pages/pages.js';
import { testApp } from '../../support/app.js';
import { getOk, groveDataDir } from '../../support/grove.js';
import { BASE } from '../../support/stores.js';

const catalogues = { ...readCatalogues(), 'pt-BR': { 'layout.skip': 'Ir para o conteúdo' } };
const app = await testApp(await groveDataDir(), { catalogues });
afterAll(() => app.close());

const get = (url: string, headers = {}) => getOk(app, url, 'text/html', headers);
const switchTo = (ui: string, referer?: string) =>
  app.inject({ method: 'POST', url: '/language', payload: { ui }, headers: referer ? { referer } : {} });

describe('the language of a page', () => {
  test.each([
    ['/', {}, 'en'],
    ['/', { 'accept-language': 'ja, de-CH;q=0.8, fr;q=0.5' }, 'de'],
    ['/', { 'accept-language': 'it;q=0, *' }, 'en'],
    ['/', { 'accept-language': 'de', cookie: 'lemongrove_ui=es' }, 'es'],
    ['/', { 'accept-language': 'de', cookie: 'lemongrove_ui=__proto__' }, 'de'],
    ['/?ui=FR-ca', { 'accept-language': 'de', cookie: 'lemongrove_ui=es' }, 'fr'],
    ['/?ui=xx', { 'accept-language': 'it' }, 'it'],
    ['/?gui=fr&ui=it&ui=de', {}, 'it'],
    ['/sparql?ui=es', {}, 'es'],
    ['/id/en/en-lemon-n?ui=it', {}, 'it'],
    ['/study/offline', { 'accept-language': 'pt' }, 'pt-BR'],
  ])('%s with %o is %s', async (url, headers, locale) => {
    const response = await get(url, headers);
    expect(response.body).toContain(`<html lang="${locale}">`);
    expect(response.headers['content-language']).toBe(locale);
    expect(response.headers.vary).toContain('Accept-Language, Cookie');
  });

  test('falls back to English for each message that its catalogue lacks', async () => {
    const { body } = await get('/?ui=pt-br');
    expect(body).toContain('Ir para o conteúdo');
    expect(body).toContain('Play the quiz');
    expect(body).toContain('Português (Brasil)');
  });

  test('is part of its entity tag, and of no other representation', async () => {
    const tags = (accept: string) =>
      Promise.all(
        ['en', 'it'].map(
          async (ui) => (await getOk(app, '/id/en', accept, { cookie: `lemongrove_ui=${ui}` })).headers.etag,
        ),
      );
    expect(new Set(await tags('text/html')).size).toBe(2);
    expect(new Set(await tags('text/turtle')).size).toBe(1);
  });

  test('is remembered from ?ui=', async () => {
    expect((await get('/?ui=it')).cookies).toMatchObject([{ name: 'lemongrove_ui', value: 'it' }]);
    expect((await get('/', { 'accept-language': 'it' })).cookies).toEqual([]);
  });
});

describe('the switch', () => {
  test.each([
    [`${BASE}/search?q=lemon&ui=fr`, '/search?q=lemon'],
    [`${BASE}/id/en/en-lemon-n`, '/id/en/en-lemon-n'],
    [`${BASE}/language`, '/'],
    [`${BASE}//elsewhere.example/search`, '/'],
    [undefined, '/'],
  ])('on %s goes back to %s', async (referer, location) => {
    const response = await switchTo('de', referer);
    expect([response.statusCode, response.headers.location]).toEqual([303, location]);
    expect(response.cookies).toMatchObject([{ name: 'lemongrove_ui', value: 'de' }]);
  });

  test('refuses a language that the interface lacks', async () => {
    expect((await switchTo('xx')).statusCode).toBe(400);
  });
});

test('a learner’s setting comes after ?ui=, and is read once for many pages', async () => {
  const languages = new PageLanguages();
  let [stored, reads] = ['fr', 0];
  languages.setting.store = { read: async () => void reads++ ?? stored, write: async () => {} };
  const choose = async (url = '/') => {
    const request = { url, headers: { cookie: 'lemongrove_ui=es', 'accept-language': 'de' } };
    await languages.setting.load(request);
    return languages.choose(request).locale;
  };
  expect([await choose(), await choose('/?ui=it'), await choose(), reads]).toEqual(['fr', 'it', 'fr', 1]);
  stored = 'de';
  languages.setting.forget();
  expect(await choose()).toBe('de');
});

test.each([
  [{}, {}, 'en it'],
  [{ 'accept-language': 'it-CH' }, {}, 'it en'],
  [{ 'accept-language': 'ja, de;q=0.5' }, {}, 'de en'],
  [{ 'accept-language': 'de', cookie: 'lemongrove_ui=it' }, {}, 'it en'],
  [{ 'accept-language': 'it', cookie: 'lemongrove_pair=de.it' }, {}, 'de it'],
  [{ cookie: 'lemongrove_pair=de.it' }, { source: 'it' }, 'it de'],
  [{ cookie: 'lemongrove_pair=en.en' }, {}, 'en en'],
  [{ cookie: 'lemongrove_pair=xx.yy' }, { target: 'DE' }, 'en de'],
])('with %o, asking for %o gives the pair %s', (headers, asked, pair) => {
  const { source, target } = preferredPair(
    { pages: new Pages(BASE) },
    { headers },
    ['en', 'it', 'de'],
    asked,
  )!;
  expect(`${source} ${target}`).toBe(pair);
});
