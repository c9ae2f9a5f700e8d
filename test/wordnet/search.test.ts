import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { transact } from '../../src/store/transaction.js';
import { updateSearchIndex } from '../../src/wordnet/indexes/search-index.js';
import { findNearSpellings } from '../../src/wordnet/search/spelling.js';
import { Wordnet } from '../../src/wordnet/wordnet.js';
import { idOf, named, openOrchard } from '../support/orchard.js';
import { BASE, openStore, turtle } from '../support/stores.js';

const { store, wordnet } = await openOrchard();
afterAll(() => store.close());

const found = (text: string, query = {}) =>
  wordnet
    .lookup(text, query)
    .map(({ word, match }) => `${word.lemma}/${word.pos} ${match}`)
    .join(', ');
const lemmas = (words: { lemma: string }[]) => words.map(({ lemma }) => lemma);

describe('lookup', () => {
  test.each([
    ['peel', {}, 'peel/n exact, peel/v exact'],
    [' peel\n', { pos: 'verb' }, 'peel/v exact'],
    ['geese', {}, 'goose/n form'],
    ['GEESE', {}, 'goose/n normalized'],
    ['Polish', {}, 'Polish/n exact, polish/n normalized'],
    ['eureka', {}, 'Eureka/n normalized'],
    ['sonar', {}, 'sonar/n exact, soñar/v normalized'],
    ['soñar', {}, 'soñar/v exact'],
    ['SOÑAR', {}, 'soñar/v normalized'],
    ['son\u0303ar', {}, 'soñar/v normalized'],
    ['límon', {}, ''],
    ['lemon_peel', {}, 'lemon peel/n normalized'],
    ['Lemons', {}, 'lemon/n lemmatized'],
    ['peeled', {}, 'peel/v lemmatized'],
    ['went off', {}, 'go off/v lemmatized'],
    ['peras', {}, 'pera/n form'],
    ['peraed', {}, ''],
    ['citruss', {}, ''],
    ['tart', { pos: 'a' }, 'tart/a exact'],
    ['sonar', { lang: 'ES' }, 'soñar/v normalized'],
    ['sonar', { lang: 'es-mx' }, 'soñar/v normalized'],
    ['sonar', { lang: 'spa' }, 'soñar/v normalized'],
    ['sonar', { lang: 'es-AR' }, ''],
    ['sonar', { lexicon: 'orch*:1' }, 'sonar/n exact'],
    ['geese', { forms: false }, ''],
    ['sonar', { normalize: false }, 'sonar/n exact'],
    ['Lemons', { normalize: false }, ''],
    ['lemons', { lemmatizer: false }, ''],
    ['', {}, ''],
    ["%' OR 1 --\u0000", {}, ''],
  ])('%j with %j finds %j', (text, query, expected) => expect(found(text, query)).toBe(expected));

  test('takes another lemmatizer, which is told the language', () => {
    const lemmatizer = (form: string, lang: string) =>
      lang === 'es-MX' ? [{ lemma: form.replace(/(s|ita)$/, (end) => (end === 's' ? '' : 'a')) }] : [];
    expect([found('perita', { lemmatizer }), found('lemons', { lemmatizer })]).toEqual([
      'pera/n lemmatized',
      '',
    ]);
    expect(new Wordnet(store, { lemmatizer }).lemmatize('perita')).toEqual(['pera']);
  });

  test('stays within the lexicons that the wordnet was made for', () => {
    const spanish = new Wordnet(store, { lang: 'es' });
    expect(lemmas(spanish.words('sonar'))).toEqual(['soñar']);
    expect(spanish.words('sonar', { lexicon: 'orchard' })).toEqual([]);
    expect(() => spanish.synset(idOf('lemon'))).toThrow('No synset');
  });

  test('refuses an unknown lexicon or part of speech by name', () => {
    expect(() => found('peel', { lexicon: 'none' })).toThrow(/"none".*orchard:1/);
    expect(() => found('peel', { pos: 'gerund' })).toThrow('"gerund" is not a part of speech');
  });

  test('a caller who changes a result does not change the next', () => {
    wordnet.lookup('peel').pop();
    wordnet.words('lemon')[0]?.synsets().reverse();
    expect(wordnet.lookup('peel')).toHaveLength(2);
    expect(wordnet.synsets('lemon').map(String)).toEqual([idOf('lemon'), idOf('dud')]);
  });
});

