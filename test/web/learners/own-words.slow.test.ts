import { expect, test } from 'vitest';
import { ME, smallSite } from '../../support/learners.js';
import { DECKS, ILI, pairs, paste, pastePairs, SWAHILI, start } from './own-decks.js';

const TO_SWAHILI = { target_language: 'sw' };

test('a term is linked only if the lexicons have both of its sides for one concept', async () => {
  const { ann } = await smallSite();
  const rows = [
    ['il cane', 'the dog'],
    ['Libro', 'omasum'],
    ['il libro', 'volume; book (to read)'],
    ['l’oca', 'silly girl'],
    ['i cani', 'dogs'],
    ['vedere', 'to see'],
    ['il caffe', 'café'],
  ];
  const deck = await pastePairs(ann, rows);
  expect(pairs(deck)).toEqual(rows);
  expect(deck.terms.map(({ concept, standsAlone }) => !standsAlone && concept.replace(ILI, ''))).toEqual([
    'i1',
    'i15',
    'i14',
    false,
    false,
    'i5',
    false,
  ]);
  expect(deck.terms[3].concept).toBe(`${deck.iri}#term-4`);
});

test('four terms in a language with no lexicon are played both ways, whatever the filters say', async () => {
  const { ann, openAnother } = await smallSite();
  const { id } = await pastePairs(ann, SWAHILI, 'sw');
  await openAnother();
  for (const [side, languages] of [TO_SWAHILI, { source_language: 'sw', target_language: 'en' }].entries()) {
    const { sessionId, questions } = await start(ann, id, { ...languages, pos: 'adverb', difficulty: 'C2' });
    expect(questions.map(({ prompt }) => prompt).sort()).toEqual(SWAHILI.map((row) => row[1 - side]).sort());
    for (const { questionId, prompt, options } of questions) {
      expect(options.map(({ text }) => text).sort()).toEqual(SWAHILI.map((row) => row[side]).sort());
      const right = SWAHILI.find((row) => row[1 - side] === prompt)![side];
      const selectedOptionId = options.findIndex(({ text }) => text === right);
      const result = await ann.send('POST', '/api/v1/game/answer', {
        sessionId,
        questionId,
        selectedOptionId,
      });
      expect(result.json().isCorrect).toBe(true);
    }
  }
  expect(await start(ann, id, { ...TO_SWAHILI, rounds: 5 })).toMatchObject({ status: 422, available: 4 });
  expect(await start(ann, id)).toMatchObject({ status: 422, languages: ['sw', 'en'] });
});

test('to anyone but its owner, a deck is as unknown as one that was never made', async () => {
  const { app, ann, bob } = await smallSite();
  const { id } = await pastePairs(ann, SWAHILI, 'sw');
  await ann.send('PATCH', `${DECKS}/${id}`, { shared: true });
  await bob.json(ME);
  const never = crypto.randomUUID();
  const refusal = async (deck: string) => JSON.stringify(await start(bob, deck)).replaceAll(deck, '');
  expect(await refusal(id)).toBe(await refusal(never));
  const settings = {
    source_language: 'en',
    ...TO_SWAHILI,
    pos: 'any',
    difficulty: 'any',
    rounds: 4,
    deck: id,
  };
  expect((await ann.send('POST', '/api/v1/rooms', settings)).statusCode).toBe(200);
  expect((await bob.send('POST', '/api/v1/rooms', settings)).statusCode).toBe(422);
  expect(
    (await app.inject({ method: 'POST', url: '/api/v1/game/start', payload: settings })).statusCode,
  ).toBe(422);
  expect((await ann.page(`/play?deck=${id}`)).body).toContain('Lesson');
  for (const path of [`/play?deck=${id}`, '/play?category=own', '/api/v1/decks'])
    expect((await bob.page(path)).body).not.toContain('Lesson');
});

test('a miss becomes a card with the maker’s translation, also for a player who has no such deck', async () => {
  const { ann, bob } = await smallSite();
  const { id } = await pastePairs(ann, SWAHILI, 'sw');
  const { sessionId, questions } = await start(ann, id, TO_SWAHILI);
  const { questionId, options } = questions.find(({ prompt }) => prompt === 'thank you: very much');
  const selectedOptionId = options.findIndex(({ text }) => text === 'meza');
  await bob.json(ME);
  const result = await bob.send('POST', '/api/v1/game/answer', { sessionId, questionId, selectedOptionId });
  expect(result.json().lesson.text).toBe('meza means table');
  const pair = 'source_language=en&target_language=sw';
  const [card, ...others] = await bob.queue('', pair);
  expect([card, others]).toMatchObject([
    { front: 'thank you: very much', back: 'asante sana', standsAlone: true },
    [],
  ]);
  expect((await bob.review(card.cardId, 4)).json()).toMatchObject({ repetitions: 1 });
  expect((await ann.queue(`&deck=${id}`, pair)).map(({ cardId }) => cardId)).toContain(card.cardId);
});

