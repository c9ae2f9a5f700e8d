import { primaryLanguage } from '../languages/language-data.js';
import { type Key, literal, type Triple } from '../rdf/keys.js';
import { lg, wn } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';
import { readMatchedConcepts } from '../teaching/vocabulary/concepts.js';
import { MeaningFinder } from '../teaching/vocabulary/meanings.js';
import { describePlayable, PLAYABLE_FACTS } from '../teaching/vocabulary/triples.js';
import {
  bestWord,
  type ConceptWord,
  inLanguage,
  isTrue,
  Vocabulary,
} from '../teaching/vocabulary/vocabulary.js';
import { wordClassOf } from '../teaching/vocabulary/word-class.js';
import { type Deck, readTerms } from './stored-decks.js';

/**
 * Where a deck's words come from. Somebody chose each word of a `list`, so it is taken at its word. Nobody chose
 * those of a `text` such as subtitles, so only its true pairs are asked. A built-in deck has the `vocabulary`'s.
 */
export type DeckOrigin = 'list' | 'text' | 'vocabulary';

export function originOf({ builtIn, category }: Deck): DeckOrigin {
  if (builtIn) return 'vocabulary';
  return category === 'media' ? 'text' : 'list';
}

/**
 * Marks the senses that a deck lists. Those that their language does not teach get what the game needs to ask
 * them in this deck alone, and so does the English word for a concept that English does not teach.
 */
export function* describeChoices(store: Store, deck: Deck): Generator<Triple> {
  const vocabulary = new Vocabulary(store);
  const matched = readMatchedConcepts(store);
  const language = primaryLanguage(deck.sourceLanguage);
  const finders = new Map([language, 'en'].map((tag) => [tag, new MeaningFinder(store, tag, matched)]));
  for (const term of readTerms(store, deck)) {
    const words = vocabulary.wordsFor(term.concept);
    const listed = inLanguage(words, language).filter(({ lemma }) => lemma === term.word);
    for (const { sense } of listed) yield [sense, lg('chosenBy'), deck.key];
    const own = originOf(deck) === 'list' ? listed : listed.filter(isTrue);
    for (const word of [own[0], language === 'en' ? undefined : bestWord(words, 'en')]) {
      if (word === undefined || word.place !== undefined) continue;
      if (!vocabulary.isSuitable(word.lemma, word.language, term.concept)) continue;
      const finder = finders.get(primaryLanguage(word.language)) as MeaningFinder;
      yield [word.sense, lg('evidence'), lg(word === own[0] ? 'WordList' : 'OwnDefinition')];
      yield* describeListed(store, word, matched.get(term.concept) ?? term.concept, finder);
    }
  }
}

function describeListed(
  store: Store,
  word: ConceptWord,
  concept: Key,
  finder: MeaningFinder,
): Iterable<Triple> {
  const { sense, synset, entry, lemma, language } = word;
  const pos = wordClassOf(store.object(entry, wn('partOfSpeech')), entry);
  return pos ? describePlayable({ sense, synset, concept, pos, word: literal(lemma, language) }, finder) : [];
}

/** What `describeChoices` last gave for a deck. */
export function storedChoices(store: Store, deck: Key): Triple[] {
  const stated = store.predicateCounts(deck);
  return [lg('chosenBy'), lg('evidence'), ...PLAYABLE_FACTS]
    .filter((predicate) => stated.has(predicate))
    .flatMap((predicate) => store.match({ predicate, graph: deck }))
    .map(([subject, predicate, object]) => [subject, predicate, object]);
}
