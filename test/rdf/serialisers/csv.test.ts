import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { writeCsv } from '../../../src/rdf/serialisers/csv.js';

it.each([
  ['=1+1', "'=1+1"],
  ['-ism', "'-ism"],
  [' @home', "' @home"],
  ["'=x", "''=x"],
  ["'hood", "'hood"],
  ['#1', '#1'],
  ['a: b; "c" <d>,\ne', 'a: b; "c" <d>,\ne'],
])('keeps %j as text', (text, cell) => {
  expect(parse(writeCsv([[text, -1, null]]), { comment: '#' })).toEqual([[cell, '-1', '']]);
});

it('takes another delimiter', () => {
  expect(writeCsv([['a', 'b\tc']], '\t')).toBe('a\t"b\tc"\r\n');
});
