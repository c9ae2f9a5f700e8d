import { ownDefinitionOf } from '../../decks/own/sides.js';
import { type DeckLanguages, type OwnTerm, ownMeaningOf, TERM_FIELD_NAMES } from '../../decks/own/term.js';
import { termLexiconOf } from '../../decks/own/term-lexicon.js';
import { splitParticle } from '../../decks/own/wording.js';
import type { Text } from '../../quiz/word.js';
import { iliIdOf } from '../../rdf/iris.js';
import { matchesLanguage } from '../../rdf/languages.js';
import { writeCsv } from '../../rdf/serialisers/csv.js';
import type { Store } from '../../store/store.js';
import { readCourseTexts } from '../../teaching/course/course-texts.js';
import { conceptOfSynset } from '../../teaching/vocabulary/concepts.js';
import { translationsIn } from '../../teaching/vocabulary/vocabulary.js';
import { mapInTurns } from '../batches.js';
import { cardLookupOf } from '../reviews/card-lookup.js';
import type { OwnDeck } from './own-decks.js';

interface ExplainedTerm {
  word: string;
  /** The maker's, or else the lexicons' in the reader's language. Within the deck's own, the word's synonyms. */
  translations: string[];
  pos: string | null;
  picture: string | null;
  definition: Text | null;
  example: Text | null;
}

/** The maker's texts, and for a linked term the lexicons' where she gave none. */
export function explainTerm(store: Store, term: OwnTerm, deck: DeckLanguages, reader: string): ExplainedTerm {
  const { word, concept, translation } = term;
  const [source, target] = [deck.translationLanguage ?? reader, deck.language];
  const lemma =
    concept && (termLexiconOf(store).wordOf({ text: word, language: target }, concept)?.lemma ?? word);
  const card = concept && lemma ? { source, target, concept, word: lemma } : undefined;
  const notes = card && cardLookupOf(store).notesOn(card);
  const course = card && readCourseTexts(store, card);
  const others =
    card && !translation ? translationsIn(cardLookupOf(store).wordsFor(card.concept), source) : [];
  return {
    word,
    translations: translation
      ? [translation]
      : others.filter((other) => source !== target || other !== lemma).slice(0, 3),
    pos: translation ? null : (notes?.pos ?? null),
    picture: course?.picture ?? null,
    // Beside a translation, a definition from a wordnet would only lengthen the list.
    definition: ownDefinitionOf(deck, term) ?? (translation ? null : (notes?.definition ?? null)),
    example: term.example
      ? { text: term.example, language: target }
      : (translation && course?.example) || null,
  };
}

/**
 * Every sense that a term could have instead, with its own. A verb's form may have been read as a noun. A term that
 * says what it means has none to choose from.
 */
export function listSenses(store: Store, term: OwnTerm, language: string): OwnTerm[] {
  if (ownMeaningOf(term) !== undefined || term.concept === undefined) return [];
  const { wordnet } = cardLookupOf(store);
  const isInstalled = wordnet.lexicons().some((lexicon) => matchesLanguage(lexicon.language, language));
  const spellings = isInstalled ? [term.word, splitParticle(term.word, language).bare] : [];
  const words = spellings
    .map((text) => wordnet.words(text, { lang: language }))
    .find(({ length }) => length > 0);
  const senses = (words ?? []).flatMap(({ lemma }, at) =>
    (words?.[at]?.synsets() ?? []).map(({ key }) => ({
      ...term,
      word: lemma === spellings[1] ? term.word : lemma,
      concept: conceptOfSynset(store, key),
    })),
  );
  const distinct = new Map([...senses, term].map((sense) => [`${sense.concept} ${sense.word}`, sense]));
  return [...distinct.values()];
}

/** Uploading it gives the same deck again. */
export async function exportDeckSheet(store: Store, deck: OwnDeck, reader: string): Promise<string> {
  if (deck.translationLanguage) return writeOwnWords(deck);
  const rows = await mapInTurns(deck.terms, (term) => {
    const { word, pos, definition } = explainTerm(store, term, deck, reader);
    return [word, pos, iliIdOf(term.concept ?? ''), definition?.text, deck.title];
  });
  return writeCsv([['word', 'pos', 'ili', 'definition', 'deck'], ...rows]);
}

function writeOwnWords({ terms }: OwnDeck): string {
  const fields = TERM_FIELD_NAMES.filter(
    (field) => field === 'translation' || terms.some((term) => term[field]),
  );
  // Only a term that leaves its meaning to the lexicons needs its concept named.
  const ilis = terms.map((term) =>
    ownMeaningOf(term) === undefined ? iliIdOf(term.concept ?? '') : undefined,
  );
  const rows = terms.map((term) => fields.map((field) => term[field]));
  if (!ilis.some(Boolean)) return writeCsv([fields, ...rows]);
  return writeCsv([[...fields, 'ili'], ...rows.map((row, index) => [...row, ilis[index]])]);
}
