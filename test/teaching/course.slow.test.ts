import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { COURSE_LANGUAGES, readStarterRows, readStarterTexts } from '../../src/formats/starter.js';
import { fold } from '../../src/rdf/folding.js';
import { wrongOptions } from '../support/fairness/asked.js';
import { checkedQuiz, EASY_NOUNS } from '../support/game.js';
import { sharedDataDir } from '../support/stores.js';

describe('the data', () => {
  const [rows, textOf] = [readStarterRows(), readStarterTexts()];
  const texts = rows.flatMap(({ synset, words }) =>
    COURSE_LANGUAGES.map((language) => ({
      synset,
      language,
      word: words[language].lemma,
      gloss: '',
      example: '',
      ...textOf(synset, language),
    })),
  );
  const wordsIn = (text: string) =>
    ` ${fold(text)
      .replace(/[^\p{L}]+/gu, ' ')
      .trim()} `;

  test('has 2,500 concepts, with what a first lesson needs', () => {
    expect(new Set(rows.map(({ concept }) => concept)).size).toBe(rows.length);
    expect(rows.length).toBeGreaterThanOrEqual(2500);
    expect(rows.map(({ words }) => words.en.lemma)).toEqual(
      expect.arrayContaining(['hello', 'please', 'she', 'why', 'seventeen', 'Wednesday', 'August']),
    );
  });

  test('a gloss has at most twelve words, and never its own word', () => {
    const isFaulty = ({ gloss, word }: (typeof texts)[number]) =>
      gloss === '' ||
      gloss.split(' ').length > 12 ||
      (word.length > 2 && wordsIn(gloss).includes(wordsIn(word)));
    expect(texts.filter(isFaulty)).toEqual([]);
  });

  test('no two concepts have one gloss', () => {
    const seen = new Set<string>();
    expect(
      texts.filter(({ language, gloss }) => seen.size === seen.add(`${language} ${gloss}`).size),
    ).toEqual([]);
  });

  test('an example marks its word', () => {
    expect(texts.filter(({ example }) => !/^([^[\]]*\[[^[\]]+\])+[^[\]]*$/.test(example))).toEqual([]);
  });

  test('300 concepts have an emoji, each its own', () => {
    const pictures = rows.flatMap(({ picture }) => picture || []);
    expect(pictures.length).toBeGreaterThanOrEqual(300);
    expect(new Set(pictures).size).toBe(pictures.length);
    // biome-ignore lint/complexity/useRegexLiterals: the compiler's target has no literal with the flag `v`
    const emoji = new RegExp('^\\p{RGI_Emoji}$', 'v');
    expect(pictures.filter((picture) => !emoji.test(picture))).toEqual([]);
  });
});

describe('the game', () => {
  let game: ReturnType<typeof checkedQuiz>;
  beforeAll(async () => {
    game = checkedQuiz(await sharedDataDir());
  });
  afterEach(() => expect(game.faults()).toEqual([]));
  afterAll(() => game.close());

  const PAIRS = ['en it', 'it es', 'es fr', 'fr de', 'de en'].map((pair) => {
    const [source_language = '', target_language = ''] = pair.split(' ');
    return { source_language, target_language };
  });

  test.for(PAIRS)('from $source_language to $target_language, a gap has its translation', async (pair) => {
    for (const pos of ['noun', 'verb', 'adjective'] as const)
      await game.play({ ...pair, pos, kind: 'cloze' });
    const questions = await game.quiz.buildQuestions({ ...EASY_NOUNS, ...pair, kind: 'cloze', rounds: 20 });
    const translated = questions.filter(
      ({ word }) => word?.example?.translation?.language === pair.source_language,
    );
    expect(translated.length).toBeGreaterThanOrEqual(18);
    for (const { prompt, word } of translated)
      expect(prompt.text).toBe(word!.example!.pieces.with(1, '____').join(''));
    expect(questions.flatMap(({ options }) => options).filter(({ article }) => article)).toEqual([]);
  });

  test.for(PAIRS)(
    'from $source_language to $target_language, pictures and listening are fair',
    async (pair) => {
      for (const kind of ['picture', 'listening'] as const)
        expect(await game.play({ ...pair, kind, rounds: 20 })).toHaveLength(20);
    },
  );

  test("a gloss is in the learner's language, and a noun comes whole", async () => {
    const pair = { source_language: 'es', target_language: 'de' };
    const questions = await game.quiz.buildQuestions({ ...EASY_NOUNS, ...pair, topic: 'animals' });
    expect(new Set(questions.flatMap(({ gloss }) => gloss?.language ?? []))).toEqual(new Set(['es']));
    for (const { options, word } of questions) {
      expect(options.map(({ article }) => article).join(' ')).toMatch(/^(d(er|ie|as) ?){4}$/);
      expect(word).toMatchObject({ example: { language: 'de', translation: { language: 'es' } } });
    }
  });

  test.for(['greetings', 'small-words', 'numbers'])('%s are asked among their own kind', async (topic) => {
    const pos = topic === 'numbers' ? 'adjective' : 'any';
    const italian = readStarterRows().flatMap((row) =>
      row.topic === topic || (pos === 'any' && row.pos === 'x') ? row.words.it.lemma : [],
    );
    const questions = await game.play({ topic, pos, rounds: 5 });
    expect(italian).toEqual(expect.arrayContaining(questions.flatMap(wrongOptions)));
  });
});
