import type { Key } from '../rdf/keys.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';

const PREFIXED_NAME = new RegExp(`\\b(${Object.keys(PREFIXES).join('|')}):(\\w+)`, 'g');

/**
 * Prepares SQL in which `wn:ili` stands for that term's id, and `:name` for the id of the term given under
 * that name. A term that the store lacks now matches nothing, so prepare again after a write.
 */
export function prepareByTerms<Row>(store: Store, sql: string): (terms: Record<string, Key>) => Row[] {
  const ids = new Map<Key, number>();
  const idOf = (key: Key): number => {
    if (!ids.has(key)) ids.set(key, store.termId(key) ?? 0);
    return ids.get(key) as number;
  };
  const resolved = sql.replace(PREFIXED_NAME, (_, prefix: keyof typeof PREFIXES, name) =>
    String(idOf(PREFIXES[prefix] + name)),
  );
  const statement = store.prepare(resolved).raw();
  return (terms) =>
    statement.all(Object.fromEntries(Object.entries(terms).map(([name, key]) => [name, idOf(key)]))) as Row[];
}

export function selectByTerms<Row>(store: Store, sql: string, terms: Record<string, Key> = {}): Row[] {
  return prepareByTerms<Row>(store, sql)(terms);
}
