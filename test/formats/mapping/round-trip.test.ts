import { describe, expect, it } from 'vitest';
import { scratchFile } from '../../support/files.js';
import { exportLmf, lmfDocument, lmfEntry, lmfLexicon, loadLmf, roundTrip } from '../../support/lmf.js';
import { lmfDifferences } from '../../support/lmf-compare.js';
import { generateLmf } from '../../support/lmf-generate.js';

describe('the comparer', () => {
  const senses = ['<Sense id="a" synset="s"/>', '<Sense id="b" synset="s"/>'];
  const relation = '<SynsetRelation relType="also" target="s"/>';
  const synset = `<Synset id="s" ili="" members="a b"><Definition>x y</Definition>${relation}${relation}</Synset>`;
  const original = lmfDocument(lmfLexicon('t', lmfEntry('w', senses.join('')) + synset));

  it.each([
    ['an attribute', ' ili=""', ''],
    ["a lexicon's attribute", 'CC0', 'MIT'],
    ['white space in text', 'x y', 'x  y'],
    ['a repeated relation', relation, ''],
    ['the order of senses', senses.join(''), senses.toReversed().join('')],
    ['the order of members', 'a b', 'b a'],
    ['an added element', '</Synset>', '<Example/></Synset>'],
  ])('notices %s', (_, before, after) => {
    expect(lmfDifferences(original, original.replace(before, after))).not.toEqual([]);
  });

  it('allows added members and another spelling of the same XML', () => {
    const plainer = original.replace(' members="a b"', '').replace('x y', '&#120;<![CDATA[ y]]>');
    expect(lmfDifferences(plainer, original)).toEqual([]);
  });
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'gives back generated lexicons and their extensions, seed %i',
  async (seed) => {
    // A file with one lexicon has its ids resolved in another way than a file with several.
    const { bases, extensions } = generateLmf(seed, seed % 2 ? 1 : 8);
    const { store } = await loadLmf(bases);
    const copy = exportLmf(store, '*');
    expect(lmfDifferences(bases, copy.xml)).toEqual([]);
    expect(copy.warnings).toEqual([]);
    await loadLmf(extensions, { store });
    const extended = exportLmf(store, '*-x');
    expect(lmfDifferences(extensions, extended.xml)).toEqual([]);
    expect(extended.warnings).toEqual([]);
  },
);

it('loses nothing through Turtle and another store, and writes the same bytes from either', async () => {
  const { bases, extensions } = generateLmf(9, 12);
  const copies = await roundTrip([
    scratchFile('bases.xml', bases),
    scratchFile('extensions.xml', extensions),
  ]);
  expect(lmfDifferences(bases, copies[0]!.xml)).toEqual([]);
  expect(lmfDifferences(extensions, copies[1]!.xml)).toEqual([]);
  expect(copies[0]!.xml).toBe(exportLmf((await loadLmf(bases)).store, '*').xml);
});
