import { readPackageText } from '../../base/package.js';
import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import { MeaningFinder } from '../../teaching/vocabulary/meanings.js';

/**
 * Meanings that one everyday word covers in some language, or nearly does, by their English words; model-labelled.
 * A small lexicon has Italian "presto" only for "early", so nothing in it says that "soon" is right too.
 */
const DOUBLE_MEANINGS: readonly (readonly string[])[] = readPackageText('data', 'double-meanings.tsv')
  .split(/\r?\n/)
  .slice(1)
  .filter(Boolean)
  .map((line) => line.replace(/\t.*/, '').split(', '));

/** For each of those, every concept of its English words. */
export function readDoubleMeanings(store: Store): Set<Key>[] {
  const finder = new MeaningFinder(store, 'en', new Map());
  return DOUBLE_MEANINGS.map(
    (words) => new Set(words.flatMap((word) => finder.meaningsOf(word)).map(({ concept }) => concept)),
  );
}
