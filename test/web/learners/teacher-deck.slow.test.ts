import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { packagePath } from '../../../src/base/package.js';
import { testApp } from '../../support/app.js';
import { visitor } from '../../support/learners.js';
import { sharedDataDir } from '../../support/stores.js';
import { ILI, pairs, paste, pastePairs, start } from './own-decks.js';

const PASTE = readFileSync(
  packagePath('test', 'support', 'fixtures', 'word-lists', 'teacher-paste.tsv'),
  'utf8',
);
const BENCH = `${ILI}i50698`;

const app = await testApp(await sharedDataDir());
afterAll(() => app.close());
const teacher = visitor(app);

const textsOf = ({ options }: { options: { text: string }[] }) => options.map(({ text }) => text);

test('a teacher’s paste gives her seven terms, and each is asked among her own words', async () => {
  const deck = await pastePairs(teacher, PASTE, 'es');
  const rows = PASTE.trim()
    .split('\n')
    .map((line) => line.split('\t'));
  expect(pairs(deck)).toEqual(rows);
  expect([deck.terms[1].concept, deck.terms[6].standsAlone]).toEqual([BENCH, true]);
  const { questions } = await start(teacher, deck.id, { target_language: 'es', rounds: 7 });
  expect(questions.map(({ prompt }) => prompt).sort()).toEqual(rows.map((row) => row[1]).sort());
  expect(rows.map(([word]) => word)).toEqual(expect.arrayContaining(questions.flatMap(textsOf)));
  expect(textsOf(questions.find(({ prompt }) => prompt === 'bench')).sort()).toEqual([
    'el banco',
    'la carta',
    'la mesa',
    'la sobremesa',
  ]);
});

test('the lexicon fills in where the deck has too few fair distractors, with the articles that hers have', async () => {
  const { id } = await pastePairs(
    teacher,
    'il cane - dog\nl’animale - animal\nla macchina - car\nl’auto - automobile',
  );
  for (const question of (await start(teacher, id)).questions) {
    const texts = textsOf(question);
    expect(texts).toEqual(Array(4).fill(expect.stringMatching(/^(il |lo |la |l['’]|i |gli |le |il\/la )/)));
    expect(texts).not.toEqual(expect.arrayContaining(['la macchina', 'l’auto']));
    if (question.prompt === 'dog') expect(texts).not.toContain('l’animale');
  }
});

test('linked terms gain grammar, pictures and examples, and a kind that they lack is a clear refusal', async () => {
  const { id } = await pastePairs(
    teacher,
    'il cane - doggy, dog\nil gatto - cat\nla casa - house\nil cavallo - horse\nboh - dunno',
  );
  const ask = async (kind: string) => (await start(teacher, id, { kind })).questions;
  const { questions } = await start(teacher, id, { kind: 'gender' });
  expect(questions.map(({ prompt, gloss }) => `${prompt} ${gloss}`)).toContain('cane doggy, dog');
  expect((await ask('picture')).map(({ prompt }) => prompt)).toEqual(
    Array(4).fill(expect.stringMatching(/\p{Emoji}/u)),
  );
  expect((await ask('cloze')).map(({ prompt }) => prompt)).toEqual(
    Array(4).fill(expect.stringContaining('____')),
  );
  const house = (await ask('cloze')).find(({ gloss }) => gloss === 'house');
  expect(textsOf(house).filter((text) => /cane|gatto|cavallo/.test(text) && !text.startsWith('il '))).toEqual(
    [],
  );
  const { cards } = await teacher.json(
    `/api/v1/reviews/pack?source_language=en&target_language=it&deck=${id}`,
  );
  expect(cards[0]).toMatchObject({
    front: 'doggy, dog',
    back: 'il cane',
    picture: expect.any(String),
    noun: { withArticle: 'il cane', plurals: [{ text: 'cani' }] },
    example: { language: 'it' },
  });
  expect(await start(teacher, id, { kind: 'conjugation' })).toMatchObject({
    status: 422,
    available: 0,
    detail: expect.stringContaining('grammar'),
  });
});

test('a list without translations is played from any installed language', async () => {
  const { id } = await paste(teacher, 'cane\ngatto\ncavalli\nlibro', 'Plain', 'it');
  const { questions } = await start(teacher, id, { source_language: 'fr', pos: 'verb', difficulty: 'hard' });
  expect(questions.map(({ prompt }) => prompt).sort()).toEqual(['chat', 'cheval', 'chien', 'livre']);
});
