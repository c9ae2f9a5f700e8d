import { integerLiteral, isBlank, type Key, literal, textOf, toIri } from '../../rdf/keys.js';
import type { Aggregate } from '../plan/nodes.js';
import { compareCodePoints, sortKey } from './ordering.js';
import { type KeyFunction, smallInteger } from './shortcuts.js';

/** MIN, MAX, GROUP_CONCAT, SUM and AVG of a group's values (SPARQL 1.1, section 18.5.1). Null is an error. */
export function aggregateKeys(
  { name, separator }: Aggregate,
  values: (Key | null)[],
  functions: ReadonlyMap<string, KeyFunction>,
  base: string,
): Key | null {
  const keys = values.filter((value) => value !== null);
  if (name === 'min' || name === 'max') return extreme(keys, name === 'min' ? -1 : 1, base);
  if (keys.length < values.length) return null;
  if (name === 'group_concat') {
    return keys.some(isBlank) ? null : literal(keys.map((key) => textOf(toIri(key, base))).join(separator));
  }
  const apply = (operator: string, left: Key | null, right: Key): Key | null =>
    left === null ? null : (functions.get(operator)?.([left, right]) ?? null);
  const quickSum = keys.reduce((total, key) => total + smallInteger(key), 0);
  const sum = Number.isSafeInteger(quickSum)
    ? integerLiteral(quickSum)
    : keys.reduce<Key | null>((total, key) => apply('+', total, key), integerLiteral(0));
  return name === 'sum' || keys.length === 0 ? sum : apply('/', sum, integerLiteral(keys.length));
}

function extreme(keys: Key[], direction: number, base: string): Key | null {
  let best: { key: Key; rank: string } | undefined;
  for (const key of keys) {
    const rank = sortKey(key, base);
    if (!best || direction * compareCodePoints(rank, best.rank) > 0) best = { key, rank };
  }
  return best?.key ?? null;
}
