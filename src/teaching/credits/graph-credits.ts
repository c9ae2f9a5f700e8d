import { primaryLanguage } from '../../languages/language-data.js';
import { isGraphKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { lg, wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { type InstalledLexicon, listLexicons } from '../../wordnet/lexicons/installed.js';
import { frequencyCreditOf } from '../frequency/frequency-list.js';
import { grammarKey, grammarOf } from '../grammar/grammar.js';
import { readSources } from '../inputs.js';
import { lexiconsIn } from '../languages/lexicons.js';
import { levelsKey } from '../levels/cefr.js';
import { type LevelList, listLevelLists } from '../levels/level-lists.js';
import { readSupplementAt, supplementIdOf, supplementKey } from '../supplements/supplements.js';
import { vocabularyKey } from '../vocabulary/taught-words.js';
import { type Credit, coarseWordCredits, distinctCredits, lexiconCredits, packagedCredit } from './credit.js';

// Credits are worked out from what a store holds, so a store of an earlier release has them too.

/** The sources of a graph of levels, grammar or vocabulary, or of a level list or supplement. Any other graph has none here. */
export function annotationCredits(store: Store, graph: Key): Credit[] {
  if (!isGraphKey(graph)) return [];
  if (supplementIdOf(graph) !== undefined) return supplementCredits(store, graph);
  for (const lexicon of listLexicons(store)) {
    const { key, id, language } = lexicon;
    if (graph === levelsKey(id)) return levelCredits(store, lexicon);
    if (graph === vocabularyKey(language)) return vocabularyCredits(store, language);
    if (graph === grammarKey(id)) return [...lexiconCredits(store, [key]), ...grammarCredits(language)];
  }
  return listLevelLists(store)
    .filter(({ key }) => key === graph)
    .map((list) => ({ ...listCredit(list), key: `${graph}#file`, isInstalled: false }));
}

/** Of a supplement, or of a graph that was derived from one. Its format says who publishes such files. */
export function supplementCredits(store: Store, graph: Key): Credit[] {
  const id = supplementIdOf(graph);
  const supplement = id === undefined ? undefined : readSupplementAt(store, supplementKey(id));
  return supplement ? [packagedCredit(supplement.format)] : [];
}

export function listCredit({ key, name }: LevelList): Credit {
  return {
    key,
    title: name,
    isInstalled: true,
    makers: 'a level list that was added to this site',
    license: null,
  };
}

function levelCredits(store: Store, lexicon: InstalledLexicon): Credit[] {
  const graph = levelsKey(lexicon.id);
  const has = (predicate: Key, object: Key): boolean =>
    store.match({ predicate, object, graph }, 1).length > 0;
  const usesFrequency =
    store.predicateCounts(graph).has(lg('frequencyRank')) || has(lg('levelSource'), lg('Estimate'));
  const usesStarter =
    store.predicateCounts(graph).has(lg('chosenBy')) || has(lg('levelSource'), lg('Starter'));
  // Listing the lists is the slow part, and most stores have none.
  const lists = readSources(store, graph).some(isGraphKey) ? listLevelLists(store, lexicon.language) : [];
  return [
    ...lexiconCredits(store, [lexicon.key]),
    ...lists.filter(({ key }) => has(lg('levelSource'), key)).map(listCredit),
    ...(usesFrequency ? frequencyCredits(store, lexicon) : []),
    ...(usesFrequency || usesStarter ? [packagedCredit('lemongrove')] : []),
  ];
}

/** What a lexicon's ranks and estimates rest on: its language's list, and English through shared concepts. */
export function frequencyCredits(store: Store, { key, id, language }: InstalledLexicon): Credit[] {
  const others = readSources(store, levelsKey(id)).filter((source) => source !== key);
  const english = store.predicateCounts(key).has(wn('ili')) ? lexiconCredits(store, others) : [];
  return [...listCreditsIn(language), ...(english.length > 0 ? [...english, ...listCreditsIn('en')] : [])];
}

function listCreditsIn(language: string): Credit[] {
  return [frequencyCreditOf(language) ?? []].flat().map(packagedCredit);
}

function dictionaryCredits(language: string): Credit[] {
  return (grammarOf(language)?.credits ?? []).map(packagedCredit);
}

/** The frequency list decides which verbs get every tense. */
export function grammarCredits(language: string): Credit[] {
  return [...dictionaryCredits(language), ...listCreditsIn(language), packagedCredit('lemongrove')];
}

/** A vocabulary reads the levels of its lexicons and the vocabulary of English, so it has their sources too. */
export function vocabularyCredits(store: Store, language: string): Credit[] {
  const own = lexiconsIn(store, language);
  if (own.length === 0) return [];
  return distinctCredits([
    ...lexiconCredits(store, [...own.map(({ key }) => key), ...readSources(store, vocabularyKey(language))]),
    ...listCreditsIn(language),
    ...dictionaryCredits(language),
    ...own.flatMap((lexicon) => levelCredits(store, lexicon)),
    ...coarseWordCredits(language),
    ...(primaryLanguage(language) === 'en' ? [] : vocabularyCredits(store, 'en')),
    packagedCredit('lemongrove'),
  ]);
}
