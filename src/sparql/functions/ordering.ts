import { datatypeOf, isBlank, isLiteral, type Key, textOf, toIri } from '../../rdf/keys.js';
import { PREFIXES, xsd } from '../../rdf/vocabulary.js';

const NUMERIC = /^(decimal|float|double|long|int|short|byte|unsigned[A-Z][a-z]+|\w*[iI]nteger)$/;

function hasNumericType(key: Key): boolean {
  if (!isLiteral(key) || key.endsWith('"')) return false;
  const datatype = datatypeOf(key);
  return datatype.startsWith(PREFIXES.xsd) && NUMERIC.test(datatype.slice(PREFIXES.xsd.length));
}

/**
 * Text whose code points sort as ORDER BY sorts the terms (SPARQL 1.1, section 15.1). Where the specification
 * leaves the order open, numbers come first, then dates, then other literals by their text.
 */
export function sortKey(key: Key | null, base: string): string {
  if (key === null) return '0';
  if (isBlank(key)) return `1${key}`;
  if (!isLiteral(key)) return `2${toIri(key, base)}`;
  const text = textOf(key);
  const datatype = datatypeOf(key);
  const number = hasNumericType(key) ? Number(text.replace('INF', 'Infinity')) : Number.NaN;
  if (!Number.isNaN(number)) return `3${sortableNumber(number)}`;
  const time = datatype === xsd('dateTime') || datatype === xsd('date') ? Date.parse(text) : Number.NaN;
  if (!Number.isNaN(time)) return `4${sortableNumber(time)}`;
  if (datatype === xsd('boolean')) return text === 'true' || text === '1' ? '51' : '50';
  return `6${text}\u0001${key.slice(text.length + 2)}`;
}

const bits = Buffer.alloc(8);

/** IEEE 754 bits sort as their numbers do, once the sign is flipped and negative numbers are inverted. */
function sortableNumber(number: number): string {
  bits.writeDoubleBE(number === 0 ? 0 : number);
  for (let at = 0; at < 8; at++) bits[at] = (bits[at] as number) ^ (number < 0 ? 0xff : at === 0 ? 0x80 : 0);
  return bits.toString('hex');
}

/** JavaScript's own `<` compares UTF-16 units, which puts the characters above U+FFFF too early. */
export function compareCodePoints(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
