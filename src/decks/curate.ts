import { primaryLanguage } from '../languages/language-data.js';
import { deckKey } from '../rdf/iris.js';
import type { Key } from '../rdf/keys.js';
import type { Transaction } from '../store/transaction.js';
import { annotateLexicons } from '../teaching/annotate.js';
import { updateCourse } from '../teaching/course/course-graph.js';
import { hasNewInputs } from '../teaching/inputs.js';
import { englishWordnets, lexiconsIn } from '../teaching/languages/lexicons.js';
import { starterEdition } from '../teaching/vocabulary/starter.js';
import { updateVocabularies } from '../teaching/vocabulary/update.js';
import { listLexicons } from '../wordnet/lexicons/installed.js';
import { readCommonWords } from './built-in/common-words.js';
import { starterDecks } from './built-in/starter.js';
import { tierDecks } from './built-in/tiers.js';
import { topicDecks } from './built-in/topics.js';
import { refreshDeck, saveDeck } from './save.js';
import { readDecks } from './stored-decks.js';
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

  const decided = updateVocabularies(transaction, annotated);

  const decks = readDecks(store);
  const tags = [
    ...listLexicons(store).map(({ language }) => language),
    ...decks.map((deck) => deck.sourceLanguage),
  ];
  const remade = [...new Set(['en', ...tags.map(primaryLanguage)])].filter((language) => {
    const inputs = {
      sources: lexiconsIn(store, language).map(({ key }) => key),
      starter: starterEdition(store, language),
    };
    return hasNewInputs(transaction, `decks in ${language}`, inputs, annotated) || decided.includes(language);
  });
  for (const language of remade) remakeBuiltInDecks(transaction, language);
  for (const deck of decks)
    if (!deck.builtIn || !remade.includes(deck.sourceLanguage)) refreshDeck(transaction, deck);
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
