import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { describeOwnDeck, readDocument, writeDocument } from '../../../src/learners/decks/document.js';
import { lg } from '../../../src/rdf/vocabulary.js';
import { parseTurtle } from '../../../src/validation/model.js';
import { ME, smallSite, type Visitor } from '../../support/learners.js';
import { BASE } from '../../support/stores.js';

const DECKS = `${ME}/decks`;
const ILI = 'http://globalwordnet.org/ili/';

const words = ({ terms }: { terms: { word: string; concept: string }[] }) =>
  terms.map(({ word, concept }) => `${word}:${concept.replace(ILI, '')}`).join(' ');

const paste = async (learner: Visitor, text: string, title = 'Mine', language = 'en') =>
  (await learner.send('POST', DECKS, { title, language, text })).json();

async function upload(learner: Visitor, url: string, name: string, bytes: Uint8Array, fields = {}) {
  const form = new FormData();
  for (const [field, value] of Object.entries({ title: 'Film', language: 'it', text: '', ...fields }))
    form.set(field, value);
  form.set('file', new File([bytes], name));
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type') };
  return learner.send('POST', url, Buffer.from(await encoded.arrayBuffer()), headers);
}

test('pasted words become a deck that is corrected, reordered, extended and studied', async () => {
  const { ann } = await smallSite();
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

test('subtitles are read in whatever encoding they were saved', async () => {
  const { ann } = await smallSite();
  const subtitles = '1\r\n00:00:01,000 --> 00:00:02,000\r\n<i>Il cane beve un caffè.</i>\r\n';
  for (const bytes of [
    Buffer.from(subtitles),
    Buffer.from(subtitles, 'latin1'),
    Buffer.from(`\ufeff${subtitles}`, 'utf16le'),
  ])
    expect(words((await upload(ann, DECKS, '../è/film.srt', bytes)).json())).toBe('cane:i1 caffè:i9');
  const cyrillic = Buffer.concat([
    iconv.encode('собака\nкошка и мышка\n', 'windows-1251'),
    Buffer.from('cane'),
  ]);
  expect((await upload(ann, DECKS, 'list.txt', cyrillic)).json().detail).toMatch(
    /name its encoding, such as \w/,
  );
  const named = await upload(ann, DECKS, 'list.txt', cyrillic, { encoding: 'windows-1251' });
  expect(named.json().missing).toContain('собака');
  const refused = await upload(ann, '/my/decks', 'film.zip', Buffer.from('PK\x03\x04'), { title: 'Kept' });
  expect(refused.body).toMatch(/film\.zip.*not plain text.*value="Kept"/s);
  expect(await paste(ann, 'xyzzy')).toMatchObject({ status: 422, detail: expect.stringContaining('xyzzy') });
  expect(await paste(ann, 'inu', 'Mine', 'ja')).toMatchObject({
    status: 422,
    detail: expect.stringContaining('Japanese'),
  });
  expect(await paste(ann, ' ')).toMatchObject({ status: 400 });
  expect(
    (await ann.send('POST', DECKS, 'junk', { 'content-type': 'multipart/form-data; boundary=x' })).statusCode,
  ).toBe(400);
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

test('each limit is refused by the name of its setting', async () => {
  const { ann } = await smallSite({
    settings: { deckUploadLimit: 2000, deckMaxTerms: 2, decksPerLearner: 1, bodyLimit: 500 },
  });
  const refusal = (flag: string) => ({ status: 413, detail: expect.stringContaining(flag) });
  expect(await paste(ann, 'dog\n'.repeat(501))).toMatchObject(refusal('--deck-upload-limit'));
  expect((await upload(ann, DECKS, 'big.txt', Buffer.alloc(100_000, 'a'))).json()).toMatchObject(
    refusal('--deck-upload-limit'),
  );
  expect(await paste(ann, 'dog\ngoose\nbook')).toMatchObject(refusal('--deck-max-terms'));
  expect(await paste(ann, 'The dog saw a goose with a book.')).toMatchObject(refusal('--deck-max-terms'));
  const { id } = await paste(ann, 'dog\nsee\n'.repeat(250));
  expect((await ann.submit(`/my/decks/${id}/words`, { text: 'book' })).json()).toMatchObject(
    refusal('--deck-max-terms'),
  );
  expect(await paste(ann, 'dog')).toMatchObject(refusal('--decks-per-learner'));
});

test('while 5 MiB of text is matched, the server answers others', async () => {
  const { ann, bob } = await smallSite();
  const sentence = 'The dog saw a goose near the café.\n';
  let answered = 0;
  let deck;
  const making = upload(ann, DECKS, 'book.txt', Buffer.alloc(5 * 2 ** 20, sentence, 'latin1'), {
    language: 'en',
  });
  void making.then((response) => (deck = response.json()));
  for (; deck === undefined; answered++)
    await new Promise((resolve) => setTimeout(resolve, 5)).then(() => bob.json('/api/v1/health'));
  expect(words(deck)).toContain('goose:i4');
  expect(answered).toBeGreaterThan(20);
});

test('an empty file is named as the fault, and a file field that was left alone is none', async () => {
  const { ann } = await smallSite();
  const send = async (fileName: string, text: string) => {
    const part = (name: string, value: string, more = '') =>
      `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;
    const file = part('file', '', `; filename="${fileName}"\r\nContent-Type: application/octet-stream`);
    const body = `${part('title', 'Mine')}${part('language', 'it')}${part('text', text)}${file}--b--\r\n`;
    return (
      await ann.send('POST', DECKS, body, { 'content-type': 'multipart/form-data; boundary=b' })
    ).json();
  };
  expect((await send('words.txt', '')).detail).toMatch(/^words\.txt.* (no words|empty)/);
  expect((await send('', 'oca')).termCount).toBe(1);
});
