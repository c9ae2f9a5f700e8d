import { afterAll, beforeAll, expect, test } from 'vitest';
import { facesOf } from '../../../src/learners/reviews/faces.js';
import type { Flashcard } from '../../../src/learners/reviews/flashcard.js';
import { fold } from '../../../src/rdf/folding.js';
import type { App } from '../../../src/web/context.js';
import { testApp } from '../../support/app.js';
import { DAY, type Visitor, visitor } from '../../support/learners.js';
import { sharedDataDir } from '../../support/stores.js';

let app: App;
beforeAll(async () => {
  app = await testApp(await sharedDataDir());
});
afterAll(() => app.close());

const packOf = async (
  who: Visitor,
  source: string,
  target: string,
  deck = 'starter-1',
): Promise<Flashcard[]> =>
  (await who.json(`/api/v1/reviews/pack?source_language=${source}&target_language=${target}&deck=${deck}`))
    .cards;
const wordsOf = (text: string) =>
  ` ${fold(text)
    .split(/[^\p{L}]+/u)
    .join(' ')} `;

test('a noun has its article, plural, picture, plain gloss and example, and bare words on both sides', async () => {
  const cards = await packOf(visitor(app), 'es', 'de');
  expect(cards.find(({ front }) => front === 'perro')).toMatchObject({
    back: 'Hund',
    noun: { withArticle: 'der Hund', plurals: [{ withArticle: 'die Hunde' }] },
    picture: expect.stringMatching(/🐕|🐶/u),
    gloss: { language: 'es' },
    example: {
      language: 'de',
      pieces: { 1: expect.stringMatching(/^Hund/) },
      translation: { language: 'es' },
    },
  });
});

test.each([
  ['es', 'fr', 'starter-1'],
  ['it', 'it', 'starter-1'],
  ['it', 'en', 'en-core-3000'],
])(
  'from %s to %s, no card of %s speaks a third language or shows its answer first',
  async (source, target, deck) => {
    const cards = await packOf(visitor(app), source, target, deck);
    expect(cards.length).toBeGreaterThan(50);
    const faults = cards.filter((card) => {
      const texts = [card.definition, card.gloss, card.simple, card.example, card.example?.translation];
      if (texts.some((text) => text && ![source, target].includes(text.language))) return true;
      return [false, true].some((simple) => {
        const { question, hint } = facesOf(card, { source, target }, { simple, reversed: source === target });
        const [shown, hidden] = source === target ? [question, card.front] : [hint, card.back];
        return shown && wordsOf(shown.text).includes(wordsOf(hidden));
      });
    });
    expect(faults).toEqual([]);
  },
);

test('a greeting, which has no ILI id, is a card like any other', async () => {
  const ann = visitor(app);
  const hello = (await packOf(ann, 'it', 'es')).find(({ front }) => front === 'ciao')!;
  expect(hello).toMatchObject({ back: 'hola', ili: null, pos: 'other', gloss: { language: 'it' } });
  expect((await ann.page(new URL(hello.concept).pathname)).statusCode).toBe(200);
  await ann.review(hello.cardId, 4, Date.now() - 2 * DAY);
  const [due] = await ann.queue('', 'source_language=it&target_language=es');
  expect(due).toMatchObject({ cardId: hello.cardId, front: 'ciao', mastery: 'learning' });
});

test('a greeting that is missed in a game is the card that its deck has', async () => {
  const ann = visitor(app);
  const ofDeck = (await packOf(ann, 'it', 'es', 'topic-greetings')).map(({ cardId }) => cardId);
  const settings = {
    source_language: 'it',
    target_language: 'es',
    topic: 'greetings',
    pos: 'any',
    difficulty: 'any',
  };
  const { sessionId, questions } = (
    await ann.send('POST', '/api/v1/game/start', { ...settings, rounds: 12 })
  ).json();
  for (const { questionId } of questions)
    await ann.send('POST', '/api/v1/game/answer', { sessionId, questionId, selectedOptionId: 0 });
  const { cards } = await ann.json('/api/v1/reviews/cards?source_language=it&target_language=es');
  expect(cards.filter(({ pos }: Flashcard) => pos === 'other')).not.toEqual([]);
  expect(ofDeck).toEqual(expect.arrayContaining(cards.map(({ cardId }: Flashcard) => cardId)));
});
