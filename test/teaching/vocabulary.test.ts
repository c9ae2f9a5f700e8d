import { describe, expect, test } from 'vitest';
import { addSources } from '../../src/ingest/add.js';
import { removeLexicons } from '../../src/ingest/remove.js';
import type { Store } from '../../src/store/store.js';
import { transact } from '../../src/store/transaction.js';
import { isCoarse } from '../../src/teaching/vocabulary/coarse-words.js';
import { ENOUGH_WORDS } from '../../src/teaching/vocabulary/decide.js';
import { readTaughtWords, vocabularyKey } from '../../src/teaching/vocabulary/taught-words.js';
import { readVerdict } from '../../src/teaching/vocabulary/verdict.js';
import { validateGraph } from '../../src/validation/shapes.js';
import { Wordnet } from '../../src/wordnet/wordnet.js';
import { derivedQuads, install, type SmallLexicon, smallStore } from '../support/decks.js';
import { scratchFile } from '../support/files.js';

const ENGLISH: SmallLexicon = {
  id: 'en',
  language: 'en',
  synsets: `
    i1 n dog*40: a pet that barks
    i2 n garbage*9: what is thrown away
    i3 n refusal*9: the act of saying no
    i4 n pepper*5: a hot spice
    i5 v pepper*5: to add a hot spice
    i6 n foot*50: the end of a leg
    i7 n house*90: a building to live in
    i8 n bitch: a female dog
    i9 n numpty*2: offensive term for a slow person
    i10 n cabbage*3: a leafy vegetable
    i11 n dung*3: what cattle leave`,
};
const lexicon = (id: string, synsets: string, language = 'fr'): SmallLexicon => ({ id, language, synsets });
const WORDNET = lexicon(
  'wolf',
  'i1 n chien,clébard\ni2 n rebuffade\ni3 n rebuffade\ni6 n pied,pieds\ni7 n maison,baraque',
);
const SECOND = lexicon(
  'other',
  'i1 n chien,toutou\ni2 n ordure\ni3 n rebuffade\ni6 n pied,pieds,patte\ni7 n logis',
);

/** Such as `chien i1 Agreement`, or `pieds i6 not: NotDictionaryForm`. */
function verdictsOn(store: Store, lemma: string, lang = 'fr') {
  const lines = new Wordnet(store, { lang, forms: false, lemmatizer: false, normalize: false })
    .senses(lemma)
    .map((sense) => {
      const verdict = readVerdict(store, sense, false);
      const said = verdict.isTaught
        ? `${verdict.isConfirmed ? '' : 'unconfirmed: '}${verdict.evidence.join(' ')}`
        : `not: ${verdict.reason}`;
      return `${sense.synset()?.ili} ${said}`;
    });
  return [...new Set(lines)].sort();
}

/** A different word of letters for each number. */
const spell = (number: number) =>
  [...String(number).padStart(4, '0')].map((digit) => `${'bdfglmnprt'[+digit]}o`).join('');
const rows = (count: number, row: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => row(at)).join('\n');

describe('evidence', () => {
  test('independent sources confirm the pair that they share, and not the word in its other senses', async () => {
    const store = await smallStore([ENGLISH, WORDNET, SECOND]);
    expect(verdictsOn(store, 'chien')).toEqual(['i1 Agreement']);
    expect(verdictsOn(store, 'clébard')).toEqual(['i1 not: Unconfirmed']);
    expect(verdictsOn(store, 'rebuffade')).toEqual(['i2 not: RareSense', 'i3 Agreement']);
  });

  test('two copies of one source are not independent', async () => {
    const store = await smallStore([ENGLISH, WORDNET, { ...WORDNET, id: 'copy' }]);
    expect(verdictsOn(store, 'chien')).toEqual(['i1 unconfirmed: OneSource']);
  });

  test('a course confirms its words, and they are the best for their concepts', async () => {
    const store = await smallStore([
      ENGLISH,
      WORDNET,
      SECOND,
      lexicon('tufs-fr', 'i1 n toutou*3\ni10 n chou\ni4 n patte'),
    ]);
    expect(verdictsOn(store, 'chou')).toEqual(['i10 Course']);
    // The other sources know this word, and not in that meaning.
    expect(verdictsOn(store, 'patte')).not.toContainEqual(expect.stringContaining('Course'));
    const forDog = readTaughtWords(store, 'fr').filter(({ concept }) => concept.endsWith('/i1'));
    expect(forDog.map(({ place, text }) => `${place} ${text}`).sort()).toEqual(['1 toutou', '2 chien']);
  });

  test("strong signs confirm Wiktionary's pair, but never a wordnet's", async () => {
    const rowsOfBoth = 'i7 n dom\ni1 n pies';
    const store = await smallStore([
      ENGLISH,
      lexicon('wikt-dsb', rowsOfBoth, 'dsb'),
      lexicon('wn', rowsOfBoth, 'hsb'),
    ]);
    expect(verdictsOn(store, 'dom', 'dsb')).toEqual(['i7 OneSource Wiktionary NoRival Signs']);
    expect(verdictsOn(store, 'dom', 'hsb')).toEqual(['i7 unconfirmed: OneSource']);
  });

  test("a teacher's list is taken at its word, with or without ILI ids", async () => {
    const store = await smallStore([ENGLISH, WORDNET]);
    await addSources(store, [
      scratchFile('linked.csv', 'ili,French\ni7,bicoque\n'),
      scratchFile('plain.csv', "French,English\ns'il vous plaît,please\n"),
    ]);
    expect(verdictsOn(store, 'bicoque')).toEqual(['i7 WordList']);
    expect(verdictsOn(store, "s'il vous plaît")).toEqual(['null WordList']);
  });

  test('a language with enough confirmed words teaches no other, and one with fewer is made up to that many', async () => {
    const count = ENOUGH_WORDS + 50;
    const english = lexicon(
      'en',
      rows(count, (at) => `i${at + 1} n e${spell(at)}*3: thing ${at}`),
      'en',
    );
    const first = lexicon(
      'one',
      rows(count, (at) => `i${at + 1} n ${spell(at)},u${spell(at)}`),
      'dsb',
    );
    const agreeingOn = (pairs: number) =>
      lexicon(
        'two',
        rows(pairs, (at) => `i${at + 1} n ${spell(at)}`),
        'dsb',
      );
    const store = await smallStore([english, first, agreeingOn(100)]);
    const tally = () =>
      [true, false].map(
        (wanted) => readTaughtWords(store, 'dsb').filter(({ isConfirmed }) => isConfirmed === wanted).length,
      );
    expect(tally()).toEqual([100, ENOUGH_WORDS - 100]);
    await install(store, agreeingOn(ENOUGH_WORDS));
    expect(tally()).toEqual([ENOUGH_WORDS, 0]);
  });
});

