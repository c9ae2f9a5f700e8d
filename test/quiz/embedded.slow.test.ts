import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import type { Material, Pair } from '../../src/quiz/dealing/question-pool.js';
import { BANDS } from '../../src/quiz/difficulty.js';
import { gender } from '../../src/quiz/kinds/gender.js';
import { wordClassKey } from '../../src/teaching/vocabulary/word-class.js';
import { type Asked, wrongOptions } from '../support/fairness/asked.js';
import { findBiases } from '../support/fairness/checker.js';
import { checkedQuiz } from '../support/game.js';
import { sharedDataDir } from '../support/stores.js';

let game: ReturnType<typeof checkedQuiz>;
beforeAll(async () => {
  game = checkedQuiz(await sharedDataDir());
});
afterEach(() => expect(game.faults()).toEqual([]));
afterAll(() => game.close());

const keysOf = (questions: Asked[]) => questions.map(({ options, correct }) => options[correct[0]!]!);

test('every difficulty plays for nouns, verbs and adjectives in all five languages', async () => {
  const questions: Asked[] = [];
  for (const [source_language, target_language] of [
    ['en', 'it'],
    ['it', 'es'],
    ['es', 'fr'],
    ['fr', 'de'],
    ['de', 'en'],
  ]) {
    for (const pos of ['noun', 'verb', 'adjective'] as const) {
      for (const difficulty of BANDS)
        questions.push(...(await game.play({ source_language, target_language, pos, difficulty })));
    }
  }
  expect(questions).toHaveLength(450);
  expect(findBiases(questions)).toEqual([]);
});

test.for(['definition', 'cloze', 'gender', 'plural', 'conjugation', 'parts'] as const)(
  '%s plays at every difficulty',
  async (kind) => {
    const languages = kind === 'cloze' ? { source_language: 'it', target_language: 'en' } : {};
    for (const difficulty of BANDS) {
      const questions = await game.play({
        kind,
        difficulty,
        pos: kind === 'conjugation' ? 'verb' : 'noun',
        ...languages,
      });
      const options =
        { gender: 2, parts: { easy: 6, intermediate: 10, hard: 14 }[difficulty] }[kind as string] ?? 4;
      expect(questions.map((question) => question.options.length)).toEqual(Array(10).fill(options));
    }
  },
);

test('a level filters the word being learnt, and random distractors share it', async () => {
  const { dictionary } = game;
  const words = (await game.play({ difficulty: 'A2', rounds: 20 })).flatMap(({ options }) => options);
  const nouns = words
    .flatMap((word) => dictionary.entries(word, 'it'))
    .filter((entry) => dictionary.partOfSpeech(entry) === 'noun');
  expect(new Set(dictionary.texts(nouns, 'lg:cefrLevel'))).toEqual(new Set(['A2']));
});

test('random distractors never leave the difficulty, even when it runs out of words', async () => {
  const settings = { pos: 'adverb', difficulty: 'C1', rounds: 50 } as const;
  const words = (await game.play({ ...settings, distractors: 'random' }, 0)).flatMap(
    ({ options }) => options,
  );
  const adverbs = await game.quiz.pools.words('it', 'adverb');
  expect(new Set(words.map((word) => adverbs.sensesOf(word)[0]!.level))).toEqual(new Set(['C1']));
  expect((await game.play({ ...settings, distractors: 'close' }, 0)).length).toBeGreaterThan(
    words.length / 4,
  );
});

test.for(['plural', 'conjugation'] as const)('no blind guess finds the key of a %s', async (kind) => {
  const questions: Asked[] = [];
  while (questions.length < 600) {
    questions.push(...(await game.play({ kind, pos: 'any', difficulty: 'any', rounds: 50 })));
  }
  expect(findBiases(questions)).toEqual([]);
});

test.for(['es', 'fr', 'de'])('grammar plays fairly in %s, at every difficulty', async (target_language) => {
  for (const kind of ['gender', 'plural', 'conjugation'] as const) {
    const questions: Asked[] = [];
    for (const difficulty of [...BANDS, ...Array<'any'>(4).fill('any')])
      questions.push(...(await game.play({ kind, target_language, pos: 'any', difficulty, rounds: 40 })));
    expect(questions).toHaveLength(280);
    if (kind !== 'gender') expect(findBiases(questions), kind).toEqual([]);
  }
});

test.for([
  ['es', 'cometa capital estudiante mar tijeras enero'],
  ['fr', 'tour livre élève après-midi ciseaux'],
  ['de', 'See Leiter Joghurt Leute'],
  ['it', 'fine nipote cantante'],
] as const)('in %s, the gender of %s is never asked', async ([target, words]) => {
  const { pools } = game.quiz;
  const pairs = (await pools.words(target, 'noun')).words.map((answer) => ({ answer, prompt: undefined }));
  const lemmas = (all: readonly Pair[]) => all.map(({ answer }) => answer.text);
  const asked = await gender.deal({ pools, target, pairs } as unknown as Material);
  expect(lemmas(pairs)).toEqual(expect.arrayContaining(words.split(' ')));
  expect(lemmas(asked.pairs).filter((text) => words.split(' ').includes(text))).toEqual([]);
  expect(asked.pairs.length).toBeGreaterThan(1000);
});

