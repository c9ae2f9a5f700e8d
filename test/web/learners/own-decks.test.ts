import { expect, test } from 'vitest';
import { describeOwnDeck, readDocument, writeDocument } from '../../../src/learners/decks/document.js';
import { lg } from '../../../src/rdf/vocabulary.js';
import { parseTurtle } from '../../../src/validation/model.js';
import { smallSite } from '../../support/learners.js';
import { BASE } from '../../support/stores.js';
import { DECKS, ILI, paste, upload, words } from './own-decks.js';

test('pasted words become a deck that is corrected, reordered, extended and studied', async () => {
  const { ann } = await smallSite();
  expect((await ann.page('/my/decks')).body).toMatch(/value="it" selected/);
  const deck = await paste(ann, 'dog\ngeese\nxyzzy\nbook\ndog');
  expect([words(deck), deck.missing]).toEqual(['dog:i1 goose:i4 book:i14', ['xyzzy']]);
  const path = `/my/decks/${deck.id}`;
  const now = async () => words(await ann.json(`${DECKS}/${deck.id}`));

  expect((await ann.page(`${path}/terms/1`)).body.match(/(?<=name="sense" value=".*\/)i\d+/g)).toEqual([
    'i1',
    'i2',
    'i3',
  ]);
  const moved = await ann.submit(`${path}/terms/1`, { version: '1', sense: `${ILI}i2 dog`, moveTo: '3' });
  expect([moved.headers.location, await now()]).toEqual([
    `${path}?page=1#term-3`,
    'goose:i4 book:i14 dog:i2',
  ]);
  // A second tap on a stale page would remove another word than the one meant.
  expect((await ann.submit(`${path}/terms/1`, { version: '1', remove: 'true' })).statusCode).toBe(409);
  await ann.submit(`${path}/terms/1`, { version: '2', remove: 'true' });
  await ann.submit(`${path}/words`, { text: 'café\nbook' });
  expect(await now()).toBe('book:i14 dog:i2 café:i9');

  expect(await ann.queue(`&deck=${deck.id}`)).toMatchObject([{ back: 'libro' }, { back: 'caffè' }]);
  expect((await ann.page('/study')).body).toContain(`deck=${deck.id}`);
  await ann.submit(`${path}/delete`);
  expect(await ann.json(DECKS)).toEqual({ decks: [] });
});

test('the shapes and the lexicons judge what a client writes, and a refusal changes nothing', async () => {
  const { ann } = await smallSite();
  const { id } = await paste(ann, 'dog\ngoose');
  const change = async (body: object) => (await ann.send('PATCH', `${DECKS}/${id}`, body)).json();
  expect(await change({ terms: [] })).toMatchObject({
    status: 422,
    detail: expect.stringContaining('at least one term'),
  });
  expect(await change({ terms: [{ word: 'dog', concept: `${ILI}i4` }] })).toMatchObject({ status: 422 });
  expect(await change({ terms: [{ word: 'dog', concept: 'a> <b' }], title: '' })).toMatchObject({
    status: 400,
    errors: [{}, {}],
  });
  expect(await change({ title: 'Late', version: 7 })).toMatchObject({ status: 409 });
  expect(await ann.json(`${DECKS}/${id}`)).toMatchObject({ title: 'Mine', version: 1, termCount: 2 });
  expect(words(await change({ terms: [{ word: 'dog', concept: `${ILI}i3` }], version: 1 }))).toBe('dog:i3');
});

test('a deck is its owner’s alone, but for those who have its link while it is shared', async () => {
  const { ann, bob, store } = await smallSite();
  const { revision } = store;
  const { id, iri } = await paste(ann, 'dog\ngoose');
  const path = iri.slice(BASE.length);
  const triples = parseTurtle((await ann.send('GET', path)).body, 'deck', BASE);
  expect(triples).toContainEqual([`${path}#term-2`, lg('concept'), `${ILI}i4`]);

  const share = async (shared: boolean) =>
    (await ann.send('PATCH', `${DECKS}/${id}`, { shared })).json().shareUrl;
  const link = new URL(await share(true));
  const key = link.searchParams.get('key')!;
  const attempts = [
    await bob.page(path),
    await bob.page(`${path}?key=${key.slice(1)}`),
    await bob.page(`${path}/words.csv`),
    await bob.page(`${path}/terms/1?key=${key}`),
    await bob.page(`/study?deck=${id}`),
    await bob.send('GET', `/api/v1/reviews/queue?source_language=en&target_language=it&deck=${id}`),
    await bob.send('GET', `${DECKS}/${id}`),
    await bob.send('PATCH', `${DECKS}/${id}?key=${key}`, { title: 'Ours' }),
    await bob.send('DELETE', `${DECKS}/${id}?key=${key}`),
    await bob.submit(`${path}?key=${key}`, { title: 'Ours', key }),
    await bob.submit(`${path}/words?key=${key}`, { text: 'book' }),
    await bob.submit(`${path}/terms/1?key=${key}`, { version: '2', remove: 'true' }),
    await bob.submit(`${path}/delete?key=${key}`),
    await bob.submit(`${path}/copy`),
  ];
  expect(attempts.map(({ statusCode }) => statusCode)).toEqual(attempts.map(() => 404));

  const shared = await bob.send('GET', `${path}${link.search}&format=jsonld`);
  expect(shared.body).toContain('goose');
  expect(shared.headers).toMatchObject({ 'cache-control': 'no-store', 'x-robots-tag': 'noindex' });
  expect((await bob.page(path + link.search)).body).toContain(`${key}&amp;format=ttl`);
  await bob.submit(`${path}/copy`, { key });
  expect((await bob.json(DECKS)).decks).toMatchObject([{ title: 'Mine', termCount: 2, shareUrl: null }]);
  expect(await share(false)).toBeNull();
  expect(await share(true)).not.toBe(link.href);
  expect((await bob.page(path + link.search)).statusCode).toBe(404);
  expect(store.revision).toBe(revision);
});

test('a title stays text in pages, Turtle and CSV, and the CSV gives the same deck again', async () => {
  const { ann } = await smallSite();
  const title = '=A1""" <b>\\';
  const { id } = await paste(ann, 'word,ili\ndog,i2\n=sum,i18', title);
  const path = `/my/decks/${id}`;
  for (const page of [path, '/my/decks', `${path}/terms/2`, `/study?deck=${id}`]) {
    const { body } = await ann.page(page);
    expect(body).toContain('=A1&quot;&quot;&quot; &lt;b&gt;\\');
    expect(body).not.toMatch(/" <b>\\|<b>y/);
  }
  expect(parseTurtle((await ann.send('GET', path)).body, 'deck', BASE).flat()).toContain(`"${title}"`);
  const sheet = await ann.send('GET', `${path}/words.csv`);
  expect(sheet.body).toContain(`'=sum,noun,i18,`);
  expect(sheet.body).toContain(`,"'=A1"""""" <b>\\"`);
  expect(words((await upload(ann, DECKS, 'words.csv', sheet.rawPayload, { language: 'en' })).json())).toBe(
    'dog:i2 =sum:i18',
  );
});

test('the stored document gives back every term in order', () => {
  const terms = Array.from({ length: 12 }, (_, at) => ({
    word: `a "b"\\ ${at}`,
    concept: at % 2 ? `${ILI}i${at}` : `/id/x/señor-${at}`,
  }));
  const turtle = writeDocument(describeOwnDeck({ id: 'a', title: 'T', language: 'es', terms }).reverse());
  expect(readDocument(turtle)).toEqual(terms);
});
