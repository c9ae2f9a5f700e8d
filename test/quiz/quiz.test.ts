import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { addSources } from '../../src/ingest/add.js';
import { keepWarm } from '../../src/quiz/pools/warm-up.js';
import { Quiz } from '../../src/quiz/quiz.js';
import type { GameSettings } from '../../src/quiz/settings.js';
import type { Asked } from '../support/fairness/asked.js';
import { findBiases, findFaults } from '../support/fairness/checker.js';
import { checkedQuiz, EASY_NOUNS } from '../support/game.js';
import { trapDataDir, trapFile } from './fixture.js';

let game: ReturnType<typeof checkedQuiz>;
beforeAll(async () => {
  game = checkedQuiz(await trapDataDir());
});
afterEach(() => expect(game.faults()).toEqual([]));
afterAll(() => game.close());

async function ask(settings: Partial<GameSettings>, games = 60) {
  const questions: Asked[] = [];
  for (let turn = 0; turn < games; turn++) {
    const distractors = turn % 2 ? 'close' : 'random';
    questions.push(...(await game.play({ difficulty: 'any', rounds: 4, distractors, ...settings }, 1)));
  }
  return questions;
}

const keyOf = ({ options, correct }: Asked) =>
  correct
    .map((place) => options[place]!)
    .sort()
    .join(' ');
const shownIn = (questions: Asked[]) =>
  new Set(questions.flatMap(({ prompt, options }) => [prompt, ...options]));
/** The options that were offered, right or wrong, whenever one word was the key. */
const offeredWith = (questions: Asked[], key: string) => {
  const asked = questions.filter((question) => keyOf(question) === key);
  expect(asked.length).toBeGreaterThan(0);
  return asked.flatMap(({ options }) => options);
};

describe('a wordnet of traps', () => {
  test('no second option is right: not a hypernym, a hyponym, a descendant or another sense', async () => {
    const questions = await ask({ rounds: 6 });
    expect(offeredWith(questions, 'cane')).not.toContain('animale');
    expect(offeredWith(questions, 'cane')).not.toContain('cucciolo');
    expect(offeredWith(questions, 'cucciolo')).not.toContain('animale');
    // As a translation, a word so like its prompt is seldom asked.
    expect(offeredWith(await ask({ kind: 'definition', rounds: 6 }), 'banca')).not.toContain('riva');
  });

  test('two siblings that share a word in another language are kept apart', async () => {
    const questions = await ask({ target_language: 'en', rounds: 6 });
    expect(offeredWith(questions, 'tortoise')).not.toContain('turtle');
    expect(offeredWith(questions, 'sofa')).not.toContain('settee');
  });

  test('a head and its satellites are kept apart', async () => {
    const questions = await ask({ pos: 'adjective', rounds: 1 });
    expect(offeredWith(questions, 'grande')).not.toContain('enorme');
    expect(offeredWith(questions, 'enorme')).not.toContain('vasto');
  });

  test('a word is asked in its common sense, whatever the order of its file', async () => {
    const questions = await ask({ source_language: 'it', target_language: 'en' });
    expect(new Set(questions.filter(({ prompt }) => prompt === 'libro').map(keyOf))).toEqual(
      new Set(['book']),
    );
  });

  test('names, symbols, paraphrases and offensive words stay out, with their translations', async () => {
    const shown = shownIn([
      ...(await ask({})),
      ...(await ask({ source_language: 'it', target_language: 'en' })),
    ]);
    const unwanted = ['He', 'rome', 'roma', 'pasto tardo', 'grockle', 'forestiero', 'numpty', 'babbeo'];
    expect(unwanted.filter((word) => shown.has(word))).toEqual([]);
    expect([...shown]).toEqual(expect.arrayContaining(['uovo', 'gallina', 'cane', 'dog']));
  });

  test('a definition that uses its own word is neither asked nor shown', async () => {
    expect((await ask({ target_language: 'en' })).map(keyOf)).not.toContain('horse');
    const translated = await ask({ source_language: 'it', target_language: 'en' });
    expect(
      new Set(translated.filter(({ prompt }) => prompt === 'cavallo').map(({ gloss }) => gloss)),
    ).toEqual(new Set([null]));
  });

  test('a later sense is not asked when its gloss cannot be shown', async () => {
    const questions = await ask({ rounds: 6 });
    expect(new Set(questions.filter(({ prompt }) => prompt === 'man').map(keyOf))).toEqual(new Set(['uomo']));
  });

  test('a cloze has one gap, and options in the form that the gap needs', async () => {
    const questions = await ask({ source_language: 'it', target_language: 'en', kind: 'cloze' });
    expect(questions.map(keyOf)).not.toEqual(expect.arrayContaining([expect.stringMatching(/^(cat|horse)/)]));
    expect(offeredWith(questions, 'dogs').filter((option) => !option.endsWith('s'))).toEqual([]);
    expect(questions.find((question) => keyOf(question) === 'dogs')).toMatchObject({
      prompt: 'the ____ barked all night',
      gloss: 'cane',
    });
  });

  test('no distractor is a part by inheritance or through another part', async () => {
    const questions = await ask({ kind: 'parts', difficulty: 'hard' }, 20);
    expect(offeredWith(questions, 'assale ruota')).not.toContain('sedile');
    expect(offeredWith(questions, 'assale ruota')).not.toContain('raggio');
  });

  test('grammar has the right keys', async () => {
    const keys = async (settings: Partial<GameSettings>) =>
      (await ask({ rounds: 30, ...settings }, 20)).map(keyOf);
    expect(await keys({ kind: 'gender' })).toEqual(
      expect.arrayContaining([
        'il cane (masculine)',
        'lo zio (masculine)',
        "l'acqua (feminine)",
        'la mela (feminine)',
      ]),
    );
    expect(await keys({ kind: 'plural' })).toEqual(expect.arrayContaining(['uova', 'cavalli', 'banche']));
    const forms = await keys({ kind: 'conjugation', pos: 'verb' });
    expect(forms).toEqual(
      expect.arrayContaining([expect.stringMatching(/^(vado|vai|vanno|andrò|andrai|andremo)$/)]),
    );
  });

  test('too few questions are refused with what there is', async () => {
    await expect(game.play({ pos: 'adjective', difficulty: 'any' })).rejects.toMatchObject({
      kind: 'data',
      message: expect.stringMatching(/^[12] of the 10 fair translation questions/),
    });
  });
});