test.for([
  ['plural', /[aeis]$/],
  ['conjugation', /([aeioàò]|[aei]s)$/],
] as const)('a wrong %s ends as a learner might end it', async ([kind, ending]) => {
  const questions = await game.play({ kind, pos: 'any', difficulty: 'any', rounds: 50 });
  const wrong = questions.flatMap(wrongOptions);
  expect(wrong.filter((form) => !ending.test(form))).toEqual([]);
});

test('a plural that does not change is asked too', async () => {
  const asked: string[] = [];
  for (const difficulty of BANDS)
    for (let turn = 0; turn < 4; turn++)
      asked.push(...keysOf(await game.play({ kind: 'plural', difficulty, rounds: 50 })));
  expect(asked).toContainEqual(expect.stringMatching(/tà$/));
});

test('words that translate themselves are seldom asked', async () => {
  const questions = await game.play({ difficulty: 'intermediate', rounds: 50 });
  const keys = keysOf(questions);
  expect(
    questions.filter(({ prompt }, at) => prompt.slice(0, 5) === keys[at]!.slice(0, 5)).length,
  ).toBeLessThan(5);
});

test('close distractors come from the same corner of the taxonomy, and random ones past easy do not', async () => {
  const { dictionary } = game;
  const fieldsOf = (word: string) =>
    dictionary.texts(dictionary.meanings(dictionary.entries(word, 'it')), 'wn:lexfile');
  const shareInField = async (distractors: 'close' | 'random') => {
    const questions = await game.play({ distractors, difficulty: 'intermediate', rounds: 30 });
    const alike = questions.flatMap(({ options }, at) =>
      options.filter((option) => fieldsOf(option).includes(fieldsOf(keysOf(questions)[at]!)[0]!)),
    );
    return (alike.length - questions.length) / (3 * questions.length);
  };
  expect(await shareInField('close')).toBeGreaterThan(0.6);
  expect(await shareInField('random')).toBeLessThan(0.3);
});

test('on easy, the wrong options are of the topic of the right one', async () => {
  const { dictionary } = game;
  const topicsOf = (word: string) =>
    dictionary.texts(dictionary.meanings(dictionary.entries(word, 'it')), 'wn:ili', 'lg:topic');
  const questions = await game.play({ rounds: 30 });
  const inTopic = questions.flatMap((question, at) =>
    wrongOptions(question).filter((option) =>
      topicsOf(option).some((topic) => topicsOf(keysOf(questions)[at]!).includes(topic)),
    ),
  );
  expect(inTopic.length / (3 * questions.length)).toBeGreaterThan(0.75);
});

test('a topic and a deck narrow the words that are asked', async () => {
  const { dictionary } = game;
  for (const { concept } of await game.play({ topic: 'animals', difficulty: 'any' })) {
    expect(dictionary.texts(dictionary.id(concept), 'wn:ili', 'lg:topic')).toContain('animals');
  }
  const listed = dictionary.texts(dictionary.id('/deck/it-core-1000'), 'skos:member', 'lg:word');
  expect(listed).toEqual(
    expect.arrayContaining(keysOf(await game.play({ deck: 'it-core-1000', pos: 'any', difficulty: 'any' }))),
  );
});

test.for([
  ['adjective', 'de', 'schwer', 'difficile', true],
  ['adjective', 'de', 'leicht', 'facile', true],
  ['adjective', 'en', 'hard', 'difficile', true],
  ['adverb', 'fr', 'encore', 'di nuovo', true],
  ['adverb', 'en', 'soon', 'presto', true],
  ['verb', 'en', 'cry', 'gridare', true],
  ['noun', 'en', 'lettuce', 'insalata', true],
  ['adjective', 'de', 'schwer', 'rosso', false],
] as const)(
  'the %s of %s "%s" and Italian "%s" are kept apart: %s',
  async ([pos, source, text, other, isVetoed]) => {
    const { pools } = game.quiz;
    const italian = await pools.words('it', pos);
    const prompt = (await pools.words(source, pos))
      .sensesOf(text)
      .find(({ concept }) => italian.wordFor(concept))!;
    expect(
      pools.fairness.vetoFor(italian.wordFor(prompt.concept)!, prompt)(italian.sensesOf(other)[0]!, {
        tie: 'part of speech',
        term: wordClassKey(pos),
        words: [],
      }),
    ).toBe(isVetoed);
  },
);
