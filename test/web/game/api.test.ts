import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { trapDataDir } from '../../quiz/fixture.js';
import { testApp } from '../../support/app.js';
import { cli } from '../../support/cli.js';
import { filesBesideStores, scratchFile } from '../../support/files.js';
import { BASE } from '../../support/stores.js';

const SETTINGS = { source_language: 'en', target_language: 'it', pos: 'noun', difficulty: 'any', rounds: 4 };
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

let dataDir: string;
let app: Awaited<ReturnType<typeof testApp>>;
let now = Date.UTC(2030, 0, 1);
const open = () => testApp(dataDir, { now: () => now, settings: { sessionTtl: 600 } });
beforeAll(async () => {
  dataDir = await trapDataDir();
  app = await open();
});
afterAll(() => app.close());

const post = (path: string, payload: object) =>
  app.inject({ method: 'POST', url: `/api/v1/game/${path}`, payload });
const start = async (changes = {}) => (await post('start', { ...SETTINGS, ...changes })).json();
const answer = (
  game: { sessionId: string; questions: { questionId: string }[] },
  index: number,
  choice: object,
) => post('answer', { sessionId: game.sessionId, questionId: game.questions[index]!.questionId, ...choice });
const pairs = async () =>
  (await app.inject('/api/v1/language-pairs')).json().pairs as Record<string, unknown>[];

describe('starting', () => {
  test('gives questions and nothing of their keys', async () => {
    const options = [0, 1, 2, 3].map((optionId) => {
      const bare = { optionId, text: expect.any(String) };
      return expect.toBeOneOf([bare, { ...bare, article: expect.any(String) }]);
    });
    const question = {
      questionId: expect.stringMatching(UUID),
      kind: 'translation',
      prompt: expect.any(String),
      gloss: expect.toBeOneOf([null, expect.any(String)]),
      options,
    };
    expect(await start({ rounds: '3', target_language: 'IT', pos: 'n' })).toEqual({
      sessionId: expect.stringMatching(UUID),
      questions: [question, question, question],
    });
  });

  test('lists every invalid field', async () => {
    const response = await post('start', {
      source_language: 'en us',
      pos: 'thing',
      difficulty: 'D1',
      rounds: 51,
      kind: 'x',
    });
    expect(response.statusCode).toBe(400);
    expect(response.json().errors.map(({ field }: { field: string }) => field)).toEqual([
      'source_language',
      'target_language',
      'pos',
      'difficulty',
      'rounds',
      'kind',
    ]);
  });

  test.for([0, 1.5, '', 'ten', true, null, [3]])('refuses %j rounds', async (rounds) => {
    expect(await start({ rounds })).toMatchObject({ status: 400, errors: [{ field: 'rounds' }] });
  });

  test.for<[object, RegExp]>([
    [{ target_language: 'tlh' }, /"tlh"\. Available: en, it\./],
    [{ deck: '> } DROP ALL' }, /no deck "> } DROP ALL"/],
    [{ topic: 'gnomes' }, /no topic "gnomes"\. Available: .*animals/],
    [{ rounds: 50 }, /^\d+ of the 50 fair .* Words by difficulty: easy \d+/],
    [{ kind: 'gender', target_language: 'en' }, /^0 of the 4 fair gender questions/],
  ])('says what is available for %j', async ([changes, detail]) => {
    expect(await start(changes)).toMatchObject({ status: 422, detail: expect.stringMatching(detail) });
  });
});

