import { isSupplementFormat, type SupplementFormatName } from '../../formats/supplements/reader.js';
import { graphKey, graphNameOf, isGraphKey } from '../../rdf/iris.js';
import { integerLiteral, type Key, literal, numberOf, textOf } from '../../rdf/keys.js';
import { dct, lg, lime, rdf, voidTerm } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';

// A supplement is kept whole, apart from any lexicon, so that it also reaches the lexicons that come later.

const PREFIX = 'supplement-';

/** A file of forms, genders and pronunciations. */
export interface StoredSupplement {
  key: Key;
  id: string;
  format: SupplementFormatName;
  /** Base languages. */
  languages: string[];
  rows: number;
}

export function supplementKey(id: string): Key {
  return graphKey(PREFIX + id);
}

/** The graph of what one supplement says about one lexicon's entries. No id has an `@`. */
export function supplementedKey(id: string, lexiconId: string): Key {
  return graphKey(`${PREFIX}${id}@${lexiconId}`);
}

/** The id of the supplement that a graph is, or was derived from. */
export function supplementIdOf(graph: Key): string | undefined {
  const name = isGraphKey(graph) ? graphNameOf(graph) : '';
  return name.startsWith(PREFIX) ? name.slice(PREFIX.length).split('@')[0] : undefined;
}

/** In the order of their first arrival, which is their order of precedence. */
export function listSupplements(store: Store): StoredSupplement[] {
  const keys = store.subjects(rdf('type'), lg('Supplement'));
  if (keys.length === 0) return [];
  return store
    .graphs()
    .flatMap(({ key }) => (keys.includes(key) ? (readSupplementAt(store, key) ?? []) : []));
}

export function readSupplementAt(store: Store, key: Key): StoredSupplement | undefined {
  const [id, format] = [supplementIdOf(key), textOf(store.object(key, dct('format'), key) ?? '')];
  if (id === undefined || !isSupplementFormat(format)) return undefined;
  const languages = store.objects(key, lime('language'), key).map(textOf).sort();
  return { key, id, format, languages, rows: numberOf(store.object(key, voidTerm('entities'), key)) };
}

export function describeSupplement(
  transaction: Transaction,
  { key, id, format, languages, rows }: StoredSupplement,
): void {
  transaction.add(key, [
    [key, rdf('type'), lg('Supplement')],
    [key, dct('title'), literal(id)],
    [key, dct('format'), literal(format)],
    [key, voidTerm('entities'), integerLiteral(rows)],
    ...languages.map((language) => [key, lime('language'), literal(language)] as const),
  ]);
}