test.each([
  ['geese', undefined, ['goose']],
  ['peels', 'v', ['peel']],
  ['lemon', 'n', ['lemon']],
  ['Lemons', 'n', ['lemon']],
  ['pared', undefined, ['pare']],
  ['pared', 'n', []],
  ['tarter', 's', ['tart']],
])('the lemmas of %s as %s are %j', (form, pos, expected) => {
  expect(wordnet.lemmatize(form, { pos })).toEqual(expected);
});

test('tells parts of speech and polysemy', () => {
  expect([wordnet.polysemy('peel'), wordnet.polysemy('lemons')]).toEqual([{ n: 1, v: 1 }, { n: 2 }]);
  expect([wordnet.has('ripen', { pos: 'v' }), wordnet.has('ripen', { pos: 'n' })]).toEqual([true, false]);
});

test('lists by lexicon and id, in slices that cross from one lexicon to the next', () => {
  const all = wordnet.synsets().map(String);
  expect([all.length, all[0], all.at(-1)]).toEqual([31, idOf('thing'), idOf('dream', 'huerto')]);
  expect(wordnet.list('synset').slice(23, 27).map(String)).toEqual(all.slice(23, 27));
  expect(wordnet.list('synset').slice(-2).map(String)).toEqual(all.slice(-2));
  expect(named(wordnet.synsets(undefined, { pos: 'adjective' }))).toBe('sour tart sweet');
  expect(named(wordnet.synsets(undefined, { pos: 's' }))).toBe('tart');
  expect(wordnet.senses(undefined, { pos: 'v', lang: 'es' }).map(String)).toEqual(['huerto-soñar-dream']);
  expect(named(wordnet.synsets(undefined, { ili: 'i6' }))).toBe('lemon limón');
});

describe('refs', () => {
  test.each([
    [idOf('lemon'), 'lemon'],
    [`${BASE}/id/orchard/${idOf('lemon')}`, 'lemon'],
    ['orchard-lemon-dud', 'dud'],
    ['orchard-lemon-n', 'lemon'],
    ['lemon.n.02', 'dud'],
    ['lemon_peel.n.1', 'peel'],
    ['polish.n.01', 'language'],
    ['Polish.n.02', 'polish'],
    ['tart.s.01', 'tart'],
    ['lemon#2', 'dud'],
    ['peel#1', 'peel'],
    ['peel#v#1', 'pare'],
    ['peel#verb#1', 'pare'],
    ['lemon%1:13:00::', 'lemon'],
    ['00000006-n', 'lemon'],
    ['n00000006', 'lemon'],
    ['6', 'lemon'],
    ['00000024-a', 'tart'],
    [' i6 ', 'lemon'],
    ['http://globalwordnet.org/ili/i6', 'lemon'],
    [`${BASE}/ili/i6`, 'lemon'],
  ])('%s is %s', (ref, name) => expect(wordnet.synset(ref).id).toBe(idOf(name)));

  test('a lexicon chooses among those that have the ref', () => {
    const refs = ['i6', '6-n', 'limón#1', `${BASE}/id/huerto/huerto-lim%C3%B3n-n`];
    for (const ref of refs)
      expect(wordnet.synset(ref, { lexicon: 'huerto' }).id).toBe(idOf('lemon', 'huerto'));
  });

  test.each([
    '',
    '..',
    'orchard',
    'lemon',
    'lemon.n.03',
    'lemon#0',
    'lemon.q.01',
    'lemon%1:13:01::',
    'i999',
    '6-v',
    'orchard\ud800',
    '%E0%',
  ])('%j is not found', (ref) =>
    expect(() => wordnet.synset(ref)).toThrow(expect.objectContaining({ kind: 'not-found' })),
  );

  test('the name of every synset leads back to it', () => {
    for (const synset of wordnet.synsets(undefined, { lexicon: 'orchard' })) {
      expect(wordnet.synset(synset.name!).id).toBe(synset.id);
    }
  });

  test('an id of one kind is not found as another', () => {
    expect(() => wordnet.word(idOf('lemon'))).toThrow('There is no word');
    expect(() => wordnet.sense('orchard-lemon-n')).toThrow('There is no sense');
  });
});