test('a change to the store is prepared for before anyone asks', async () => {
  const { quiz } = game;
  const failures: unknown[] = [];
  const stop = keepWarm(quiz, (error) => failures.push(error));
  // A quiz that is closed can build nothing, and so deals only from what was prepared.
  const closed = new Quiz(quiz.pools.store);
  closed.close();
  const isReady = () =>
    closed.buildQuestions({ ...EASY_NOUNS, difficulty: 'any', rounds: 1 }).then(
      () => true,
      () => false,
    );
  try {
    await addSources(quiz.pools.store, [trapFile('it')]);
    expect(await isReady()).toBe(false);
    await expect.poll(isReady, { timeout: 30_000 }).toBe(true);
    expect(failures).toEqual([]);
  } finally {
    stop();
  }
});

test('with two English lexicons, each concept is still one question', async () => {
  const dataDir = await trapDataDir('second');
  const both = checkedQuiz(dataDir);
  try {
    for (const target_language of ['it', 'en'])
      await both.play({ target_language, difficulty: 'any', rounds: 5 });
    expect(both.faults()).toEqual([]);
    const count = async ({ quiz }: typeof game) => (await quiz.pools.words('en', 'noun')).words.length;
    expect(await count(both)).toBe(await count(game));
  } finally {
    both.close();
  }
});

