import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BANDS } from '../../src/quiz/difficulty.js';
import type { GameSettings } from '../../src/quiz/settings.js';
import { countWords } from '../../src/quiz/setup/availability.js';
import type { Asked } from '../support/fairness/asked.js';
import { findBiases } from '../support/fairness/checker.js';
import { checkedQuiz } from '../support/game.js';
import { sharedDataDir } from '../support/stores.js';

const CLASSES = ['noun', 'verb', 'adjective'] as const;
const everyLevel = (settings: Partial<GameSettings>) =>
  BANDS.map((difficulty) => ({ ...settings, difficulty }));
const everyClass = (settings: Partial<GameSettings>) =>
  CLASSES.flatMap((pos) => everyLevel({ ...settings, pos }));
const TO_ENGLISH = { source_language: 'it', target_language: 'en' };

/** Plays the games in turn until there are enough questions. */
async function ask(game: ReturnType<typeof checkedQuiz>, games: Partial<GameSettings>[], count: number) {
  const questions: Asked[] = [];
  for (let turn = 0; questions.length < count; turn++)
    questions.push(...(await game.play(games[turn % games.length]!)));
  expect(game.faults()).toEqual([]);
  expect(findBiases(questions)).toEqual([]);
  return questions;
}

describe('the Italian wordnet and Wiktionary beside WordNet 3.0 and the starter', () => {
  let game: ReturnType<typeof checkedQuiz>;
  beforeAll(async () => {
    game = checkedQuiz(await sharedDataDir('languages'));
  }, 1_200_000);
  afterAll(() => game.close());

  test('5,000 translation questions are fair', async () => {
    const games = (['random', 'close'] as const).flatMap((distractors) => [
      ...everyClass({ distractors }),
      ...everyClass({ distractors, ...TO_ENGLISH }),
      { distractors, pos: 'adverb', difficulty: 'any' } as const,
      { distractors, source_language: 'de', difficulty: 'any' } as const,
    ]);
    const questions = await ask(game, games, 5000);
    const fromWordnet = questions.filter(({ concept }) => /^\/id\/(omw|wikt)-it\//.test(concept));
    expect(new Set(fromWordnet.map(({ concept }) => concept)).size).toBeGreaterThan(600);
  });

  test('a coarse word stays out, although its concept is harmless', async () => {
    const { pools } = game.quiz;
    expect((await pools.words('it', 'adjective')).sensesOf('di merda')).toEqual([]);
    expect((await pools.words('it', 'noun')).sensesOf('pisciacane')).toEqual([]);
  });

  test.for([
    ['noun', 'franamento', false],
    ['noun', 'henry', false],
    ['noun', 'strappamento', false],
    ['noun', 'potestà', false],
    ['adjective', 'ortogonale', false],
    ['verb', 'soppiantare', false],
    ['noun', 'lombrico', true],
    ['verb', 'guadare', true],
  ] as const)('the rare %s "%s" is attested well enough to be asked: %s', async ([pos, text, isAsked]) => {
    const words = await game.quiz.pools.words('it', pos);
    expect(words.sensesOf(text).length > 0).toBe(isAsked);
  });

  test('every taught word with an example can fill an Italian gap', async () => {
    const selection = { source: 'en', target: 'it', kind: 'cloze', pos: 'any', difficulty: 'any' } as const;
    expect(await countWords(game.quiz.pools, selection)).toBeGreaterThan(150);
  });

  test('a hard board of parts has a hard word, while there are such boards', async () => {
    const { dictionary } = game;
    for (const { concept, options, correct } of await game.play({ kind: 'parts', difficulty: 'hard' })) {
      const whole = dictionary.walk(
        dictionary.id(concept),
        '^ontolex:isLexicalizedSenseOf',
        '^ontolex:sense',
      );
      const parts = correct.flatMap((place) => dictionary.entries(options[place]!, 'it'));
      expect(dictionary.texts([...whole, ...parts], 'lg:cefrLevel').join()).toMatch(/C[12]/);
    }
  });

  test.for<[string, Partial<GameSettings>[]]>([
    [
      'definition',
      [...everyClass({ target_language: 'en' }), ...everyLevel({}), ...everyLevel({ source_language: 'it' })],
    ],
    [
      'cloze',
      [
        ...everyClass(TO_ENGLISH),
        ...everyClass({ target_language: 'en' }),
        // Few hard Italian words have both an example and a second source.
        ...everyLevel({}).slice(0, 2),
        { difficulty: 'any' },
        { pos: 'verb', difficulty: 'any' },
      ],
    ],
    ['gender', everyLevel({})],
    ['plural', everyLevel({})],
    ['conjugation', everyLevel({ pos: 'verb' })],
    ['parts', [...everyLevel({}), ...everyLevel(TO_ENGLISH)]],
  ])('2,000 %s questions are fair', async ([kind, games]) => {
    const questions = await ask(
      game,
      games.map((settings) => ({ ...settings, kind }) as GameSettings),
      2000,
    );
    expect(new Set(questions.map(({ prompt }) => prompt)).size).toBeGreaterThan(kind === 'parts' ? 100 : 800);
  });
});

test('the Italian wordnet plays at every difficulty beside Open English WordNet, without the starter', async () => {
  const game = checkedQuiz(await sharedDataDir('oewn'));
  try {
    await ask(
      game,
      [...everyClass({}), ...everyClass(TO_ENGLISH), ...everyLevel({ target_language: 'en' })],
      600,
    );
  } finally {
    game.close();
  }
});
