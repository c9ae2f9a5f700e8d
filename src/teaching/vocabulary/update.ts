import { createHash } from 'node:crypto';
import { groupBy } from '../../base/grouping.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { isVocabularyKey } from '../../rdf/iris.js';
import type { Key, Triple } from '../../rdf/keys.js';
import { lg, skos } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';
import { frequencyListOf } from '../frequency/frequency-list.js';
import type { Inputs } from '../inputs.js';
import { forgetInputs, hasNewInputs } from '../inputs.js';
import { lexiconsIn } from '../languages/lexicons.js';
import { readMatchedConcepts } from './concepts.js';
import { decide } from './decide.js';
import { English } from './english.js';
import { findOrigins } from './independence.js';
import { MeaningFinder, taxonomiesFor } from './meanings.js';
import type { Obstacles } from './obstacles.js';
import { type Lemma, readLemmas } from './pairs.js';
import { listSources } from './sources.js';
import { findUnsuitableConcepts } from './suitability.js';
import { vocabularyKey } from './taught-words.js';
import { describeDecision } from './triples.js';

/** Raise it with any change to what is decided, so that each store decides again when it is next opened. */
const RULES_VERSION = 2;
const RULES_ROW = 'vocabulary rules';

/**
 * Decides again what is taught in each language whose lexicons or levels have changed, and in no other. Every
 * language also rests on the English wordnets. Returns the languages.
 */
export function updateVocabularies(transaction: Transaction, changed: readonly Key[]): string[] {
  const { store } = transaction;
  const matched = readMatchedConcepts(store);
  const inputs = listInputs(store, matched);
  const wanted = [...inputs.keys()].map(vocabularyKey);
  for (const { key } of store.graphs()) {
    if (!isVocabularyKey(key) || wanted.includes(key)) continue;
    transaction.dropGraph(key);
    forgetInputs(transaction, key);
  }
  const languages = [...inputs].flatMap(([language, own]) =>
    hasNewInputs(transaction, vocabularyKey(language), own, changed) ? language : [],
  );
  let english: English | undefined;
  for (const language of languages) {
    if (language !== 'en') english ??= English.read(store);
    const graph = vocabularyKey(language);
    transaction.clearGraph(graph);
    transaction.add(graph, describeVocabulary(store, language, english, matched));
  }
  transaction.setMeta(RULES_ROW, String(RULES_VERSION));
  return languages;
}

/** True of a store that a release with other rules, or with none, last changed. */
export function hasOutdatedVocabulary(store: Store): boolean {
  return store.meta('added') !== undefined && store.meta(RULES_ROW) !== String(RULES_VERSION);
}

/** By language. English comes first, because the others read its vocabulary. */
function listInputs(store: Store, matched: ReadonlyMap<Key, Key>): Map<string, Inputs> {
  const installed = listLexicons(store).map(({ language }) => primaryLanguage(language));
  const matchesByLexicon = groupBy(matched, ([synset]) => store.object(synset, skos('inScheme')));
  const triples = new Map(store.graphs().map((graph) => [graph.key, graph.triples]));
  return new Map(
    [...installed.filter((language) => language === 'en'), ...installed].map((language) => {
      const own = lexiconsIn(store, language).map(({ key }) => key);
      const sources = [...new Set([...own, ...taxonomiesFor(store, language)])];
      const matches = own.flatMap((lexicon) => matchesByLexicon.get(lexicon) ?? []).map(String);
      const sizes = sources.map((key) => triples.get(key));
      const fingerprint = createHash('sha256')
        .update(JSON.stringify([RULES_VERSION, sizes, matches.sort()]))
        .digest('hex');
      return [language, { sources, fingerprint }];
    }),
  );
}

function* describeVocabulary(
  store: Store,
  language: string,
  english: English | undefined,
  matched: ReadonlyMap<Key, Key>,
): Generator<Triple> {
  const { lemmas, facts, unsuitable, finder } = readLanguage(store, language, english, matched);
  for (const [concept, reason] of unsuitable) yield [concept, lg('unsuitableBecause'), reason];
  yield* describeDecision(decide(lemmas, facts), finder);
}

/** All that the decision about one language rests on. */
function readLanguage(
  store: Store,
  language: string,
  english: English | undefined,
  matched: ReadonlyMap<Key, Key>,
): { lemmas: Lemma[]; facts: Obstacles; unsuitable: Map<Key, Key>; finder: MeaningFinder } {
  const sources = listSources(store, language);
  const lemmas = readLemmas(store, sources, matched);
  const unsuitable = findUnsuitableConcepts(store, sources, lemmas, matched);
  const finder = new MeaningFinder(store, language, matched);
  const facts: Obstacles = {
    language,
    english,
    byConcept: groupBy(
      lemmas.flatMap(({ pairs }) => pairs),
      ({ concept }) => concept,
    ),
    bySpelling: groupBy(lemmas, ({ text }) => text),
    origins: findOrigins(sources, lemmas),
    listLength: frequencyListOf(language)?.length ?? 0,
    unsuitability: (concept) => unsuitable.get(concept) ?? english?.unsuitability(concept),
    conceptsOf: (text) =>
      finder.meaningsOf(text).flatMap(({ concept, isSameSpelling }) => (isSameSpelling ? concept : [])),
  };
  return { lemmas, facts, unsuitable, finder };
}
