import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { alternativesIn } from '../../src/decks/own/wording.js';
import { seededRandom } from '../../src/quiz/dealing/random.js';
import type { Kind } from '../../src/quiz/kinds/registry.js';
import { buildOwnQuestions } from '../../src/quiz/own-decks/questions.js';
import { pointsFor, type Question } from '../../src/quiz/question.js';
import { Quiz } from '../../src/quiz/quiz.js';
import { ENGLISH, install } from '../support/decks.js';
import { openStore } from '../support/stores.js';

type Row = [word: string, meaning: string, more?: object];

const store = openStore();
await install(store, ENGLISH);
const quiz = new Quiz(store);
afterAll(() => {
  quiz.close();
  store.close();
});

/** Deals from English into Dutch, which has no lexicon here, so every option is the deck's own. */
function deal(rows: Row[], kind: Kind = 'translation', { seed = 1, rounds = 50 } = {}) {
  const items = rows.map(([word, meaning, more], at) => ({
    word,
    meaning,
    isOwn: true,
    concept: undefined,
    key: `#${at}`,
    ...more,
  }));
  const options = { random: seededRandom(seed), leastRounds: 0 };
  return buildOwnQuestions(quiz, { source: 'en', target: 'nl', items }, { kind, rounds }, options);
}

const textsOf = ({ options }: Question) => options.map(({ text }) => text);
const nameOf = (number: number) =>
  number.toString(26).replace(/./g, (digit) => 'abcdefghijklmnopqrstuvwxyz'[Number.parseInt(digit, 26)]!);

const WRITINGS = [
  (words: string[]) => words.join(', '),
  (words: string[]) => words.map((word) => `the ${word}`).join('; '),
  (words: string[]) => `${words.join(' / ').toUpperCase()} (old)`,
  (words: string[]) => words.join('/'),
];

test('terms that share an alternative never meet, and the others are all asked', async () => {
  const term = fc.record({
    senses: fc.uniqueArray(fc.nat(24), { minLength: 1, maxLength: 2 }),
    writing: fc.nat(3),
  });
  const kinds = fc.constantFrom<Kind>('translation', 'listening');
  await fc.assert(
    fc.asyncProperty(
      fc.array(term, { minLength: 4, maxLength: 24, size: 'max' }),
      kinds,
      fc.nat(),
      async (terms, kind, seed) => {
        const rows = terms.map(
          ({ senses, writing }, at): Row => [
            `het woord${nameOf(at)}r${nameOf(at)}`,
            WRITINGS[writing]!(senses.map((sense) => `sense${nameOf(sense)}`)),
          ],
        );
        const questions = await deal(rows, kind, { seed });
        for (const question of questions) {
          const met = question.options.map(({ text, lesson = question.lesson }) => {
            const at = rows.findIndex(([word]) => word === lesson.word.text);
            expect(text).toBe(rows[at]![kind === 'listening' ? 1 : 0]);
            return terms[at]!.senses;
          });
          expect([met.length, new Set(met.flat()).size]).toEqual([4, met.flat().length]);
          const { word, meaning } = question.ownTerm!;
          expect([question.prompt.text, textsOf(question)[question.correct[0]!]].sort()).toEqual(
            [word, meaning].sort(),
          );
        }
        const prompts = questions.map(({ prompt }) => prompt.text);
        expect(new Set(prompts).size).toBe(prompts.length);
        const senses = terms.flatMap(({ senses }) => senses);
        const alone = rows.filter((_, at) =>
          terms[at]!.senses.every((one) => senses.indexOf(one) === senses.lastIndexOf(one)),
        );
        if (kind === 'translation' && alone.length >= 4)
          expect(prompts).toEqual(expect.arrayContaining(alone.map((row) => row[1])));
      },
    ),
    { seed: 17, numRuns: 60 },
  );
});

test('articles, capitals, marks, place and length say nothing, and a large deck repeats no distractor', async () => {
  const shapes = [
    (word: string) => `de ${word}`,
    (word: string) => word,
    (word: string) => `W${word}`,
    (word: string) => `${word}?`,
  ];
  const rows = Array.from(
    { length: 160 },
    (_, at): Row => [
      shapes[at % 4]!(`${nameOf(at + 26)}${'o'.repeat(2 + ((at >> 2) % 10))}`),
      `meaning${nameOf(at)}`,
    ],
  );
  const shapeOf = (text: string) => rows.findIndex(([word]) => word === text) % 4;
  const hits = { first: 0, longest: 0, shortest: 0 };
  for (let seed = 0; seed < 40; seed++) {
    const questions = await deal(rows, 'translation', { seed, rounds: 10 });
    const wrong = questions.flatMap((question) => textsOf(question).toSpliced(question.correct[0]!, 1));
    expect(new Set(wrong).size).toBe(30);
    for (const question of questions) {
      const texts = textsOf(question);
      expect(new Set(texts.map(shapeOf)).size).toBe(1);
      const lengths = texts.map(({ length }) => length);
      const chance = (length: number) =>
        lengths[question.correct[0]!] === length ? 1 / lengths.filter((one) => one === length).length : 0;
      hits.first += Number(question.correct[0] === 0);
      hits.longest += chance(Math.max(...lengths));
      hits.shortest += chance(Math.min(...lengths));
    }
  }
  for (const count of Object.values(hits)) expect(Math.abs(count / 400 - 0.25)).toBeLessThan(0.08);
});

