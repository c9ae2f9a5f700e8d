import type { Key } from '../rdf/keys.js';
import type { Store } from '../store/store.js';
import { type InstalledLexicon, listLexicons } from '../wordnet/lexicons.js';
import { primaryLanguage } from './language-data.js';

/** The lexicons of a language, whatever their region or script. */
export function lexiconsIn(store: Store, language: string): InstalledLexicon[] {
  return listLexicons(store).filter(
    (lexicon) => primaryLanguage(lexicon.language) === primaryLanguage(language),
  );
}

/** The English lexicons, from which any other language borrows how common a concept is. */
export function lendersTo(store: Store, language: string): Key[] {
  return primaryLanguage(language) === 'en' ? [] : lexiconsIn(store, 'en').map(({ key }) => key);
}
