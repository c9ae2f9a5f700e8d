import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { expect, test } from 'vitest';
import { smallSite, type Visitor } from '../../support/learners.js';
import { DECKS, pairs, paste, pastePairs, upload } from './own-decks.js';

type Element = DefaultTreeAdapterTypes.Element;

const attribute = ({ attrs }: Element, name: string) => attrs.find((one) => one.name === name)?.value;
const within = (node: Element): Element[] =>
  ((node.childNodes ?? []) as Element[]).flatMap((child) => (child.attrs ? [child, ...within(child)] : []));

/** The table's form as a browser would send it, with `changes` from one value to another. Null unticks. */
function press(learner: Visitor, html: string, step = '', changes: Record<string, string | null> = {}) {
  const forms = within(parse(html) as never).filter(({ tagName }) => tagName === 'form');
  const form = forms.find((one) => attribute(one, 'action')?.endsWith('/table'))!;
  const fields = new URLSearchParams();
  for (const control of within(form).filter((one) => attribute(one, 'name'))) {
    const name = attribute(control, 'name')!;
    const chosen = within(control).find((option) => attribute(option, 'selected') !== undefined);
    const value = attribute(chosen ?? control, 'value')!;
    const isOff = attribute(control, 'type') === 'checkbox' && attribute(control, 'checked') === undefined;
    const change = changes[`${name}=${value}`];
    delete changes[`${name}=${value}`];
    if (change !== null && (change !== undefined || !isOff)) fields.append(name, change ?? value);
  }
  expect(changes).toEqual({});
  const headers = { 'content-type': 'application/x-www-form-urlencoded', accept: 'text/html' };
  return learner.send('POST', attribute(form, 'action') + (step && `?step=${step}`), String(fields), headers);
}

const preview = async (learner: Visitor, text: string) =>
  (await learner.submit('/my/decks', { title: 'Lesson', language: 'sw', translation_language: 'de', text }))
    .body;

const saved = (learner: Visitor, { headers }: { headers: { location?: string } }) =>
  learner.json(`${DECKS}/${headers.location?.split('/').pop()}`);

test('a pasted list is swapped, named and corrected in a table, and stored only when it is saved', async () => {
  const { ann } = await smallSite();
  const pasted = await preview(ann, 'Lektion 3\nTish\tmeza\tfest\n"><b>\tkiti\nweg\tbaya');
  expect(pasted).not.toContain('"><b>');
  const swapped = await press(ann, pasted, 'swap', { 'cell=Tish': 'der Tisch', 'role=definition': 'note' });
  const longer = await press(ann, swapped.body, 'rows', { 'keep=3': null });
  expect(await ann.json(DECKS)).toEqual({ decks: [] });
  const refused = await press(ann, longer.body, '', { 'cell=kiti': '' });
  expect([refused.statusCode, refused.body]).toEqual([
    422,
    expect.stringMatching(/Row 3 has a translation.*is-faulty/s),
  ]);
  const deck = await saved(ann, await press(ann, longer.body));
  expect(deck).toMatchObject({
    language: 'sw',
    translation_language: 'de',
    terms: [
      { word: 'meza', translation: 'der Tisch', note: 'fest' },
      { word: 'kiti', translation: '"><b>' },
    ],
  });
});

test('every page of a long table can be corrected, and no row is lost', async () => {
  const { ann } = await smallSite();
  const rows = Array.from({ length: 230 }, (_, at) => [`neno${at}`, `Wort, Nr. ${at}`]);
  let html = await preview(ann, rows.map((row) => row.join('\t')).join('\n'));
  for (const at of [99, 100, 229]) {
    html = (await press(ann, html, 'next', { [`cell=neno${at}`]: `jipya${at}` })).body;
    rows[at]![0] = `jipya${at}`;
  }
  expect(pairs(await saved(ann, await press(ann, html)))).toEqual(rows);
});

test('a correction is linked anew and takes its card along, and a stale table overwrites nothing unasked', async () => {
  const { ann } = await smallSite();
  const { id } = await pastePairs(ann, 'il cane - dgo\nl’oca - goose');
  const [card] = await ann.queue(`&deck=${id}`);
  await ann.review(card.cardId, 4, '2030-01-01T00:00:00Z');
  const { body } = await ann.page(`/my/decks/${id}/table`);
  const deck = await saved(ann, await press(ann, body, '', { 'cell=dgo': 'dog' }));
  expect(deck.terms[0]).toMatchObject({ translation: 'dog', concept: expect.stringMatching(/i1$/) });
  const queue = await ann.queue();
  expect(queue[0]).toMatchObject({ front: 'dog', back: 'il cane', schedule: { repetitions: 1 } });
  expect(JSON.stringify(queue)).not.toContain('dgo');

  const stale = await press(ann, body, '', { 'cell=goose': 'gander' });
  expect([stale.statusCode, (await ann.json(`${DECKS}/${id}`)).version]).toEqual([409, 2]);
  expect(pairs(await saved(ann, await press(ann, stale.body)))[1]).toEqual(['l’oca', 'gander']);
  await ann.submit(`/my/decks/${id}/terms/2`, {
    version: '3',
    word: 'l’oca',
    translation: 'goose',
    example: 'Che oca!',
  });
  expect((await ann.json(`${DECKS}/${id}`)).terms[1]).toMatchObject({
    example: 'Che oca!',
    concept: expect.stringMatching(/i4$/),
  });
});

test('a plain deck keeps its senses through the table, and can be given translations', async () => {
  const { ann } = await smallSite();
  const plain = await paste(ann, 'word,ili\ndog,i2\ngoose,i4');
  const path = `/my/decks/${plain.id}`;
  const same = await saved(ann, await press(ann, (await ann.page(`${path}/table`)).body));
  expect(same).toEqual({ ...plain, version: 2, warnings: undefined });
  const more = await ann.submit(`${path}/words`, {
    text: 'a cuppa = una tazza di tè',
    translation_language: 'it',
  });
  expect(await saved(ann, await press(ann, more.body))).toMatchObject({
    translation_language: 'it',
    terms: [...plain.terms, { word: 'a cuppa', translation: 'una tazza di tè' }],
  });
});

test('a deck’s CSV gives the same deck again, and no cell of it is a formula', async () => {
  const { ann } = await smallSite();
  const deck = await pastePairs(ann, [
    ['word', 'translation', 'definition', 'example', 'note'],
    ['il cane', 'dog; "hound", cur', '', 'Il cane dorme.', ''],
    ['-ino', '=small', 'makes a thing little', '', '@home'],
    ['libro', '', '', '', ''],
  ]);
  const sheet = await ann.send('GET', `/my/decks/${deck.id}/words.csv`);
  expect(sheet.body).not.toMatch(/(^|,)"?[-=@]/m);
  const again = (
    await upload(ann, DECKS, 'words.csv', sheet.rawPayload, { translation_language: 'en' })
  ).json();
  expect(JSON.stringify(again.terms).replaceAll(again.id, deck.id)).toBe(JSON.stringify(deck.terms));
  expect(deck.terms).toHaveLength(3);
});

test('a refusal is in the visitor’s language on a page, also from the thread that reads files', async () => {
  const { ann } = await smallSite();
  const fields = { translation_language: 'en' };
  const refused = await upload(ann, '/my/decks?ui=de', 'film.zip', Buffer.from('PK\x03\x04'), fields);
  expect(refused.body).toContain('film.zip ist weder reiner Text');
});
