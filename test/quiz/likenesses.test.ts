import { expect, test } from 'vitest';
import { isOtherPicture } from '../../src/quiz/fairness/look-alikes.js';
import { maySoundAlike } from '../../src/quiz/fairness/sound-alikes.js';
import { findAccentKeys, markTyped } from '../../src/quiz/typed-answers.js';

test.for([
  [' Città ', 'città', 'right'],
  ['citta\u0300', 'città', 'right'],
  ['aujourd’hui', "aujourd'hui", 'right'],
  ['como estás', '¿cómo estás?', 'accent'],
  ['cómo estás', '¿cómo estás?', 'right'],
  ['oeuf', 'œuf', 'right'],
  ['arc en ciel', 'arc-en-ciel', 'right'],
  ['citta', 'città', 'accent'],
  ['Baeume', 'Bäume', 'accent'],
  ['Strasse', 'Straße', 'accent'],
  ['gato', 'gatto', 'letter'],
  ['gattoo', 'gatto', 'letter'],
  ['gatot', 'gatto', 'letter'],
  ['gatta', 'gatto', 'letter'],
  ['gata', 'gatto', 'wrong'],
  ['zia', 'zio', 'wrong'],
  ['', 'e', 'wrong'],
  ['?', 'gatto', 'wrong'],
])('"%s" for "%s" is %s', ([typed, word, verdict]) => {
  const { isRight, slip } = markTyped([typed!], [word!]);
  expect(isRight ? 'right' : (slip ?? 'wrong')).toBe(verdict);
});

test('a synonym that is spelt right is no slip of another', () => {
  expect(markTyped(['grey'], ['gray', 'grey'])).toEqual({ isRight: true, nearest: 'grey' });
});

test('the keys are the Latin letters that a keyboard may lack', () => {
  expect(findAccentKeys(['Bäume', 'Straße', 'Öl', 'собака', '狗'])).toBe('äöß');
});

test.for([
  'mer mère',
  'verre vert',
  'foie fois',
  'pain pin',
  'sang cent',
  'knight night',
  'flower flour',
  'write right',
  'sun son',
  'Meer mehr',
  'Seite Saite',
  'Rad Rat',
  'vaca baca',
  'hola ola',
  'anno hanno',
])('%s may be heard as one word', (pair) => {
  expect(maySoundAlike(...(pair.split(' ') as [string, string]))).toBe(true);
});

test('most words cannot be heard as one another', () => {
  expect(['gatto', 'cavallo', 'pecora', 'uccello'].filter((word) => maySoundAlike('cane', word))).toEqual([]);
});

test.for([
  ['🐁', '🐀', true],
  ['🧑‍✈️', '✈️', true],
  ['🌧️', '☁️', true],
  ['🧑‍🚀', '🧑‍🚒', false],
  ['🐁', '🐘', false],
] as const)('%s and %s may be taken for one another: %s', ([one, other, isAlike]) => {
  expect(isOtherPicture(one, other)).toBe(!isAlike);
});