describe('dictionary forms', () => {
  test('a plural beside its singular is not taught, although sources agree on it', async () => {
    const store = await smallStore([ENGLISH, WORDNET, SECOND]);
    expect([verdictsOn(store, 'pied'), verdictsOn(store, 'pieds')]).toEqual([
      ['i6 Agreement'],
      ['i6 not: NotDictionaryForm'],
    ]);
  });

  test("a noun that a wordnet also lists as a verb is known by the endings of the language's other words", async () => {
    const others = [
      rows(40, (at) => `i${100 + at} n ${spell(at)}vre`),
      rows(40, (at) => `i${200 + at} v ${spell(at)}ser`),
    ];
    const store = await smallStore([
      ENGLISH,
      lexicon('wolf', ['i4 n cuivre', 'i5 v cuivre', ...others].join('\n')),
    ]);
    expect(verdictsOn(store, 'cuivre')).toEqual(['i4 unconfirmed: OneSource', 'i5 not: NotDictionaryForm']);
  });
});

describe('what suits a class', () => {
  test('a word is kept out by its concept, its English words, its other senses or a published list', async () => {
    const polish = lexicon('pl', 'i8 n suczka\ni9 n głąb\ni10 n głąb,kapusta\ni11 n gówno,łajno', 'pl');
    const store = await smallStore([ENGLISH, polish]);
    expect(
      readTaughtWords(store, 'pl')
        .map(({ text }) => text)
        .sort(),
    ).toEqual(['kapusta', 'łajno']);
    expect(['suczka', 'głąb', 'gówno'].flatMap((word) => verdictsOn(store, word, 'pl'))).toEqual(
      ['i8', 'i10', 'i9', 'i11'].map((ili) => `${ili} not: Offensive`),
    );
  });

  test.for([
    ['pl', 'Gówno', true],
    ['it', 'di merda', true],
    ['ru', 'ГОВНО́', true],
    ['cmn-Hans', '他妈的话', true],
    ['pt-BR', 'caralho', true],
    ['en', 'what a piece of shit he is', true],
    ['en', 'a class of assorted things', false],
    ['it', 'pesce', false],
    ['dsb', 'dom', false],
  ] as const)('in %s, "%s" is coarse: %s', ([language, text, expected]) => {
    expect(isCoarse(text, language)).toBe(expected);
  });
});

describe('the graphs', () => {
  const ITALIAN = lexicon('it', 'i1 n cane\ni7 n casa', 'it');

  test('fit the shapes', async () => {
    const store = await smallStore([ENGLISH, WORDNET, SECOND]);
    expect(store.predicateCounts(vocabularyKey('fr')).size).toBeGreaterThan(10);
    const validate = (language: string) =>
      transact(store, (change) => validateGraph(change, vocabularyKey(language)));
    expect([await validate('en'), await validate('fr')]).toEqual([[], []]);
  });

  test('are made again only for the language that changed, and go with its last lexicon', async () => {
    const store = await smallStore([ENGLISH, WORDNET, ITALIAN]);
    const stamps = () =>
      ['en', 'it', 'fr'].map((tag) => store.graphs().find(({ key }) => key === vocabularyKey(tag))?.modified);
    const [english, italian, french] = stamps();
    await install(store, SECOND);
    expect(stamps()).toEqual([english, italian, expect.not.stringMatching(french!)]);
    await removeLexicons(store, ['it']);
    expect(stamps().slice(0, 2)).toEqual([english, undefined]);
    await install(store, ITALIAN);
    expect(verdictsOn(store, 'cane', 'it')).toEqual(['i1 unconfirmed: OneSource']);
  });

  test('are the same whatever the order in which the lexicons came', async () => {
    const oneByOne = await smallStore([SECOND]);
    for (const next of [ITALIAN, WORDNET, ENGLISH]) await install(oneByOne, next);
    expect(derivedQuads(oneByOne)).toEqual(
      derivedQuads(await smallStore([ENGLISH, WORDNET, SECOND, ITALIAN])),
    );
  });
});
