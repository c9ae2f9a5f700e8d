import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import type { FastifySchema, InjectOptions } from 'fastify';
import { afterAll, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { packagePath, readPackageText } from '../../../src/base/package.js';
import { KIND_NAMES } from '../../../src/quiz/kinds/registry.js';
import { Pages } from '../../../src/web/pages/pages.js';
import { drawRequest } from '../../fuzz/routes/requests.js';
import { sceneDataDir, setScene } from '../../fuzz/routes/scene.js';
import { testAppWithRoutes } from '../../support/app.js';
import { foreignPath, groveDataDir } from '../../support/grove.js';
import { listTexts, PSEUDO, withPseudoLocale } from '../../support/pseudo-locale.js';
import { knownData, PseudoReader } from './pseudo-reader.js';

const pageSpy = vi.spyOn(Pages.prototype, 'render');
const fragmentSpy = vi.spyOn(Pages.prototype, 'renderFragment');
afterAll(() => vi.restoreAllMocks());

async function openSite(dataDir: string, settings = {}) {
  const { app, routes } = await testAppWithRoutes(dataDir, {
    catalogues: withPseudoLocale(),
    settings: { roomGuessLimit: 1e9, ...settings },
  });
  afterAll(() => app.close());
  return { app, routes, reader: new PseudoReader(app, dataDir) };
}

const [site, grove, limited] = [
  await openSite(await sceneDataDir()),
  await openSite(await groveDataDir()),
  await openSite(await groveDataDir(), { rateLimit: 1 }),
];

// The switch would leave the pseudo-locale.
const pageRoutes = site.routes.filter(
  ({ method, url }) => ['GET', 'POST'].includes(method) && !/^\/api\/|^\/language$|\*$/.test(url),
);

/** A refusal lists the values that a field may have. */
const choicesOf = ({ body, querystring }: FastifySchema = {}) =>
  [body, querystring].flatMap((schema) => {
    const json = schema ? z.toJSONSchema(schema as z.ZodType, { io: 'input', unrepresentable: 'any' }) : {};
    return (
      JSON.stringify(json)
        .match(/(?<="enum":)\[.*?]/g)
        ?.flatMap((list) => JSON.parse(list)) ?? []
    );
  });

// The scene of the route fuzzer has a value for each field of each route, so a new page is here at once.
test.for(pageRoutes.map((route) => [`${route.method} ${route.url}`, route] as const))(
  '%s has no English, for its owner, a guest or a stranger, nor when it is refused',
  async ([, route]) => {
    const scene = await setScene(site.app, route.url);
    const first = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 1 })[0];
    const request = await drawRequest(route, scene, 0, first);
    const typed = [...Object.values(scene.values).flat(), ...choicesOf(route.schema)];
    const refused: InjectOptions[] = [
      { ...request, url: route.url.replace(/:\w+/g, '0') },
      ...(request.payload ? [{ ...request, payload: '', headers: {} }] : []),
    ];
    for (const cookie of ['', scene.cookies[1]!, scene.cookies[0]!]) {
      for (const one of [...refused, request]) await site.reader.read(one, cookie, typed);
    }
    expect(site.reader.takeLeftovers()).toEqual([]);
  },
);

test('no page that a link leads to has English', async () => {
  const scene = await setScene(site.app);
  const starts = [
    '/',
    '/search?q=lemno',
    '/search?q=lemons&pos=v',
    '/compare?a=lemon&b=pick',
    foreignPath('cedro'),
  ];
  await grove.reader.crawl([...starts, '/compare?a=lemon&b=lemno&simulate_root=true'], '', [
    'lemno',
    'lemons',
  ]);
  await site.reader.crawl(
    ['/study', '/rooms', '/play'],
    scene.cookies[0]!,
    Object.values(scene.values).flat(),
    3,
  );
  expect([...grove.reader.takeLeftovers(), ...site.reader.takeLeftovers()]).toEqual([]);
});

