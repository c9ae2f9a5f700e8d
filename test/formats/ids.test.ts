import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lexiconIdOf, mintEntryId, mintSenseId, mintSynsetId } from '../../src/formats/ids.js';

// XML 1.0, productions 4 and 4a, without the colon.
const START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const XML_ID = new RegExp(`^[${START}][\\u0300-\\u036F${START}.0-9\\xB7\\u203F\\u2040-]*$`, 'u');

test.each([
  ['hot dog', 'x-hot_dog-n'],
  ["o'clock", 'x-o-apos-clock-n'],
  ['a/b', 'x-a-sol-b-n'],
  ['a_b', 'x-a-lowbar-b-n'],
  ['well-known', 'x-well-known-n'],
  ['señor', 'x-señor-n'],
  ['€', 'x--x20AC--n'],
])('%s has the id %s', (lemma, id) => expect(mintEntryId('x', lemma, 'n')).toBe(id));

test('every character gives a legal XML id', () => {
  const characters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
  expect(characters.filter((character) => !XML_ID.test(mintEntryId('x', character, 'n')))).toEqual([]);
});

test('different words never share an id, nor does an entry with a sense or a synset', () => {
  const pieces = fc.constantFrom('-', '/', 'sol', '_', ' ', 'a', 'A', 'hyphen', 'x2F', '02084071');
  const lemmas = new Set(
    fc.sample(fc.string({ unit: pieces, minLength: 1, maxLength: 5 }), { seed: 1, numRuns: 60_000 }),
  );
  const ids = [...lemmas].flatMap((lemma) => [
    mintEntryId('x', lemma, 'n'),
    mintSenseId('x', lemma, '02084071', 'n'),
  ]);
  expect(new Set([...ids, mintSynsetId('x', '02084071', 'n')]).size).toBe(2 * lemmas.size + 1);
});

test.each([
  ['lists/animals.csv.gz', 'animals'],
  ['LICO-v.1.0.ttl', 'LICO-v.1.0'],
  ['left_it.nt', 'left_it'],
  ['3b words.csv', '_3b_words'],
  ['https://a.example/get/words.tsv?token=1', 'words'],
])('%s is the lexicon %s', (name, id) => expect(lexiconIdOf({ name, path: '' })).toBe(id));
