import { compareText } from '../../base/compare.js';
import type { Store } from '../../store/store.js';
import type { InstalledLexicon } from '../../wordnet/lexicons/installed.js';
import type { SourceKind } from '../languages/source-kinds.js';
import { classifySource } from '../languages/source-kinds.js';

export interface VocabularySource {
  lexicon: InstalledLexicon;
  kind: SourceKind;
}

/** The starter comes first, and then the largest, whose frequency ranks are the best. */
export function listSources(store: Store, lexicons: readonly InstalledLexicon[]): VocabularySource[] {
  const isStarter = ({ kind }: VocabularySource): number => Number(kind === 'starter');
  return lexicons
    .map((lexicon) => ({ lexicon, kind: classifySource(store, lexicon) }))
    .sort(
      (one, other) =>
        isStarter(other) - isStarter(one) ||
        other.lexicon.senses - one.lexicon.senses ||
        compareText(one.lexicon.id, other.lexicon.id),
    );
}
