import { describe, expect, test } from 'vitest';
import { addLevelLists, removeLevelList } from '../../src/decks/levels.js';
import { addSources } from '../../src/ingest/add.js';
import { removeLexicons } from '../../src/ingest/remove.js';
import type { Pos } from '../../src/rdf/parts-of-speech.js';
import type { Store } from '../../src/store/store.js';
import { transact } from '../../src/store/transaction.js';
import { describeAnnotations } from '../../src/teaching/entry-annotations.js';
import { lexiconsIn } from '../../src/teaching/languages/lexicons.js';
import { parseLevelFile } from '../../src/teaching/levels/level-file.js';
import { validateGraph } from '../../src/validation/shapes.js';
import { derivedQuads, ENGLISH, entryKey, ITALIAN, install, smallStore } from '../support/decks.js';
import { scratchFile } from '../support/files.js';
import { SAVINGS } from '../support/savings.js';

const about = (store: Store, lexicon: string, lemma: string, pos?: Pos) =>
  describeAnnotations(store, entryKey(lexicon, lemma, pos));
const levelOf = (...word: Parameters<typeof about>) => about(...word).level?.level;

test("a word list's Level column gives its words in every language their levels, until a list overrules it", async () => {
  const store = await smallStore([]);
  const sheet =
    'Italian,English,pos,Unit,Level\ncane,dog,noun,3,B2\nzibaldone,hotchpotch,noun,3,a1\ngatto,cat,noun,4,hard\n';
  await addSources(store, [scratchFile('unit.csv', sheet)]);
  const [italian, english] = ['it', 'en'].map((tag) => lexiconsIn(store, tag)[0]!.id) as [string, string];
  expect(about(store, italian, 'zibaldone').level).toMatchObject({
    level: 'A1',
    source: { key: 'level.listed', values: { list: expect.stringMatching(/^unit/) } },
  });
  expect([levelOf(store, italian, 'cane'), levelOf(store, english, 'dog')]).toEqual(['B2', 'B2']);
  expect(about(store, italian, 'gatto').level?.isEstimate).toBe(true);
  await addLevelLists(store, [scratchFile('course.csv', 'cane,A2\n')], 'it');
  expect(levelOf(store, italian, 'cane')).toBe('A2');
});

describe('an estimate', () => {
  test('follows the word, and not another with its spelling', async () => {
    const store = await smallStore();
    expect(about(store, 'en', 'dog').level).toEqual({
      level: 'A1',
      source: { key: 'level.estimate' },
      isEstimate: true,
    });
    expect([levelOf(store, 'en', 'see', 'v'), levelOf(store, 'it', 'essere', 'v')]).toEqual(['A1', 'A1']);
    expect([levelOf(store, 'en', 'dog', 'v'), levelOf(store, 'en', 'saw')]).toEqual(['B1', 'B2']);
    expect(levelOf(store, 'en', 'can')).toBe('B1');
    expect(levelOf(store, 'it', 'era')).toBe('C2');
  });

  test('beyond the list follows the concept, and is not made without evidence', async () => {
    const store = await smallStore();
    expect([levelOf(store, 'it', 'botolo'), levelOf(store, 'it', 'zibaldone')]).toEqual(['B2', 'C2']);
    expect(about(store, 'it', 'botolo').frequencyRank).toBeNull();
    const unlisted = ['flibbertigibbetry', 'Zanzibarian', 'quux fennel'];
    expect(unlisted.map((lemma) => levelOf(store, 'en', lemma))).toEqual(['C2', undefined, undefined]);
  });

  test('in English without counts favours the word with more senses', async () => {
    const synsets = 'i1 r very\ni2 r very\ni3 r very\ni4 a very';
    const store = await smallStore([{ id: 'en', language: 'en', synsets }]);
    const rankOf = (pos: Pos) => about(store, 'en', 'very', pos).frequencyRank!;
    expect(rankOf('r')).toBeLessThan(rankOf('a') / 1.5);
  });

  test('comes from the concept alone in a language without a list', async () => {
    const store = await smallStore([
      ENGLISH,
      { id: 'mt', language: 'mt', synsets: 'i1 n kelb\ni15 n stonku' },
    ]);
    expect([levelOf(store, 'mt', 'kelb'), levelOf(store, 'mt', 'stonku')]).toEqual(['A1', 'C2']);
  });
});

