import { expect, test } from 'vitest';
import { reveals } from '../../src/quiz/fairness/leaks.js';

test.for([
  ['two Dogs barking', 'dog'],
  ['the act of going', 'go'],
  ['having been dried', 'dry'],
  ['in the process of dying', 'die'],
  ['the state of being happy', 'happiness'],
  ['not unkind', 'kind'],
  ['unwilling to forgive', 'unforgiving'],
  ['uno dei cani', 'cane'],
  ['giving something away', 'give up'],
  ['una grande citta', 'città'],
  ['一种小狗', '狗'],
])('"%s" gives away "%s"', ([text, word]) => expect(reveals(text!, word!)).toBe(true));

test.for([
  ['a golden thing', 'go'],
  ['a pet that barks', 'dog'],
  ['what goes up', 'give up'],
])('"%s" keeps "%s" secret', ([text, word]) => expect(reveals(text!, word!)).toBe(false));

test('an irregular form gives its word away', () =>
  expect(reveals('a flock of geese', 'goose', ['geese'])).toBe(true));
