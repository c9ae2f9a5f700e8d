import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Game } from '../../../src/quiz/solo.js';
import { openState } from '../../../src/state/open.js';
import { Sessions } from '../../../src/state/sessions.js';
import { trapDataDir, trapFile } from '../../quiz/fixture.js';
import { testApp } from '../../support/app.js';
import { cli } from '../../support/cli.js';
import { stateUrlFor } from '../../support/state.js';

let dataDir: string;
let app: Awaited<ReturnType<typeof testApp>>;
let state: Awaited<ReturnType<typeof openState>>;
beforeAll(async () => {
  dataDir = await trapDataDir();
  await cli(dataDir, 'add', trapFile('nl'));
  app = await testApp(dataDir);
  state = await openState(dataDir, await stateUrlFor(dataDir));
});
afterAll(() => Promise.all([app.close(), state.close()]));

const api = (path: string, payload: object) =>
  app.inject({ method: 'POST', url: `/api/v1/game/${path}`, payload });
const SETTINGS = { source_language: 'en', target_language: 'it', pos: 'noun', difficulty: 'any', rounds: 4 };
const start = async (changes: object) => (await api('start', { ...SETTINGS, ...changes })).json();
const roundsOf = async (id: string) => (await new Sessions<Game, unknown>(state, Date.now).find(id))!.rounds;

/** Deals every word of the pair, and types an answer to one of them. */
async function type(prompt: string, text: string, changes = {}) {
  const settings = { kind: 'typing', rounds: 50, ...changes };
  const { sessionId, questions } = await start({ ...settings, rounds: (await start(settings)).available });
  const { questionId } = questions.find((question: { prompt: string }) => question.prompt === prompt);
  return (await api('answer', { sessionId, questionId, text })).json();
}

test('a typing question has keys for accents, and nothing of its word', async () => {
  const { sessionId, questions } = await start({ kind: 'typing' });
  expect(questions[0]).toEqual({
    questionId: expect.any(String),
    kind: 'typing',
    prompt: expect.any(String),
    gloss: expect.any(String),
    options: [],
    keys: expect.arrayContaining(['à']),
  });
  const refused = await api('answer', {
    sessionId,
    questionId: questions[0].questionId,
    selectedOptionId: 0,
  });
  expect(refused.json()).toMatchObject({ status: 400, detail: 'A typing question is answered with text.' });
});

test.for([
  ['city', 'Città', { isCorrect: true, score: 1 }],
  ['city', 'la città', { isCorrect: true }],
  ['city', 'citta', { isCorrect: false, slip: 'accent', correctText: 'città', score: 0 }],
  ['window', 'finesta', { isCorrect: false, slip: 'letter', correctText: 'finestra' }],
  ['window', 'porta', { isCorrect: false, word: { text: 'finestra', article: 'la', plural: 'le finestre' } }],
] as const)('%s typed as "%s"', async ([prompt, text, result]) => {
  expect(await type(prompt, text)).toMatchObject(result);
});

test('a synonym is right', async () => {
  const reversed = { source_language: 'it', target_language: 'en' };
  expect(await type('cane', 'hound', reversed)).toMatchObject({ isCorrect: true, correctText: 'hound' });
});

test('a mixed game has each word chosen, and later typed', async () => {
  const { questions } = await start({ kind: 'mixed', rounds: 5 });
  expect(questions.map(({ kind }: { kind: string }) => kind).join()).toBe(
    'translation,translation,translation,typing,typing',
  );
  expect(questions[3].prompt).toBe(questions[0].prompt);
  expect(questions[0]).not.toHaveProperty('keys');
});

test('a listening question gives the word to say, and meanings to choose among', async () => {
  const { sessionId, questions } = await start({ kind: 'listening' });
  for (const [at, { prompt, lesson, options, correct }] of (await roundsOf(sessionId)).entries()) {
    expect([prompt.language, options[correct[0]!]!.text]).toEqual(['it', lesson.about!.text]);
    expect(questions[at]).toMatchObject({ prompt: lesson.word.text, gloss: null });
  }
});

test('with no definition in either language, the gloss is a broader word and never English', async () => {
  const glosses = new Set<string>();
  for (let turn = 0; turn < 12; turn++) {
    for (const { gloss, glossIsBroader } of (await start({ source_language: 'nl', rounds: 5 })).questions)
      glosses.add(`${gloss} ${glossIsBroader}`);
  }
  expect(glosses).toContain('nlanimal true');
  expect([...glosses].filter((gloss) => !/^(nl\w+ true|null undefined)$/.test(gloss))).toEqual([]);
});

test('in the pages a missed word comes back with its options moved, and the score stays', async () => {
  const headers = { accept: 'text/html', 'content-type': 'application/x-www-form-urlencoded' };
  const post = (url: string, payload: string) => app.inject({ method: 'POST', url, headers, payload });
  const get = async (url: string) => (await app.inject({ url, headers })).body;
  const game = (await post('/play', 'rounds=2&difficulty=any')).headers.location!.slice(0, -2);
  const [missed, known] = await roundsOf(game.split('/')[2]!);
  const wrong = (missed!.correct[0]! + 1) % 4;
  await post(`${game}/1`, `option=${wrong}`);
  const feedback = await get(`${game}/1`);
  for (const { word } of [missed!.lesson, missed!.options[wrong]!.lesson!])
    expect(feedback).toMatch(new RegExp(`${word.text}</a>.* <span class="link">means`));
  expect((await app.inject({ url: `${game}/3`, headers })).statusCode).toBe(404);
  await post(`${game}/2`, `option=${known!.correct[0]}`);
  expect(await get(`${game}/2`)).toContain(`href="${game}/3"`);

  const again = await get(`${game}/3`);
  expect(again).toContain(`>${missed!.prompt.text}</h1>`);
  const shown = [...again.matchAll(/<span class="word" lang="it">([^<]+)/g)].map(([, text]) => text);
  const place = shown.indexOf(missed!.lesson.word.text);
  expect([-1, missed!.correct[0]]).not.toContain(place);
  await post(`${game}/3`, `option=${place}`);
  expect(await get(`${game}/3`)).toMatch(/feedback right.*See your score/s);
  expect(await get(game)).toContain('1</span> out of 2');
});
