import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readDocument } from '../../src/learners/decks/document.js';
import { JOBS } from '../../src/learners/decks/jobs.js';
import { parseCardId, toCardId } from '../../src/learners/reviews/card-id.js';
import { serverMessageSchema } from '../../src/web/rooms/schemas.js';
import { smallStore } from '../support/decks.js';
import { scratchFolder } from '../support/files.js';
import { awkwardText, damagedBytes, damagedText, fuzzing, resultOrRefusal } from '../support/fuzz.js';
import { ME, smallSite } from '../support/learners.js';
import { CLIENT, startGithubMock } from '../support/providers.js';
import { gather } from '../support/rooms.js';
import { useServers } from '../web/rooms/server.js';

const start = useServers();

test('a card id is refused, or is the one spelling of its card', () => {
  const ids = fc.oneof(...['en:it:i9:caff%C3%A8', 'en:en:%2Fid%2Fx%2Fy:a%3Ab'].map(damagedText));
  const property = fc.property(ids, (id) => {
    const key = parseCardId(id);
    if (key) expect([toCardId(key), id.length <= 1000]).toEqual([id, true]);
  });
  fc.assert(property, fuzzing(500));
});

test('an upload is refused, or gives a deck that is stored and read back whole', async () => {
  const bench = { store: await smallStore(), folder: scratchFolder() };
  const samples = [
    'dog\ngeese\ncafé\nice cream\n',
    'word,pos,ili\r\ndog,n,i2\r\n"=sum",noun,i18\r\n',
    '1\n00:00:01,000 --> 00:00:02,000\n<i>The dog</i> saw a goose.\n',
    Buffer.from('\ufeffWEBVTT\n\n00:01.000 --> 00:02.000\nA book in the café.\n', 'utf16le'),
  ];
  const upload = fc.record({
    bytes: fc.oneof(...samples.map(damagedBytes)),
    fileName: fc.oneof(fc.constantFrom('a.txt', 'a.csv', 'a.srt', `${'𠮷'.repeat(90)}.csv`), awkwardText),
    encoding: fc.option(fc.oneof(fc.constantFrom('latin1', 'utf-16', 'base64'), awkwardText), {
      nil: undefined,
      freq: 2,
    }),
  });
  const property = fc.asyncProperty(upload, async (given) => {
    const found = await resultOrRefusal(() =>
      JOBS.read(bench, { ...given, language: 'en', maxTerms: 50, maxLength: 10_000 }),
    );
    if (found instanceof Error) return;
    if (!('terms' in found)) throw new Error('An upload with no language for translations gave a table.');
    if (found.terms.length === 0) return;
    const deck = { id: 'a', title: 'A', language: 'en', terms: found.terms, unchecked: found.terms };
    expect(readDocument(await JOBS.write(bench, deck))).toEqual(
      found.terms.map(({ word, concept }) => ({ word, concept })),
    );
  });
  await fc.assert(property, fuzzing(100));
});

test('a damaged multipart envelope is no fault of the server', async () => {
  const { ann } = await smallSite({ settings: { decksPerLearner: 0 } });
  const part = (name: string, value: string) =>
    `--b\r\nContent-Disposition: form-data; name=${name}\r\n\r\n${value}\r\n`;
  const form = `${part('"title"', 'A')}${part('"language"', 'it')}${part('"file"; filename="a.txt"', 'oca')}--b--\r\n`;
  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  const property = fc.asyncProperty(damagedBytes(form), async (body) => {
    expect([400, 413]).toContain((await ann.send('POST', `${ME}/decks`, body, headers)).statusCode);
  });
  await fc.assert(property, fuzzing(100));
});

test('only the whole cookie names its learner, or finishes its sign-in', async () => {
  const github = await startGithubMock();
  onTestFinished(github.stop);
  const settings = {
    githubUrl: github.address,
    githubClientId: CLIENT.id,
    githubClientSecret: CLIENT.secret,
  };
  const { app, ann } = await smallSite({ settings, logLevel: 'error' });
  const { id } = await ann.json(ME);
  const begun = (await ann.page('/sign-in/github')).headers.location!;
  const { lemongrove_learner: token, lemongrove_sign_in_github: attempt } = ann.cookies;
  const [state, , verifier] = attempt!.split('.') as [string, string, string];
  const get = (url: string, cookie: string) => app.inject({ url, headers: { cookie } });

  const learner = fc.asyncProperty(damagedText(`a="b"; lemongrove_learner=${token}; c=%`), async (cookie) => {
    const response = await get(ME, cookie);
    expect(response.statusCode).toBe(200);
    if (response.json().id === id) expect(cookie).toContain(token);
  });
  await fc.assert(learner, fuzzing(100));
  const signIn = fc.asyncProperty(damagedText(`lemongrove_sign_in_github=${attempt}`), async (cookie) => {
    const { pathname, search } = github.approve(begun, { id: 1 });
    const { statusCode } = await get(pathname + search, cookie);
    expect(cookie.includes(state) && cookie.includes(verifier) ? [303, 400] : [400]).toContain(statusCode);
  });
  await fc.assert(signIn, fuzzing(40));
});

test('whatever a socket sends, it gets only documented messages and no fault, and its room goes on', async () => {
  const { address } = await start({ rateLimit: 0, roundTime: 3600, roundPause: 3600 });
  const { code, players } = await gather([address, address]);
  const [ada, bo] = players;
  ada.send('room:start');
  const { id: questionId } = await bo.next('game:question');
  const samples = [
    { type: 'room:join', payload: { code, name: 'Bo' } },
    { type: 'game:answer', payload: { questionId, answerId: 1 } },
    { type: 'game:answer', payload: { questionId, answerIds: [1, 2] } },
    { type: 'room:leave', payload: {} },
  ];
  const value = fc.oneof(awkwardText, fc.jsonValue({ maxDepth: 2 }));
  const field = fc.constantFrom('code', 'name', 'questionId', 'answerId', 'answerIds');
  const reshaped = fc
    .tuple(fc.constantFrom(...samples), field, value)
    .map(([{ type, payload }, name, other]) =>
      JSON.stringify({ type, payload: { ...payload, [name]: other } }),
    );
  const messages = fc.oneof(
    reshaped,
    fc.oneof(...samples.map((sample) => damagedBytes(JSON.stringify(sample)))),
  );

  const property = fc.asyncProperty(fc.array(messages, { minLength: 5, maxLength: 20 }), async (batch) => {
    await bo.enter(code);
    for (const message of batch) if (Buffer.byteLength(message) <= 4096) bo.socket.send(message);
    // Messages are taken in order, so the answer to this one comes last.
    bo.send('room:join', { code, html: true });
    await bo.next('room:html');
    await bo.drop();
    for (const heard of bo.heard.splice(0)) {
      serverMessageSchema.parse(heard);
      expect(heard.payload.message ?? '').not.toMatch(/fault of its own/);
    }
  });
  await fc.assert(property, fuzzing(20));
  expect((await ada.request('GET', `/api/v1/rooms/${code}`)).json.players).toHaveLength(2);
});
