import { expect, test } from 'vitest';
import { matchWords } from '../../src/decks/match.js';
import { Wordnet } from '../../src/wordnet/wordnet.js';
import { ENGLISH, smallStore } from '../support/decks.js';

const lexicon = (language: string, words: string, id = language) => ({
  id,
  language,
  synsets: words
    .split(', ')
    .map((word, at) => `i${100 + at} ${word}`)
    .join('\n'),
});

const LEXICONS = [
  { ...ENGLISH, synsets: `${ENGLISH.synsets}\n i20 n lot\n i21 n a_lot` },
  lexicon(
    'de',
    'n Haus, n Hund, n Bar, v gehen, v aufstehen, v sich_freuen, v meinen, v sein, a groß, a dunkel, a hoch',
  ),
  lexicon('es', 'n perro, n mesa, n vela, v comer, v ver, v ser, v levantarse, a bueno, a inglés'),
  lexicon('fr', "n eau, n cheval, v manger, v s'asseoir, v avoir_besoin, a beau, a heureux"),
  lexicon('it', 'n cane, v andare, v prendere, a bianco'),
];

test('search finds a word by its forms and after its article', async () => {
  const wordnet = new Wordnet(await smallStore(LEXICONS));
  const found = (text: string, options = {}) =>
    wordnet
      .lookup(text, options)
      .map(({ word, match }) => `${word.lemma} ${match}`)
      .join(', ');
  const stored = {
    Häuser: 'Haus',
    ging: 'gehen',
    aufgestanden: 'aufstehen',
    comí: 'comer',
    perros: 'perro',
    mangeons: 'manger',
    chevaux: 'cheval',
    preso: 'prendere',
  };
  for (const [form, lemma] of Object.entries(stored)) expect(found(form), form).toBe(`${lemma} form`);

  const byRule = {
    Haus: 'Häusern, Hauses, die Häuser, DAS HAUS',
    gehen: 'ginge, gehend, ich ging',
    aufstehen: 'aufzustehen, aufsteht, stünde auf',
    'sich freuen': 'freut, freute',
    groß: 'großen, größer, größten',
    dunkel: 'dunkle',
    hoch: 'hohen, höchste',
    comer: 'comiera, comiendo, comerlo, cómelo, Comería',
    levantarse: 'levanto, levántate, se levantaría, levantándose',
    mesa: 'la mesa, las mesas, una  mesa',
    bueno: 'buen, buenas, buenísima',
    inglés: 'inglesas',
    eau: "l'eau, l’eau, les eaux",
    manger: 'mangea, mangées, nous mangeons',
    "s'asseoir": "assise, s'assit",
    'avoir besoin': 'eut besoin',
    beau: 'bel, belles',
    heureux: 'heureuse',
    cane: 'il cane, i cani',
    andare: 'andò, andando, andati',
    bianco: 'bianche, bianchissima',
    dog: 'the dog, a dog, the dogs',
  };
  for (const [lemma, forms] of Object.entries(byRule))
    for (const form of forms.split(', ')) expect(found(form), form).toBe(`${lemma} lemmatized`);

  // A regular ending on an irregular verb, another language's article, or an article before a verb.
  for (const text of ['gehte', 'prenduto', 'Bären', 'der perro', 'el comer', 'la'])
    expect(found(text), text).toBe('');
  expect([found('vela'), found('a lot'), found('lot')]).toEqual(['vela exact', 'a lot exact', 'lot exact']);
  expect([found('comiera', { lang: 'fr' }), found('la mesa', { lemmatizer: false })]).toEqual(['', '']);
  expect(['ging', 'fuera', 'la mesa'].map((form) => wordnet.lemmatize(form))).toEqual([
    ['gehen'],
    ['ser'],
    ['mesa'],
  ]);
});

test('search finds an entry that a list wrote with its article', async () => {
  const wordnet = new Wordnet(
    await smallStore([lexicon('es', 'u la_mesa, n el_perro, r una_vez', 'list'), lexicon('fr', "u l'eau")]),
  );
  const found = ['mesa', 'mesas', 'una mesa', 'perros', 'eau', 'vez'].map((text) =>
    wordnet.words(text).map(({ lemma }) => lemma),
  );
  expect(found).toEqual([['la mesa'], ['la mesa'], ['la mesa'], ['el perro'], ["l'eau"], []]);
});

test.each([
  ['de', 'Ging meine Häusern ist aufgestanden größeren', 'gehen Haus sein aufstehen groß'],
  ['es', 'comimos como perros fue levántate', 'comer perro ser levantarse'],
  ['fr', 'mangeons belles chevaux assise', "manger beau cheval s'asseoir"],
])('a deck from running text in %s has the words of its forms', async (language, text, expected) => {
  const store = await smallStore(LEXICONS.filter(({ id }) => id === language));
  const words = text.split(' ').map((form) => ({ text: form }));
  const { terms } = matchWords(store, language, { kind: 'subtitles', words } as never);
  expect(terms.map(({ word }) => word).join(' ')).toBe(expected);
});
