import { groupBy } from '../../base/grouping.js';
import type { Key, Triple } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { frequencyListOf } from '../frequency/frequency-list.js';
import { decide } from './decide.js';
import type { English } from './english.js';
import { findOrigins } from './independence.js';
import type { MeaningFinder } from './meanings.js';
import type { Obstacles } from './obstacles.js';
import { readLemmas } from './pairs.js';
import { type LanguageScopes, lexiconOf, type Scope } from './scopes.js';
import { listSources } from './sources.js';
import { findUnsuitableConcepts } from './suitability.js';
import { describeDecision } from './triples.js';

/** What all the scopes of one language are decided with. */
export interface LanguageContext {
  store: Store;
  language: string;
  scopes: LanguageScopes;
  english: English | undefined;
  matched: ReadonlyMap<Key, Key>;
  finder: MeaningFinder;
}

/** What one scope teaches. Nothing that another scope says has a part in it. */
export function* describeScope(context: LanguageContext, scope: Scope): Generator<Triple> {
  const { store, language, scopes, english, matched, finder } = context;
  const sources = listSources(store, scope.lexicons);
  const lemmas = readLemmas(store, sources, matched);
  const unsuitable = findUnsuitableConcepts(store, sources, lemmas, matched);
  const byConcept = groupBy(
    lemmas.flatMap(({ pairs }) => pairs),
    ({ concept }) => concept,
  );
  const otherLists = new Set(
    scopes.lists.flatMap((list) => (list === scope ? [] : list.lexicons.map(({ key }) => key))),
  );
  const facts: Obstacles = {
    language,
    english,
    byConcept,
    bySpelling: groupBy(lemmas, ({ text }) => text),
    origins: findOrigins(sources, lemmas),
    listLength: frequencyListOf(language)?.length ?? 0,
    unsuitability: (concept) =>
      unsuitable.get(concept) ?? (scope === scopes.shared ? english?.unsuitability(concept) : undefined),
    conceptsOf: (text) =>
      finder
        .meaningsOf(text)
        .filter(
          ({ synset, isSameSpelling }) =>
            isSameSpelling && !(otherLists.size > 0 && otherLists.has(lexiconOf(store, synset) ?? '')),
        )
        .map(({ concept }) => concept),
  };
  for (const [concept, reason] of unsuitable) yield [concept, lg('unsuitableBecause'), reason];
  yield* describeDecision(decide(lemmas, facts), finder);
}
