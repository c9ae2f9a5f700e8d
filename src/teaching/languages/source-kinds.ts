import { primaryLanguage } from '../../languages/language-data.js';
import { languageName } from '../../rdf/languages.js';
import { wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import type { InstalledLexicon } from '../../wordnet/lexicons/installed.js';

/**
 * What a lexicon's word for a concept is worth. Somebody chose each word of the `starter`, a `course` and a `list`.
 * A `reference` wordnet orders its senses by use, and its words define its concepts. The rest were linked to
 * the concepts afterwards, often by a program.
 */
export type SourceKind = 'starter' | 'course' | 'list' | 'reference' | 'wiktionary' | 'wordnet';

export function classifySource(
  store: Store,
  { id, key, label, language, version, license }: InstalledLexicon,
): SourceKind {
  if (id === `starter-${language}`) return 'starter';
  if (/^tufs-/.test(id) || /^TUFS\b/.test(label)) return 'course';
  if (/^wikt-/.test(id) || /^wiktionary\b/i.test(label)) return 'wiktionary';
  // This is how the reader of word lists describes what it makes.
  if (label.endsWith(` (${languageName(language)})`) && version === '1' && license === null) return 'list';
  const isRanked = primaryLanguage(language) === 'en' || store.predicateCounts(key).has(wn('count'));
  return isRanked ? 'reference' : 'wordnet';
}
