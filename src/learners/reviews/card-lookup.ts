import { LRUCache } from 'lru-cache';
import { primaryLanguage } from '../../languages/language-data.js';
import type { Text } from '../../quiz/word.js';
import { iliIdOf, iliKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { basePos, POS_NAMES } from '../../rdf/parts-of-speech.js';
import type { Store } from '../../store/store.js';
import { isCoarse } from '../../teaching/vocabulary/coarse-words.js';
import type { ConceptWord } from '../../teaching/vocabulary/vocabulary.js';
import { bestWord, inLanguage, Vocabulary } from '../../teaching/vocabulary/vocabulary.js';
import type { Synset } from '../../wordnet/model/synset.js';
import { Wordnet } from '../../wordnet/wordnet.js';
import { type CardKey, type LanguagePair, toCardId } from './card-id.js';

/** What the lexicons say of a card today. All but `concept` is null once they say nothing. */
export interface Notes {
  /** The synset of the word being learnt, as a game names it; or else the page of its ILI. */
  concept: Key;
  pos: string | null;
  definition: Text | null;
  /** Such as "a kind of" and "dog". Where there is no hypernym, the start of the definition. */
  simple: (Text & { lead: string }) | null;
  example: Text | null;
}

const LEADS: Record<string, string> = { n: 'a kind of', v: 'a way to' };

const lookups = new WeakMap<Store, CardLookup>();

/** The look-up for the store as it is now. */
export function cardLookupOf(store: Store): CardLookup {
  const known = lookups.get(store);
  const cardLookup = known?.revision === store.revision ? known : new CardLookup(store);
  lookups.set(store, cardLookup);
  return cardLookup;
}

/** Puts concepts into words for flashcards. */
export class CardLookup {
  readonly revision: string;
  readonly wordnet: Wordnet;
  readonly #vocabulary: Vocabulary;
  readonly #notes = new LRUCache<string, Notes>({ max: 20_000 });

  constructor(private readonly store: Store) {
    this.revision = store.revision;
    this.wordnet = new Wordnet(store);
    this.#vocabulary = new Vocabulary(store);
  }

  wordsFor(concept: Key): ConceptWord[] {
    return this.#vocabulary.wordsFor(concept);
  }

  /** The word for a concept in the learner's language, `preferred` if it is one. Within one language, its definition. */
  meaningOf(words: readonly ConceptWord[], pair: LanguagePair, preferred?: string): string | undefined {
    if (pair.source === pair.target) return this.define(words, pair)?.text;
    const isAWord = inLanguage(words, pair.source).some(({ lemma }) => lemma === preferred);
    return isAWord ? preferred : bestWord(words, pair.source)?.lemma;
  }

  /** In the learner's language if it can be. */
  define(words: readonly ConceptWord[], { source, target }: LanguagePair): Text | null {
    const glosses = this.#synsetsOf(words)
      .flatMap((synset) => synset.gloss() ?? [])
      .filter(({ text, lang }) => !isCoarse(text, lang));
    const within = (language: string): (typeof glosses)[number] | undefined =>
      glosses.find(({ lang }) => primaryLanguage(lang) === language);
    const gloss = within(source) ?? within(target) ?? glosses[0];
    return gloss ? { text: gloss.text, language: gloss.lang } : null;
  }

  notesOn(card: CardKey): Notes {
    const notes = this.#notes.get(toCardId(card)) ?? this.store.snapshot(() => this.#readNotes(card));
    this.#notes.set(toCardId(card), notes);
    return notes;
  }

  #readNotes(card: CardKey): Notes {
    const words = this.wordsFor(card.concept);
    const learnt = inLanguage(words, card.target);
    const own = learnt.filter(({ lemma }) => lemma === card.word);
    const synsets = this.#synsetsOf([...own, ...learnt, ...inLanguage(words, card.source), ...words]);
    const definition = this.define(words, card);
    const ili = iliIdOf(card.concept);
    return {
      concept: synsets[0]?.key ?? (ili ? `/ili/${ili}` : card.concept),
      pos: synsets[0] ? POS_NAMES[basePos(synsets[0].pos)] : null,
      definition,
      simple: this.#kindOf(synsets, card) ?? (definition && shorten(definition)),
      example: findExample(synsets, card, bestWord(words, card.source)?.lemma),
    };
  }

  #kindOf(synsets: readonly Synset[], { source }: LanguagePair): Notes['simple'] {
    for (const synset of synsets) {
      const [lead, [parent]] = [LEADS[synset.pos], synset.related('hypernym')];
      if (!lead || !parent) continue;
      const words = this.wordsFor(conceptOf(parent));
      for (const language of [source, 'en']) {
        const text = bestWord(words, language)?.lemma;
        if (text) return { lead, text, language };
      }
    }
    return null;
  }

  #synsetsOf(words: readonly ConceptWord[]): Synset[] {
    return [...new Set(words.map(({ synset }) => synset))].flatMap((key) => this.wordnet.synsetAt(key) ?? []);
  }
}

export function conceptOf({ ili, key }: Synset): Key {
  return ili === null ? key : iliKey(ili);
}

function shorten({ text, language }: Text): Notes['simple'] {
  const [start = ''] = text.replace(/\([^()]*\)\s*/g, '').split(/[;:]/);
  return { lead: '', text: start.trim() || text, language };
}

/** Examples belong to a synset, and may use any of its words. The best use the card's own. */
function findExample(synsets: readonly Synset[], card: CardKey, meaning: string | undefined): Text | null {
  const examplesIn = (language: string): Text[] =>
    synsets
      .filter(({ lang }) => primaryLanguage(lang) === language)
      .flatMap((synset) => synset.examples().map((text) => ({ text, language: synset.lang })))
      .filter(({ text }) => !isCoarse(text, language));
  const using = (word: string | undefined, examples: readonly Text[]): Text | undefined => {
    // Without its last letter, a word is also found in most of its inflections.
    const stem = word && word.length > 4 ? word.slice(0, -1) : word;
    return examples.find(({ text }) => stem && text.includes(stem));
  };
  const [learnt, known] = [examplesIn(card.target), examplesIn(card.source)];
  return using(card.word, learnt) ?? using(meaning, known) ?? known[0] ?? learnt[0] ?? null;
}