describe('level lists', () => {
  const first = () =>
    scratchFile('first.csv', 'word,pos,level\ndog,noun,C1\ncan,modal auxiliary,A1\nGoose,,A2\n');
  const second = () => scratchFile('second.csv', 'B1;dog\nB2;book\n');

  test('beat estimates, earlier ones first, and report conflicts', async () => {
    const store = await smallStore();
    expect(await addLevelLists(store, [first(), second()], 'en')).toEqual({
      lists: [
        { name: 'first.csv', words: 3, entries: 2 },
        { name: 'second.csv', words: 2, entries: 2 },
      ],
      conflicts: [
        {
          word: 'dog',
          pos: 'n',
          kept: { level: 'C1', list: 'first.csv', line: 2 },
          ignored: { level: 'B1', list: 'second.csv', line: 1 },
        },
      ],
    });
    expect(about(store, 'en', 'dog').level).toEqual({
      level: 'C1',
      source: { key: 'level.listed', values: { list: 'first.csv' } },
      isEstimate: false,
    });
    expect([levelOf(store, 'en', 'dog', 'v'), levelOf(store, 'en', 'goose')]).toEqual(['B1', 'A2']);
    expect(about(store, 'en', 'can').level?.isEstimate).toBe(true);
  });

  test('keep their precedence when they are added again, and give way when removed', async () => {
    const store = await smallStore();
    for (const file of [first(), second(), scratchFile('first.csv', 'dog,C2')])
      await addLevelLists(store, [file], 'en');
    expect(levelOf(store, 'en', 'dog')).toBe('C2');
    await removeLevelList(store, 'first.csv');
    expect(levelOf(store, 'en', 'dog')).toBe('B1');
    await expect(removeLevelList(store, 'first.csv')).rejects.toThrow('Installed: second.csv.');
  });

  test('give the same store in whatever order lists and lexicons come and go', async () => {
    const direct = await smallStore();
    await addLevelLists(direct, [first()], 'en');

    const winding = await smallStore([ITALIAN]);
    await addLevelLists(winding, [first(), second()], 'en');
    await install(
      winding,
      { ...ENGLISH, synsets: 'i22 n dog*5' },
      { ...ENGLISH, id: 'other', synsets: 'i20 n time' },
    );
    await install(winding, ENGLISH);
    await removeLevelList(winding, 'second.csv');
    await removeLexicons(winding, ['other']);
    expect(derivedQuads(winding)).toEqual(derivedQuads(direct));

    await removeLevelList(winding, 'first.csv');
    await removeLexicons(winding, ['*']);
    expect(winding.graphs()).toEqual([]);
  });

  test.each(SAVINGS)('are read with %s', async (_name, save) => {
    const store = await smallStore([ITALIAN]);
    await addLevelLists(store, [scratchFile('l.csv', save('Livelli\nparola;livello\ncaffè;C2\n'))], 'it');
    expect(levelOf(store, 'it', 'caffè')).toBe('C2');
  });

  test.each([
    ['1,color/colour,n.,b1+', ['color n B1', 'colour n B1']],
    ['ice cream A2\nbe A1', ['ice cream undefined A2', 'be undefined A1']],
    ['topic\tCEFR\theadword\tpos\nlife\tA1.2\tbe\tbe-verb', ['be v A1']],
  ])('may be written as %j', (text, expected) => {
    const rows = parseLevelFile({ path: '', name: 'l.txt' }, text, 'en', expect.unreachable);
    expect(rows.map(({ word, pos, level }) => `${word} ${pos} ${level}`)).toEqual(expected);
  });

  test.each([
    ['dog,A1\ncat,D9\n', /bad\.csv.*2.*"D9" is not a CEFR level/],
    ['dog\ncat\n', /no column holds CEFR levels/],
    ['PK\x03\x04', /not plain text/],
  ])('are all refused if one holds %j', async (text, message) => {
    const store = await smallStore([ENGLISH]);
    const { revision } = store;
    await expect(addLevelLists(store, [first(), scratchFile('bad.csv', text)], 'en')).rejects.toThrow(
      message,
    );
    expect(store.revision).toBe(revision);
  });
});

test('annotations conform to the shapes', async () => {
  const store = await smallStore();
  const graphs = ['/graph/levels-en', '/graph/levels-it', '/graph/grammar-it'];
  expect(store.graphs().map(({ key }) => key)).toEqual(expect.arrayContaining(graphs));
  expect(
    await transact(store, (transaction) => graphs.flatMap((key) => validateGraph(transaction, key))),
  ).toEqual([]);
});

test('a list in two languages gives its levels to the one that was named', () => {
  const read = (language: string) =>
    parseLevelFile(
      { path: '', name: 'l.csv' },
      'English;Italian;Level\ndog;cane;A2',
      language,
      expect.unreachable,
    );
  expect([read('it'), read('en')]).toMatchObject([[{ word: 'cane' }], [{ word: 'dog' }]]);
  expect(() => read('fr')).toThrow('no column holds French words');
});