describe('suggestions', () => {
  test('complete a word, with the word itself and then common ones first', () => {
    expect(lemmas(wordnet.suggest('LEMON'))).toEqual(['lemon', 'lemon peel']);
    expect(lemmas(wordnet.suggest('lemon '))).toEqual(['lemon peel']);
    expect(lemmas(wordnet.suggest('p', { lang: 'en', limit: 2 }))).toEqual(['plant', 'polish']);
    expect(lemmas(wordnet.suggest('p', { pos: 'v' })).sort()).toEqual(['pare', 'peel']);
    expect(lemmas(wordnet.suggest('soñ'))).toEqual(['soñar']);
    expect([wordnet.suggest(''), wordnet.suggest('%'), wordnet.suggest('gee')]).toEqual([[], [], []]);
  });

  test.each([
    ['lemno', ['lemon']],
    ['kookery', ['cookery']],
    ['cokkerry', ['cookery']],
    ['sónar', ['sonar', 'soñar']],
    ['xylophone', []],
  ])('for %s, did you mean %j', (text, expected) => {
    expect(lemmas(wordnet.didYouMean(text)).sort()).toEqual(expected);
  });

  test('the walk of the index finds just the words that are one slip away', () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength: 5 });
    const slipsOf = (text: string) =>
      [...text, ''].flatMap((_, at) => {
        const [start, rest] = [text.slice(0, at), text.slice(at)];
        const edits = ['', 'a', 'b', 'c'].flatMap((letter) => [letter + rest, letter + rest.slice(1)]);
        return [...edits, rest.slice(1, 2) + rest.slice(0, 1) + rest.slice(2)].map((end) => start + end);
      });
    const property = fc.property(
      fc.uniqueArray(word, { maxLength: 60, size: 'max' }),
      word,
      (words, text) => {
        const near = findNearSpellings(text, 1, (from) => words.toSorted().find((other) => other > from));
        expect(near).toEqual(words.filter((other) => slipsOf(text).includes(other)).sort());
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

test('forms that annotate a lexicon are found until their graph goes', async () => {
  const graph = '/graph/plurals';
  await transact(store, (transaction) => {
    transaction.createGraph(graph, '/id/huerto');
    transaction.add(
      graph,
      turtle('</id/huerto/huerto-pera-n> ontolex:otherForm [ ontolex:writtenRep "perilla"@es-MX ] .'),
    );
    updateSearchIndex(transaction, [graph]);
  });
  expect([found('perilla'), wordnet.word('huerto-pera-n').forms()]).toEqual(['pera/n form', ['pera']]);
  await transact(store, (transaction) => transaction.dropGraph(graph));
  expect(found('perilla')).toBe('');
});

test('an empty store has nothing to find', () => {
  const empty = openStore();
  const none = new Wordnet(empty);
  expect(
    [none.lookup('a'), none.synsets(), none.suggest('a'), none.didYouMean('a'), none.lemmatize('as')].flat(),
  ).toEqual([]);
  expect(() => none.synset('dog.n.01')).toThrow('No synset');
  empty.close();
});

test('a sense number past the last names the last', () => {
  expect(() => wordnet.synset('lemon.n.03')).toThrow('the last sense of the noun is lemon#n#2');
});
