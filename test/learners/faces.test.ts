import { expect, test } from 'vitest';
import { type FacedCard, facesOf, genderKeys } from '../../src/learners/reviews/faces.js';

const [en, it] = ['en', 'it'].map((language) => (text: string) => ({ text, language })) as [Say, Say];
type Say = (text: string) => { text: string; language: string };

const EN_IT = { source: 'en', target: 'it' };
const REVERSED = { simple: false, reversed: true };
const noun = {
  text: 'acqua',
  article: "l'",
  withArticle: "l'acqua",
  genders: ['feminine'],
  hidesGender: true,
  plurals: [],
  isPluralOnly: false,
};
const water: FacedCard = {
  front: 'water',
  back: 'acqua',
  noun,
  definition: en('a binary compound'),
  gloss: en('what you drink'),
  simple: { lead: 'a kind of', ...en('liquid') },
  example: null,
};

test('a noun is learnt with its article, unless its maker wrote one', () => {
  expect(facesOf(water, EN_IT)).toMatchObject({ answer: it("l'acqua"), hint: water.gloss });
  expect(facesOf({ ...water, back: "un'acqua" }, EN_IT).answer.text).toBe("un'acqua");
});

test('the gender is named only where the article hides it', () => {
  expect(genderKeys(water)).toEqual(['grammar.gender.short.feminine']);
  expect(genderKeys({ noun: { ...noun, hidesGender: false } })).toEqual([]);
});

test.each([
  ['holds the word', en('the Romans called it acqua')],
  ['is in the language being learnt', it('quello che bevi')],
])('a gloss that %s waits for the answer, and a broader word stands beside the question', (_, gloss) => {
  const card = { ...water, gloss, definition: null };
  expect(facesOf(card, EN_IT)).toMatchObject({ hint: en('liquid'), note: gloss });
});

test('turned round, nothing stands beside the word', () => {
  expect(facesOf(water, EN_IT, REVERSED)).toMatchObject({
    question: it("l'acqua"),
    hint: null,
    isWordAsked: false,
  });
});

test('a definition that is the question does not show its word', () => {
  const definition = en('a machine that prints; printers jam');
  const card = { front: 'printer', back: definition.text, definition, simple: null, example: null };
  const pair = { source: 'en', target: 'en' };
  expect(facesOf(card, pair, REVERSED).question.text).toBe('a machine that …; … jam');
  expect(facesOf(card, pair).answer.text).toBe(definition.text);
});

test('a definition in a third language, which an old pack may hold, gives way to a broader word', () => {
  const card = { ...water, gloss: undefined, simple: { lead: 'a kind of', text: 'líquido', language: 'es' } };
  expect(facesOf(card, { source: 'es', target: 'it' })).toMatchObject({
    hint: card.simple,
    note: card.simple,
  });
});
