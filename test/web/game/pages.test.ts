import { afterAll, beforeAll, expect, test } from 'vitest';
import { trapDataDir } from '../../quiz/fixture.js';
import { testApp } from '../../support/app.js';
import { cli } from '../../support/cli.js';
import { scratchFile, scratchFolder } from '../../support/files.js';

let app: Awaited<ReturnType<typeof testApp>>;
beforeAll(async () => {
  const dataDir = await trapDataDir();
  const words = scratchFile('farm.txt', 'dog\nsheep\nhen\negg\ncart\n');
  await cli(
    dataDir,
    'deck',
    'build',
    words,
    '--id',
    'farm',
    '--lang',
    'en',
    '--category',
    'media',
    '--title',
    '<b>Farm</b>',
  );
  app = await testApp(dataDir, { base: 'https://words.example/grove' });
});
afterAll(() => app.close());

const headers = { accept: 'text/html', 'content-type': 'application/x-www-form-urlencoded' };
const get = (url: string) => app.inject({ url, headers });
const post = (url: string, payload: string) => app.inject({ method: 'POST', url, headers, payload });
const start = async (form: string) =>
  (await post('/play', form)).headers.location!.replace(/^\/grove(.*)\/1$/, '$1');
const offered = (html: string, name: string) =>
  [...html.matchAll(new RegExp(`name="${name}" value="([^"]*)"( checked)?`, 'g'))].map(
    ([, value, checked]) => value + (checked ? '*' : ''),
  );

test('the set-up page offers only what can be played', async () => {
  const { body } = await get('/play');
  expect(body).toContain('<option value="it" selected>Italian</option>');
  expect(offered(body, 'category')).toEqual(['everyday*', 'grammar', 'media']);
  expect(offered(body, 'kind')).toEqual([
    'translation*',
    'mixed',
    'listening',
    'typing',
    'definition',
    'parts',
  ]);
  expect(offered(body, 'pos')).toEqual(['noun*', 'adjective', 'any']);
  expect(offered((await get('/play?category=grammar')).body, 'kind')).toEqual([
    'gender*',
    'plural',
    'conjugation',
    'conjugation-table',
  ]);
  expect(offered((await get('/play?source_language=it')).body, 'category')).not.toContain('grammar');
});

test("a deck's link chooses it, says how much of it plays, and keeps its title as text", async () => {
  const { body } = await get('/play?deck=farm');
  expect(body).toContain('<option value="farm" selected>&lt;b&gt;Farm&lt;/b&gt; (5 words)</option>');
  expect(offered(body, 'rounds')).toEqual(['5*']);
  expect((await get('/play?deck=gone')).body).toContain('That deck cannot be played');
});

test('choices that do not go together lead to the nearest game, not to an error', async () => {
  const response = await post(
    '/play',
    'source_language=en&target_language=it&category=grammar&kind=translation&rounds=x',
  );
  expect(response.body).toContain('here is the nearest game');
  expect(offered(response.body, 'kind')).toContain('gender*');
});

test('questions come in order, a slip is not an answer, and a resent form changes nothing', async () => {
  const game = await start('rounds=2&difficulty=any');
  for (const ahead of [game, `${game}/2`])
    expect((await get(ahead)).headers.location).toBe(`/grove${game}/1`);
  expect((await post(`${game}/1`, '')).body).toContain('Pick exactly 1');
  expect((await get(`${game}/1`)).body).not.toMatch(/tile right|class="lesson"/);
  await post(`${game}/1`, 'option=0');
  const feedback = (await get(`${game}/1`)).body;
  expect(feedback).toContain('<a class="word" href="/grove/id/it/');
  await post(`${game}/1`, 'option=1');
  expect((await get(`${game}/1`)).body).toBe(feedback);
  await post(`${game}/2`, 'option=0');
  expect((await get(game)).body).toMatch(/[012]<\/span> out of 2/);
});

test('an unknown game, question or option gets a page that says so', async () => {
  const game = await start('rounds=1');
  expect(await get('/play/gone')).toMatchObject({
    statusCode: 404,
    body: expect.stringContaining('may have expired'),
  });
  expect((await get(`${game}/9`)).statusCode).toBe(404);
  for (const option of ['7', 'x']) expect((await post(`${game}/1`, `option=${option}`)).statusCode).toBe(400);
});

test('an empty store says how to get something to play', async () => {
  const empty = await testApp(scratchFolder());
  expect((await empty.inject('/play')).body).toContain('lemongrove add pwn starter');
  expect((await empty.inject('/api/v1/language-pairs')).json()).toEqual({ pairs: [] });
  await empty.close();
});