describe('the checker', () => {
  const FAIR: Asked = {
    kind: 'translation',
    source: 'en',
    target: 'it',
    prompt: 'dog',
    gloss: 'a pet that barks',
    options: ['cane', 'mela', 'pane', 'ruota'],
    correct: [0],
    concept: '/id/it/it-dog',
  };
  const about = (id: string, prompt: string, ...options: string[]) => ({
    concept: `/id/it/it-${id}`,
    prompt,
    options,
    gloss: null,
  });
  const inEnglish = (id: string, kind: string, prompt: string, ...options: string[]) => ({
    ...about(id, prompt, ...options),
    kind,
    target: 'en',
  });

  test('passes a fair question', () => expect(findFaults(game.dictionary, [FAIR])).toEqual([]));

  test.for<[string, Partial<Asked>]>([
    ['the key does not have this sense', { correct: [1] }],
    ['"riva" translates the prompt', about('bank', 'bank', 'banca', 'riva', 'mela', 'pane')],
    [
      '"testuggine" is a synonym',
      about('tortoise', 'tortoise', 'tartaruga', 'testuggine', 'tavolo', 'nuvola'),
    ],
    ['"animale" is next to', { options: ['cane', 'animale', 'mela', 'pane'] }],
    ['"cucciolo" is next to', { options: ['cane', 'cucciolo', 'mela', 'pane'] }],
    ['"enorme" is next to', about('big', 'big', 'grande', 'enorme', 'rosso', 'lento')],
    [
      'same definition',
      inEnglish('sofa', 'definition', 'a soft seat for several people', 'sofa', 'settee', 'egg', 'hen'),
    ],
    ['two options are alike', { options: ['cane', 'città', 'citta', 'pane'] }],
    ['"rosso" is no noun', { options: ['cane', 'rosso', 'mela', 'pane'] }],
    ['the answer is the prompt', about('helium', 'He', 'He', 'mela', 'zio', 'pane')],
    ['the answer shows', { gloss: 'uno dei cani' }],
    ['a rare sense of "libro"', about('omasum', 'omasum', 'libro', 'mela', 'zio', 'pane')],
    ['a rare sense of "bank"', about('shore', 'bank', 'riva', 'mela', 'zio', 'pane')],
    ['a name', about('rome', 'rome', 'roma', 'mela', 'zio', 'pane')],
    ['a symbol', about('helium', 'He', 'He', 'mela', 'zio', 'pane')],
    ['an offensive sense', about('marked', 'grockle', 'forestiero', 'tavolo', 'nuvola', 'finestra')],
    ['"babbeo" is offensive', { options: ['cane', 'babbeo', 'mela', 'pane'] }],
    ['a capital letter', { options: ['Cane', 'ruota', 'mela', 'pane'] }],
    ['its length', about('turtle', 'turtle', 'testuggine', 'zio', 'mela', 'pane')],
    [
      'no example',
      inEnglish('dog', 'cloze', 'the dogs barked all night', 'dogs', 'books', 'tables', 'clouds'),
    ],
    [
      'the wrong gender or article',
      { ...about('uncle', 'zio', 'il zio (masculine)', 'la zio (feminine)'), kind: 'gender' },
    ],
    ['not the one right form', { ...about('egg', 'uovo', 'uovi', 'uove', 'uovos', 'uovu'), kind: 'plural' }],
    [
      '"parlai" is a valid form',
      {
        ...about('speak', 'parlare: io (presente)', 'parlo', 'parlai', 'parle', 'parlu'),
        kind: 'conjugation',
      },
    ],
    [
      '"sedile" is a part too',
      { ...about('cart', 'cart', 'ruota', 'sedile', 'mela', 'zio', 'pane', 'cane'), kind: 'parts' },
    ],
    [
      '"raggio" is a part too',
      { ...about('cart', 'cart', 'ruota', 'raggio', 'mela', 'zio', 'pane', 'cane'), kind: 'parts' },
    ],
  ])('catches: %s', ([fault, changes]) => {
    expect(findFaults(game.dictionary, [{ ...FAIR, ...changes }]).join('\n')).toContain(fault);
  });

  test('catches a prompt or a distractor that comes twice', () => {
    expect(findFaults(game.dictionary, [FAIR, FAIR])).toEqual(
      expect.arrayContaining(['2: "dog" comes twice', '2: "mela" comes twice']),
    );
  });

  test('catches a key that its place or its length gives away', () => {
    const biases = findBiases(Array(200).fill({ ...FAIR, options: ['cavallo', 'mela', 'pane', 'zio'] }));
    expect(biases).toEqual([
      '5: guessing the first option wins 1.00',
      '5: guessing the longest option wins 1.00',
      '5: guessing the most typical option wins 1.00',
    ]);
  });
});