test.each([...KIND_NAMES, 'conjugation-table'])('a game of the kind %s has no English', async (kind) => {
  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  const post = (url: string, payload: string) =>
    site.reader.read({ method: 'POST', url, payload, headers: form });
  // Only the English words have examples.
  const [source, target] = kind === 'cloze' ? ['it', 'en'] : ['en', 'it'];
  let { body } = await post(
    '/play',
    `source_language=${source}&target_language=${target}&kind=${kind}&rounds=2`,
  );
  for (let step = 0; step < 12; step++) {
    const [, action, slots] = /class="answer" action="(.+?)".*?data-slots="(\d*)"/.exec(body) ?? [];
    const next = /id="next" href="(.+?)"/.exec(body)?.[1];
    const options = Array.from({ length: Number(slots) }, (_, place) => `option=${place}`);
    if (action) ({ body } = await post(action, body.includes('name="form"') ? 'form=0' : options.join('&')));
    else if (next) ({ body } = await site.reader.read({ url: next }));
  }
  // The scene has no pictures, and the set-up page says so.
  expect(pageSpy.mock.lastCall![1]).toBe(kind === 'picture' ? 'game/setup' : 'game/score');
  expect(site.reader.takeLeftovers()).toEqual([]);
});

test('no error has English', async () => {
  const paths = [
    ...[
      '/id/en?page=9',
      '/id/en?page=0&format=x',
      '/id/0',
      '/nowhere',
      '/id/%E0%A4%A',
      '/search?q=a&pos=0',
      '/search?lexicon=0',
    ],
    ...['', 'CLEAR ALL', 'DESCRIBE <id/en/en-lemon>', 'ASK { SERVICE <a:0> {} }', 'ASK { ?0 ?0 0 }'].map(
      (query) => `/sparql?query=${query}`,
    ),
  ];
  for (const url of paths)
    await grove.reader.read({ url }, '', ['ttl', 'jsonld', 'nt', 'rdf', 'json', 'html']);
  await grove.reader.read({ method: 'POST', url: '/play', headers: { origin: 'null' } });
  await limited.reader.read({ url: '/' });
  expect((await limited.reader.read({ url: '/' })).statusCode).toBe(429);
  expect([...grove.reader.takeLeftovers(), ...limited.reader.takeLeftovers()]).toEqual([]);
});

test('every template was rendered, or is part of one that was', () => {
  const isPseudo = (t) => t?.locale === PSEUDO;
  const seen = new Set<string>([
    // A step of a trail holds only a word, and is rendered once for all languages.
    ...['layout', 'content', 'partials/step'],
    ...pageSpy.mock.calls.flatMap(([t, name]) => (isPseudo(t) ? name : [])),
    ...fragmentSpy.mock.calls.flatMap(([name, , t]) => (isPseudo(t) ? name : [])),
  ]);
  for (const name of seen) {
    if (name === 'content') continue;
    for (const [, partial] of readPackageText('templates', `${name}.mustache`).matchAll(/{{> *(\S+?) *}}/g))
      seen.add(partial!);
  }
  const all = readdirSync(packagePath('templates'), { recursive: true, encoding: 'utf8' }).flatMap(
    (file) =>
      /^(?!crawlers|queries|export|loading)(.+)\.mustache$/.exec(file.replaceAll('\\', '/'))?.[1] ?? [],
  );
  expect(all.filter((name) => !seen.has(name))).toEqual([]);
});

test('a page in English, and one English word in a page, are found', async () => {
  const data = knownData(await groveDataDir());
  const leftovers = (html: string) =>
    listTexts(html).flatMap((text) => (data.explains(text) ? [] : text.text));
  const page = async (ui: string) => (await grove.app.inject(`/id/en/en-lemon-n?format=html&ui=${ui}`)).body;
  const disguised = await page(PSEUDO);
  expect(leftovers(await page('en'))).toEqual(expect.arrayContaining(['Is a kind of', 'Senses', 'Italian']));
  expect(leftovers(disguised)).toEqual([]);
  expect(leftovers(disguised.replace('</main>', '<a title="Back">a lemon</a></main>'))).toEqual([
    'Back',
    'a lemon',
  ]);
});