test('cards keep the maker’s words, definition and example, and outlive the deck', async () => {
  const { ann } = await smallSite();
  const long = 'долгое объяснение, '.repeat(90).trim();
  const { id } = await pastePairs(ann, [
    ['word', 'translation', 'definition', 'example'],
    ['il cane', 'doggy, dog', '', 'Il cane dorme.'],
    ['l’oca', 'silly girl', 'said unkindly', ''],
    ['boh', long, '', ''],
  ]);
  const cards = (await ann.json(`/api/v1/reviews/pack?source_language=en&target_language=it&deck=${id}`))
    .cards;
  expect(cards).toMatchObject([
    { front: 'doggy, dog', back: 'il cane', ili: 'i1', example: { text: 'Il cane dorme.', language: 'it' } },
    { front: 'silly girl', back: 'l’oca', ili: null, definition: { text: 'said unkindly' } },
    { front: long, back: 'boh' },
  ]);
  for (const { cardId } of cards)
    expect((await ann.review(cardId, 4, '2030-01-01T00:00:00Z')).statusCode).toBe(200);
  expect(await ann.queue()).toContainEqual(expect.objectContaining({ front: long }));
  await ann.send('DELETE', `${DECKS}/${id}`);
  expect(await ann.queue()).toContainEqual(
    expect.objectContaining({ front: 'doggy, dog', back: 'il cane', ili: 'i1' }),
  );
});

test('a list without translations is played through its concepts', async () => {
  const { ann } = await smallSite();
  const { id } = await paste(ann, 'cane\noca\nvedere\nessere', 'Plain', 'it');
  const { questions } = await start(ann, id);
  expect(questions.map(({ prompt }) => prompt).sort()).toEqual(['be', 'dog', 'goose', 'see']);
});

test('lists are kept as people write them', async () => {
  const { ann } = await smallSite({ settings: { decksPerLearner: 20 } });
  const read = async (text: string, language = 'es') =>
    pairs(await pastePairs(ann, text, language)).join('|');
  expect(await read('el banco - bench')).toBe('el banco,bench');
  expect(await read('la palabra\tword\nla frase\tsentence')).toBe('la palabra,word|la frase,sentence');
  expect(await read('English;Spanish\nbench;el banco')).toBe('el banco,bench');
  expect(await read('Me llamo Ana. - I am Ana.\nTengo frío. - I am cold.')).toBe(
    'Me llamo Ana.,I am Ana.|Tengo frío.,I am cold.',
  );
  expect(
    await read('el banco - bench, seat\nla mesa - table\ndi "sí" - say "yes"\nbueno, buena - good'),
  ).toBe('el banco,bench, seat|la mesa,table|di "sí",say "yes"|bueno, buena,good');
  expect(await read('dog,cane\ngoose,oca\nbook,libro', 'it')).toBe('cane,dog|oca,goose|libro,book');
  const { terms } = await pastePairs(
    ann,
    'el gato\tcat\tMi gato duerme.\nla vaca\tcow\tEsa vaca come.',
    'es',
  );
  expect(terms[0].example).toBe('Mi gato duerme.');
  expect((await pastePairs(ann, '猫 (māo)\tcat\n狗 (gǒu)\tdog', 'zh')).terms[0]).toMatchObject({
    word: '猫',
    reading: 'māo',
  });
  expect(await pastePairs(ann, 'uno\tone\n\ttwo\ntres\tthree', 'es')).toMatchObject({ status: 422, row: 2 });
});

test('the limits on terms and on size hold for a list with translations', async () => {
  const { ann } = await smallSite({ settings: { deckMaxTerms: 3, deckUploadLimit: 2000 } });
  const refusal = (flag: string) => ({ status: 413, detail: expect.stringContaining(flag) });
  expect(await pastePairs(ann, SWAHILI, 'sw')).toMatchObject(refusal('--deck-max-terms'));
  expect(await pastePairs(ann, 'a\tb\n'.repeat(501), 'sw')).toMatchObject(refusal('--deck-upload-limit'));
  const { id } = await pastePairs(ann, SWAHILI.slice(1), 'sw');
  const terms = ['a', 'b'].map((word) => ({ word, translation: 'x'.repeat(1500) }));
  expect((await ann.send('PATCH', `${DECKS}/${id}`, { terms })).json()).toMatchObject(
    refusal('--deck-upload-limit'),
  );
});

test('her readings are shown on options and cards', async () => {
  const { ann } = await smallSite();
  const { id } = await pastePairs(ann, '猫 (māo)\tcat\n狗 (gǒu)\tdog\n马 (mǎ)\thorse\n鱼 (yú)\tfish', 'zh');
  const { questions } = await start(ann, id, { target_language: 'zh' });
  expect(questions[0].options).toContainEqual(expect.objectContaining({ text: '狗', reading: 'gǒu' }));
  const [card] = await ann.queue(`&deck=${id}`, 'source_language=en&target_language=zh');
  expect(card).toMatchObject({ back: '猫', reading: 'māo' });
});
