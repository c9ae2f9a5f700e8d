import type { Store } from '../../store/store.js';
import { readVocabularyParts } from '../../teaching/vocabulary/parts.js';
import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import { type InstalledLexicon, listLexicons } from '../../wordnet/lexicons/installed.js';

/** How much of a full wordnet a pool holds: all its common words, or those that the starter lexicon chose. */
export type PoolExtent = 'all' | 'starter';

/**
 * How much of English it takes to prompt and explain a language's words. The starter lexicon needs a twentieth,
 * so a new installation plays long before the rest is read.
 */
export function extentFor(store: Store, language: string, wordClass: WordClass): PoolExtent {
  const idle = readVocabularyParts(store, language).lists.filter(
    ({ classes }) => !classes.includes(wordClass),
  );
  const lexicons = listLexicons(store).filter((lexicon) => lexicon.language.toLowerCase() === language);
  const isStarter = ({ id, key }: InstalledLexicon): boolean =>
    id === `starter-${language}` || idle.some(({ list }) => list === key);
  return lexicons.every(isStarter) ? 'starter' : 'all';
}
