import { primaryLanguage } from '../languages/language-data.js';
import { deckKey, iliIdOf, isLexiconKey } from '../rdf/iris.js';
import type { Key } from '../rdf/keys.js';
import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import { annotateLexicons } from '../teaching/annotate.js';
import { updateCourse } from '../teaching/course/course-graph.js';
import { hasNewInputs } from '../teaching/inputs.js';
import { englishWordnets } from '../teaching/languages/lexicons.js';
import { supplementIdOf } from '../teaching/supplements/supplements.js';
import { lexiconOf } from '../teaching/vocabulary/scopes.js';
import { starterEdition } from '../teaching/vocabulary/starter.js';
import { updateVocabularies, type VocabularyUpdate } from '../teaching/vocabulary/update.js';
import { commonWordSources, readCommonWords } from './built-in/common-words.js';
import { starterDecks } from './built-in/starter.js';
import { tierDecks } from './built-in/tiers.js';
import { topicDecks } from './built-in/topics.js';
import { refreshChoices, refreshCoverage, saveDeck } from './save.js';
import { type Deck, readDecks, readTerms } from './stored-decks.js';
import { updateTopics } from './topics.js';

/** Brings annotations and decks up to date for graphs that were added, replaced or removed. */
export async function curate(transaction: Transaction, changed: readonly Key[]): Promise<void> {
  const { store } = transaction;
  const annotated = annotateLexicons(transaction, changed).map(({ key }) => key);
  const english = englishWordnets(store);
  if (
    hasNewInputs(transaction, 'topics', { sources: english, starter: starterEdition(store, 'en') }, changed)
  ) {
    updateTopics(transaction, english);
  }
  updateCourse(transaction, changed);
  const update = updateVocabularies(transaction, annotated);

  const decks = readDecks(store);
  const languages = new Set([
    'en',
    ...update.languages.keys(),
    ...decks.map((deck) => primaryLanguage(deck.sourceLanguage)),
  ]);
  const remade = [...languages].filter((language) => {
    const sources = commonWordSources(store, language).map(({ key }) => key);
    const inputs = { sources, starter: starterEdition(store, language) };
    return (
      hasNewInputs(transaction, `decks in ${language}`, inputs, annotated) ||
      update.languages.get(language)?.renewal === 'all'
    );
  });
  for (const language of remade) remakeBuiltInDecks(transaction, language);
  // A linkset may join any concepts.
  const mayTouchAll =
    update.hasLostLanguage || changed.some((key) => !isLexiconKey(key) && !supplementIdOf(key));
  for (const deck of decks)
    if (!deck.builtIn || !remade.includes(deck.sourceLanguage))
      refreshDeck(transaction, deck, update, mayTouchAll);
}

/** Renews as much of what a deck says about the lexicons as the change can have touched. */
function refreshDeck(
  transaction: Transaction,
  deck: Deck,
  { languages }: VocabularyUpdate,
  mayTouchAll: boolean,
): void {
  const renewed = (wanted: string): string[] =>
    [...languages].flatMap(([language, { renewal }]) => (renewal === wanted ? language : []));
  const hasShared = (languages.get(primaryLanguage(deck.sourceLanguage))?.shared.lexicons.length ?? 0) > 0;
  const mayListLists = !(deck.builtIn && hasShared) && renewed('nothing').length < languages.size;
  const isWhole = mayTouchAll || (mayListLists && hasTermsOfLists(transaction.store, deck, languages));
  const decided = renewed('all');
  if (isWhole || decided.length > 0) refreshCoverage(transaction, deck, isWhole ? undefined : decided);
  const hasNewWords = decided.some((language) =>
    ['en', primaryLanguage(deck.sourceLanguage)].includes(language),
  );
  if (!deck.builtIn && (isWhole || hasNewWords)) refreshChoices(transaction, deck);
}

/** Whether any term's concept is neither an ILI id nor a synset of a shared scope. */
function hasTermsOfLists(store: Store, deck: Deck, languages: VocabularyUpdate['languages']): boolean {
  const shared = new Set(
    [...languages.values()].flatMap((scopes) => scopes.shared.lexicons.map(({ key }) => key)),
  );
  return readTerms(store, deck).some(
    ({ concept }) => !iliIdOf(concept) && !shared.has(lexiconOf(store, concept) ?? ''),
  );
}

/** A deck that someone built keeps its id, and the built-in one gives way. */
export function remakeBuiltInDecks(transaction: Transaction, language: string): void {
  const { store } = transaction;
  for (const { key, builtIn, sourceLanguage } of readDecks(store)) {
    if (builtIn && sourceLanguage === language) transaction.dropGraph(key);
  }
  // The starter's decks and the topics list their words in English.
  const common = readCommonWords(store, language);
  const others = language === 'en' ? [...starterDecks(store), ...topicDecks(store, common)] : [];
  for (const content of [...tierDecks(store, language, common), ...others]) {
    if (!store.hasGraph(deckKey(content.id))) saveDeck(transaction, content, { builtIn: true });
  }
}