describe('answering', () => {
  test('scores a point each, and teaches what a wrong word means', async () => {
    const game = await start();
    let score = 0;
    for (const index of [0, 1, 2, 3]) {
      const result = (await answer(game, index, { selectedOptionId: 2 })).json();
      score += Number(result.correctOptionId === 2);
      expect(result).toMatchObject({ isCorrect: result.correctOptionId === 2, selectedOptionId: 2, score });
      expect(result.lesson.text).toMatch(new RegExp(`^${game.questions[index].options[2].text} means \\w`));
      const synset = await app.inject({
        url: result.concept.slice(BASE.length),
        headers: { accept: 'application/json' },
      });
      expect(synset.json().lemmas).toContain(game.questions[index].options[result.correctOptionId].text);
    }
  });

  test('the first answer stands, among concurrent ones and later', async () => {
    const game = await start();
    const replies = await Promise.all(
      [0, 1, 2, 3].map((selectedOptionId) => answer(game, 0, { selectedOptionId })),
    );
    await answer(game, 1, { selectedOptionId: 0 });
    replies.push(await answer(game, 0, { selectedOptionId: 3 }));
    expect(new Set(replies.map(({ body }) => body)).size).toBe(1);
    expect(replies[0]!.statusCode).toBe(200);
  });

  test('a choice that is no option is refused, and does not use the question up', async () => {
    const game = await start();
    for (const choice of [
      { selectedOptionId: 4 },
      { selectedOptionId: -1 },
      { selectedOptionIds: [0] },
      {},
    ]) {
      expect((await answer(game, 0, choice)).statusCode).toBe(400);
    }
    expect((await answer(game, 0, { selectedOptionId: 1 })).json().selectedOptionId).toBe(1);
  });

  test("an unknown session, and another session's question, are not found", async () => {
    const [game, other] = [await start(), await start()];
    for (const sessionId of [other.sessionId, 'nonsense']) {
      expect((await answer({ ...game, sessionId }, 0, { selectedOptionId: 0 })).statusCode).toBe(404);
    }
  });

  test('parts takes only the exact set', async () => {
    const play = async (words: string[]) => {
      const game = await start({
        kind: 'parts',
        rounds: 2,
        source_language: 'it',
        target_language: 'en',
        difficulty: 'hard',
      });
      const index = game.questions.findIndex(({ prompt }: { prompt: string }) => prompt === 'carro');
      if (index === -1) return play(words);
      expect(game.questions[index]).toMatchObject({ slots: 2, timeLimit: 50, options: { length: 14 } });
      const texts = game.questions[index].options.map(({ text }: { text: string }) => text);
      return (
        await answer(game, index, { selectedOptionIds: words.map((word) => texts.indexOf(word)) })
      ).json();
    };
    expect(await play(['axle', 'wheel'])).toMatchObject({
      isCorrect: true,
      score: 150,
      correctOptionIds: { length: 2 },
    });
    expect(await play(['wheel', 'wheel'])).toMatchObject({ isCorrect: false, score: 0 });
    expect(await play([])).toMatchObject({ isCorrect: false, score: 0 });
  });

  test('a session survives a restart, even with a damaged cache, until it expires', async () => {
    const game = await start();
    const first = await answer(game, 0, { selectedOptionId: 0 });
    await app.close();
    const cached = filesBesideStores(dataDir);
    expect(cached).not.toEqual([]);
    for (const file of cached) writeFileSync(file, 'junk');
    app = await open();
    expect((await answer(game, 0, { selectedOptionId: 1 })).body).toBe(first.body);
    expect(await pairs()).toHaveLength(3);
    now += 600_000;
    expect((await answer(game, 1, { selectedOptionId: 0 })).statusCode).toBe(404);
  });
});

describe('what can be played', () => {
  test('everything that a pair offers starts', async () => {
    expect(
      (await pairs()).map((pair) => `${pair.source_language} ${pair.target_language} ${pair.kind}`),
    ).toEqual(['en en definition', 'en it translation', 'it en translation']);
    const { kinds } = (await app.inject('/api/v1/language-pairs/en/it')).json();
    expect(Object.keys(kinds)).toEqual([
      'translation',
      'mixed',
      'listening',
      'typing',
      'definition',
      'gender',
      'plural',
      'conjugation',
      'parts',
    ]);
    for (const kind in kinds) {
      for (const pos in kinds[kind].pos) {
        for (const difficulty in kinds[kind].pos[pos]) {
          expect(await start({ kind, pos, difficulty, rounds: 1 })).toHaveProperty('sessionId');
        }
      }
    }
  });

  test("a teacher's list that another process adds plays at once, with no ILI, level or part of speech", async () => {
    const rows = [
      'ci,koira',
      'cath,kissa',
      'afal,omena',
      'bara,leipä',
      'dŵr,vesi',
      'haul,aurinko',
      'coeden,puu',
      'ysgol,koulu',
      'ysgol,tikkaat',
      'llyfr,kirja',
      'drws,ovi',
      'mynydd,vuori',
      'afon,joki',
    ];
    await cli(dataDir, 'add', scratchFile('list.csv', ['Welsh,Finnish', ...rows].join('\n')));
    const languages = { source_language: 'cy', target_language: 'fi' };
    expect(await pairs()).toContainEqual(expect.objectContaining({ ...languages, words: rows.length }));
    for (let turn = 0; turn < 20; turn++) {
      const game = await start({ ...languages, rounds: 2 });
      const { prompt, options } = game.questions[0];
      const { correctOptionId } = (await answer(game, 0, { selectedOptionId: 0 })).json();
      const right = options.filter(({ text }: { text: string }) => rows.includes(`${prompt},${text}`));
      expect(right).toEqual([options[correctOptionId]]);
    }
  });
});
