import { primaryLanguage } from '../../languages/language-data.js';
import type { Key } from '../../rdf/keys.js';
import { wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { type InstalledLexicon, listLexicons } from '../../wordnet/lexicons/installed.js';
import { classifySource } from './source-kinds.js';

/** The lexicons of a language, whatever their region or script. */
export function lexiconsIn(store: Store, language: string): InstalledLexicon[] {
  return listLexicons(store).filter(
    (lexicon) => primaryLanguage(lexicon.language) === primaryLanguage(language),
  );
}

/** The English lexicons that link to the Interlingual Index, and so can speak for other languages' concepts. */
export function englishWordnets(store: Store): Key[] {
  return lexiconsIn(store, 'en')
    .filter((lexicon) => !['course', 'wiktionary'].includes(classifySource(store, lexicon)))
    .map(({ key }) => key)
    .filter((key) => store.predicateCounts(key).has(wn('ili')));
}

/** The lexicons from which a language borrows how common a concept is. */
export function frequencySourcesFor(store: Store, language: string): Key[] {
  return primaryLanguage(language) === 'en' ? [] : englishWordnets(store);
}
