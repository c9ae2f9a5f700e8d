import { languageLabel, type Phrase } from '../../../base/messages/phrase.js';
import type { Synset } from '../../../wordnet/model/synset.js';
import type { TaggedText } from '../../../wordnet/results.js';
import type { WordView } from '../links.js';
import { pathTo, rankLanguage } from './words.js';

/** What `partials/translations` shows. */
export interface TranslationView {
  language: Phrase;
  words: WordView[];
}

/** Each language once, the reader's first. A word leads to its synset, and so to the right meaning. */
export function translationViews(
  synsets: readonly Synset[],
  languages: readonly string[],
): TranslationView[] {
  const byLanguage = new Map<string, Map<string, WordView>>();
  for (const synset of synsets) {
    const href = pathTo(synset);
    for (const { text, lang } of synset.members) {
      const words = byLanguage.get(lang) ?? new Map<string, WordView>();
      if (!words.has(text)) byLanguage.set(lang, words.set(text, { text, lang, href }));
    }
  }
  return [...byLanguage]
    .sort(([a], [b]) => rankLanguage(a, languages) - rankLanguage(b, languages))
    .map(([lang, words]) => ({ language: languageLabel(lang), words: [...words.values()] }));
}

/** What says most of a synset that has no definition. In a word list that is its translation. */
export function labelInPlaceOfGloss(synset: Synset, languages: readonly string[]): TaggedText {
  const [translation = synset] = (synset.ili === null ? synset.translate() : []).sort(
    (a, b) => rankLanguage(a.lang, languages) - rankLanguage(b.lang, languages),
  );
  return translation.label();
}
