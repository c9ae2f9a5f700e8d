import { type OwnTerm, ownMeaningOf } from '../../decks/own/term.js';
import { iliIdOf } from '../../rdf/iris.js';
import { matchesLanguage } from '../../rdf/languages.js';
import { writeCsv } from '../../rdf/serialisers/csv.js';
import type { Store } from '../../store/store.js';
import { translationsIn } from '../../teaching/vocabulary/vocabulary.js';
import { mapInTurns } from '../batches.js';
import { cardLookupOf, conceptOf, type Notes } from '../reviews/card-lookup.js';
import type { OwnDeck } from './own-decks.js';

interface ExplainedTerm extends Pick<Notes, 'pos' | 'definition'> {
  word: string;
  /** In the reader's language. Within the deck's own, the word's synonyms. */
  translations: string[];
}

export function explainTerm(
  store: Store,
  { word, concept, translation }: OwnTerm,
  language: string,
  reader: string,
): ExplainedTerm {
  if (!concept || translation)
    return { word, pos: null, definition: null, translations: translation ? [translation] : [] };
  const cardLookup = cardLookupOf(store);
  const { pos, definition } = cardLookup.notesOn({ source: reader, target: language, concept, word });
  const words = cardLookup.wordsFor(concept);
  const translations = translationsIn(words, reader).filter((lemma) => reader !== language || lemma !== word);
  return { word, pos, definition, translations: translations.slice(0, 3) };
}

/** Every sense that a term could have instead, with its own. A verb's form may have been read as a noun. */
export function listSenses(store: Store, term: OwnTerm, language: string): OwnTerm[] {
  if (ownMeaningOf(term) !== undefined) return [term];
  const { wordnet } = cardLookupOf(store);
  const isInstalled = wordnet.lexicons().some((lexicon) => matchesLanguage(lexicon.language, language));
  const senses = (isInstalled ? wordnet.words(term.word, { lang: language }) : []).flatMap((word) =>
    word.synsets().map((synset) => ({ word: word.lemma, concept: conceptOf(synset) })),
  );
  const distinct = new Map([...senses, term].map((sense) => [`${sense.concept} ${sense.word}`, sense]));
  return [...distinct.values()];
}

/** Uploading it gives the same deck again. */
export async function exportDeckSheet(store: Store, deck: OwnDeck, reader: string): Promise<string> {
  const rows = await mapInTurns(deck.terms, (term) => {
    const { word, pos, definition } = explainTerm(store, term, deck.language, reader);
    return [word, pos, iliIdOf(term.concept ?? ''), definition?.text, deck.title];
  });
  return writeCsv([['word', 'pos', 'ili', 'definition', 'deck'], ...rows]);
}
