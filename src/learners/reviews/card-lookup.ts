import { LRUCache } from 'lru-cache';
import { isInStarter } from '../../formats/starter.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { iliIdOf } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { basePos, POS_NAMES } from '../../rdf/parts-of-speech.js';
import { oncePerRevision } from '../../store/per-revision.js';
import type { Store } from '../../store/store.js';
import { readCourseTexts, type Text } from '../../teaching/course/course-texts.js';
import { describeNoun, describeNounByWord } from '../../teaching/grammar/noun-display.js';
import { describeSound } from '../../teaching/sound/sound.js';
import { isCoarse } from '../../teaching/vocabulary/coarse-words.js';
import type { ConceptWord } from '../../teaching/vocabulary/vocabulary.js';
import { bestWord, inLanguage, Vocabulary } from '../../teaching/vocabulary/vocabulary.js';
import type { Synset } from '../../wordnet/model/synset.js';
import { Wordnet } from '../../wordnet/wordnet.js';
import { findExample, findKind, shorten } from './card-hints.js';
import { type CardKey, type LanguagePair, toCardId } from './card-id.js';
import type { Flashcard } from './flashcard.js';

/** What the lexicons say of a card today. All but `concept` is null or missing once they say nothing. */
export interface Notes
  extends Pick<
    Flashcard,
    'pos' | 'definition' | 'gloss' | 'picture' | 'ipa' | 'reading' | 'noun' | 'simple' | 'example'
  > {
  /** The synset of the word being learnt, as a game names it; or else the page of its ILI. */
  concept: Key;
}

/** The look-up for the store as it is now. */
export const cardLookupOf: (store: Store) => CardLookup = oncePerRevision((store) => new CardLookup(store));

/** Puts concepts into words for flashcards. */
export class CardLookup {
  readonly wordnet: Wordnet;
  readonly #vocabulary: Vocabulary;
  readonly #notes = new LRUCache<string, Notes>({ max: 20_000 });
  /** A concept is asked for when its deck is dealt, for its notes, and as the broader concept of others. */
  readonly #words = new LRUCache<Key, readonly ConceptWord[]>({
    max: 2000,
    memoMethod: (concept) => this.#vocabulary.wordsFor(concept),
  });

  constructor(private readonly store: Store) {
    this.wordnet = new Wordnet(store);
    this.#vocabulary = new Vocabulary(store);
  }

  wordsFor(concept: Key): readonly ConceptWord[] {
    return this.#words.memo(concept);
  }

  /** The word for a concept in the learner's language, `preferred` if it is one. Within one language, its definition. */
  meaningOf(words: readonly ConceptWord[], pair: LanguagePair, preferred?: string): string | undefined {
    if (pair.source === pair.target) return this.define(words, pair)?.text;
    const isAWord = inLanguage(words, pair.source).some(({ lemma }) => lemma === preferred);
    return isAWord ? preferred : bestWord(words, pair.source)?.lemma;
  }

  /** In the learner's language, or else in the one being learnt. A card that has no other meaning takes any. */
  define(words: readonly ConceptWord[], { source, target }: LanguagePair): Text | null {
    const definitions = this.#synsetsOf(words)
      .flatMap((synset) => synset.gloss() ?? [])
      .filter(({ text, lang }) => !isCoarse(text, lang))
      .map(({ text, lang }) => ({ text, language: lang }));
    const plain =
      words[0] && readCourseTexts(this.store, { concept: words[0].synset, word: '', source, target });
    if (plain?.gloss) definitions.push(plain.gloss);
    const within = (language: string): Text | undefined => definitions.find((text) => isIn(text, language));
    return within(source) ?? within(target) ?? definitions[0] ?? null;
  }

  notesOn(card: CardKey): Notes {
    const notes = this.#notes.get(toCardId(card)) ?? this.store.snapshot(() => this.#readNotes(card));
    this.#notes.set(toCardId(card), notes);
    return notes;
  }

  #readNotes(card: CardKey): Notes {
    const { source, target, concept } = card;
    const words = this.wordsFor(concept);
    const learnt = inLanguage(words, target);
    const own = learnt.filter(({ lemma }) => lemma === card.word);
    const synsets = this.#synsetsOf([...own, ...learnt, ...inLanguage(words, source), ...words]);
    const [synset] = synsets;
    const found = this.define(words, card);
    const definition = found && (isIn(found, source) || isIn(found, target)) ? found : null;
    const { gloss, picture, example } = readCourseTexts(this.store, card);
    const noun = synset?.pos === 'n' ? this.#describeNoun(own, card) : null;
    const meaning = bestWord(words, source)?.lemma;
    const kind = findKind(this.store, (key) => this.wordsFor(key), { card, meaning, synsets, words });
    const ili = iliIdOf(concept);
    return {
      concept: synset?.key ?? (ili ? `/ili/${ili}` : concept),
      pos: synset ? namePos(synset) : null,
      definition,
      ...(gloss && { gloss }),
      ...(picture && { picture }),
      ...(own[0] && describeSound(this.store, own[0].entry, card.word, concept)),
      ...(noun && { noun }),
      simple: kind ?? (definition && shorten(gloss ?? definition)),
      example: example ?? findExample(synsets, card, meaning),
    };
  }

  /** A card outlives its word's place in a lexicon, and another entry may still know the word. */
  #describeNoun(own: readonly ConceptWord[], { word, target, concept }: CardKey): Notes['noun'] | null {
    for (const { entry } of own) {
      const noun = describeNoun(this.store, entry, concept);
      if (noun) return noun;
    }
    return own.length === 0 ? describeNounByWord(this.store, word, target, concept) : null;
  }

  #synsetsOf(words: readonly ConceptWord[]): Synset[] {
    return [...new Set(words.map(({ synset }) => synset))].flatMap((key) => this.wordnet.synsetAt(key) ?? []);
  }
}

function isIn(text: Text, language: string): boolean {
  return primaryLanguage(text.language) === language;
}

/** The starter's greetings and small words are `other`, as in the game. */
function namePos({ pos, key }: Synset): string {
  return pos === 'x' && isInStarter(key) ? 'other' : POS_NAMES[basePos(pos)];
}
