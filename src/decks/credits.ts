import type { Key } from '../rdf/keys.js';
import type { Store } from '../store/store.js';
import { COURSE_GRAPH } from '../teaching/course/course-texts.js';
import { type Credit, distinctCredits, lexiconCredits, packagedCredit } from '../teaching/credits/credit.js';
import { annotationCredits, vocabularyCredits } from '../teaching/credits/graph-credits.js';
import { readSources } from '../teaching/inputs.js';
import type { Deck } from './stored-decks.js';
import { TOPICS_GRAPH } from './topics.js';

/** The sources of any graph that Lemongrove derives, but for a deck. A lexicon or a linkset has none. */
export function graphCredits(store: Store, graph: Key): Credit[] {
  if (graph === COURSE_GRAPH) return [packagedCredit('lemongrove')];
  if (graph !== TOPICS_GRAPH) return annotationCredits(store, graph);
  return [...lexiconCredits(store, readSources(store, 'topics')), packagedCredit('lemongrove')];
}

/** What chose the words of a built-in deck. Those of any other deck are its maker's choice. */
export function deckCredits(store: Store, { id, builtIn, category, sourceLanguage }: Deck): Credit[] {
  if (!builtIn) return [];
  if (id.startsWith('starter-')) return [packagedCredit('lemongrove')];
  const topics = category === 'topics' ? graphCredits(store, TOPICS_GRAPH) : [];
  return distinctCredits([...vocabularyCredits(store, sourceLanguage), ...topics]);
}

/** For a deck that is shown with its levels and definitions, and with its translations into these languages. */
export function termCredits(store: Store, deck: Deck, languages: readonly string[]): Credit[] {
  return distinctCredits([
    ...[deck.sourceLanguage, ...languages].flatMap((language) => vocabularyCredits(store, language)),
    ...deckCredits(store, deck),
  ]);
}