const FOUR: Row[] = [
  ['de tafel', 'table'],
  ['het huis', 'house'],
  ['de één', 'the one'],
  ['de maan', 'moon'],
];

test('synonyms that only a lexicon of the translations knows never meet', async () => {
  const questions = await deal([...FOUR, ['de hond', 'dog'], ['de schurk', 'scoundrel']]);
  expect(questions).toHaveLength(6);
  for (const question of questions)
    expect(textsOf(question)).not.toEqual(expect.arrayContaining(['de hond', 'de schurk']));
});

test('homophones do not meet when they are heard', async () => {
  const questions = await deal(
    [...FOUR, ['de wei', 'meadow'], ['wij', 'we'], ['hart', 'heart'], ['hard', 'loud']],
    'listening',
  );
  expect(textsOf(questions.find(({ prompt }) => prompt.text === 'hart')!)).not.toContain('loud');
});

test.each([
  ['bench', 'de bank', 1],
  ['bench', 'Bank', 1],
  ['bench', 'het bankje', 1],
  ['bench', 'de zetel', 1],
  ['bench', 'een bank', 1],
  ['bench', 'het bank', 0],
  ['to be (always)', 'zijn', 1],
  ['to be (always)', 'staan', 0],
  ['yes, please', 'ja graag', 1],
  ['yes, please', 'ja', 0],
])('for %s, typing "%s" gives %i', async (prompt, typed, points) => {
  const rows: Row[] = [
    ['de bank, het bankje', 'bench'],
    ['de zetel', 'seat; bench'],
    ['zijn', 'to be (always)'],
    ['staan', 'to be (somewhere)'],
    ['ja, graag', 'yes, please'],
  ];
  const question = (await deal(rows, 'typing')).find((one) => one.prompt.text === prompt)!;
  expect(pointsFor(question, { typed: [typed] })).toBe(points);
});

test('a mixed game has each word chosen and then typed, with keys for the deck’s accents', async () => {
  const questions = await deal(FOUR, 'mixed');
  expect(questions.map(({ kind }) => kind[1]).join('')).toBe('rrrryyyy');
  expect(questions.slice(4).map(({ typing }) => typing?.keys)).toEqual(['é', 'é', 'é', 'é']);
});

test('her examples make gaps and her definitions prompts, unless they show the word', async () => {
  const more = [
    ['De tafel is groot.', 'furniture to eat at'],
    ['Ons huis (nieuw) is wit.', 'huis is where you live'],
    ['Eén is de één, de één!'],
    ['Twee manen.'],
  ].map(([example, definition]) => ({
    example: { text: example, language: 'nl' },
    definition: definition && { text: definition, language: 'en' },
  }));
  const rows = FOUR.map(([word, meaning], at): Row => [word, meaning, more[at]]);
  const gaps = (await deal(rows, 'cloze')).map((one) => [
    one.prompt.text,
    one.gloss?.text,
    textsOf(one).sort().join(),
  ]);
  expect(gaps.sort()).toEqual([
    ['Ons ____ (nieuw) is wit.', 'house', 'huis,maan,tafel,één'],
    ['____ is groot.', 'table', 'de maan,de tafel,de één,het huis'],
  ]);
  expect((await deal(rows, 'definition')).map(({ prompt }) => prompt.text)).toEqual(['furniture to eat at']);
});

test.each([
  ['bench (in a park), seat', 'en', ['bench', 'seat']],
  ['bello/a', 'it', ['bello']],
  ['el/la estudiante', 'es', ['el/la estudiante']],
  ['der Tisch, -e', 'de', ['der Tisch']],
  ['coche/carro', 'es', ['coche', 'carro']],
  ['¿Sí, señor?', 'es', ['¿Sí, señor?']],
  ['(sich)', 'de', ['(sich)']],
])('the alternatives in %s', (text, language, expected) => {
  expect(alternativesIn(text, language)).toEqual(expected);
});
