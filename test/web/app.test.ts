import { expect, onTestFinished, test } from 'vitest';
import { testApp } from '../support/app.js';
import { scratchFolder } from '../support/files.js';

async function emptyApp(settings = {}) {
  const app = await testApp(scratchFolder(), { settings });
  onTestFinished(() => app.close());
  return app;
}

const START = {
  method: 'POST',
  url: '/api/v1/game/start',
  headers: { 'content-type': 'application/json' },
} as const;

test('an error is a problem for programs and a page for browsers', async () => {
  const app = await emptyApp();
  const problem = await app.inject('/<b>');
  expect(problem.headers['content-type']).toMatch(/^application\/problem\+json/);
  expect(problem.json()).toMatchObject({ type: 'about:blank', title: 'Not Found', status: 404 });
  const page = await app.inject({ url: '/nowhere', headers: { accept: 'text/html,*/*;q=0.8' } });
  expect([page.statusCode, page.headers['content-type']]).toEqual([404, 'text/html; charset=utf-8']);
  expect((await app.inject('/id/%E0%A4%A')).json()).toMatchObject({ status: 400 });
});

test('a malformed body lists every invalid field', async () => {
  const app = await emptyApp();
  const payload = {
    source_language: 'en',
    target_language: 'it',
    pos: 'fish',
    difficulty: 'easy',
    rounds: 51,
  };
  const { status, errors } = (await app.inject({ ...START, payload })).json();
  expect([status, ...errors.map(({ field }) => field)]).toEqual([400, 'pos', 'rounds']);
  expect((await app.inject({ ...START, payload: '{' })).json()).toMatchObject({
    status: 400,
    detail: expect.stringContaining('JSON'),
  });
});

test('a body past the limit is refused by its name', async () => {
  const response = await (await emptyApp({ bodyLimit: 100 })).inject({
    ...START,
    payload: `"${'a'.repeat(100)}"`,
  });
  expect(response.json()).toMatchObject({
    status: 413,
    detail: expect.stringContaining('100 bytes (--body-limit)'),
  });
});

test('reads and writes have their own limits, by address, which a forged header does not change', async () => {
  const app = await emptyApp({ rateLimit: 3, writeRateLimit: 1 });
  const read = (n: number, remoteAddress = '127.0.0.1') =>
    app.inject({ url: '/api/v1/health', remoteAddress, headers: { 'x-forwarded-for': `127.0.1.${n}` } });
  expect((await app.inject({ ...START, payload: {} })).statusCode).toBe(400);
  expect((await app.inject('/sparql?query=ASK{}')).json().detail).toContain(
    'limit of 1 writes or queries a minute',
  );
  for (const n of [1, 2, 3]) expect((await read(n)).statusCode).toBe(200);
  const refused = await read(4);
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([429, expect.any(String)]);
  expect((await read(5, '127.0.0.2')).statusCode).toBe(200);
});

test('a preflight is answered for any route', async () => {
  const { statusCode, headers } = await (await emptyApp()).inject({ method: 'OPTIONS', url: '/sparql' });
  expect([statusCode, headers['access-control-allow-origin']]).toEqual([204, '*']);
});
