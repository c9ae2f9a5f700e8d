import { LRUCache } from 'lru-cache';
import { primaryLanguage } from '../../languages/language-data.js';
import { DEFAULT_BASE, type Key } from '../../rdf/keys.js';
import { basePos, POS_NAMES } from '../../rdf/parts-of-speech.js';
import { oncePerRevision } from '../../store/per-revision.js';
import type { Store } from '../../store/store.js';
import { type ConceptWord, inLanguage, Vocabulary } from '../../teaching/vocabulary/vocabulary.js';
import { findForms } from '../../wordnet/indexes/search-index.js';
import { Repository } from '../../wordnet/model/repository.js';
import { alternativesIn, splitParticle } from './wording.js';

/** One side of a term, as it was written. */
export interface Side {
  text: string;
  language: string;
}

/** A meaning that a lexicon gives to a side. */
export interface SideSense {
  concept: Key;
  entry: Key;
  pos: string;
  isCommonest: boolean;
}

/** No lexicon has a lemma that is longer, and looking for one would only take time. */
const LONGEST_LEMMA = 80;

/** The look-up for the store as it is now. */
export const termLexiconOf: (store: Store) => TermLexicon = oncePerRevision(
  (store) => new TermLexicon(store),
);

/** Finds a learner's own wording in the installed lexicons. It serves one revision. */
export class TermLexicon {
  readonly #vocabulary: Vocabulary;
  readonly #senses = new LRUCache<string, SideSense[]>({ max: 20_000 });
  readonly #words = new LRUCache<Key, ConceptWord[]>({ max: 5000 });

  constructor(readonly store: Store) {
    this.#vocabulary = new Vocabulary(store);
  }

  wordsFor(concept: Key): ConceptWord[] {
    const words = this.#words.get(concept) ?? this.#vocabulary.wordsFor(concept);
    this.#words.set(concept, words);
    return words;
  }

  /** The senses of each alternative in a side, in order. Only dictionary forms count, and accents do. */
  sensesOf({ text, language }: Side, counterpart?: string): SideSense[] {
    return alternativesIn(text, language, counterpart).flatMap((alternative) => {
      const name = `${language} ${alternative}`;
      const senses = this.#senses.get(name) ?? this.#readSenses(alternative, language);
      this.#senses.set(name, senses);
      return senses;
    });
  }

  /**
   * The concept that the lexicons give to both sides, if there is one. Of several it is the `preferred`, or else
   * the one that is taught and commonest.
   */
  link(word: Side, translation: Side, preferred?: Key): Key | undefined {
    const own = this.sensesOf(word, translation.text);
    const others = own.length === 0 ? [] : this.sensesOf(translation, word.text);
    const shared = others.flatMap((other) => {
      // Within one language, a word would agree with itself.
      const one = own.find(({ concept, entry }) => concept === other.concept && entry !== other.entry);
      return one ? [{ concept: one.concept, senses: [one, other] }] : [];
    });
    const weigh = ({ concept, senses }: (typeof shared)[number]): number => {
      const taught = this.wordsFor(concept).filter(({ place }) => place !== undefined);
      const weights = senses.map(
        (sense) => 2 * Number(taught.some(({ entry }) => entry === sense.entry)) + Number(sense.isCommonest),
      );
      return 10 * Number(concept === preferred) + weights.reduce((sum, weight) => sum + weight);
    };
    return shared.sort((one, other) => weigh(other) - weigh(one))[0]?.concept;
  }

  /** The lexicon's word that a side has for a concept: "mesa" for "la mesa". */
  wordOf(side: Side, concept: Key): ConceptWord | undefined {
    const words = inLanguage(this.wordsFor(concept), side.language);
    const entries = this.sensesOf(side).map(({ entry }) => entry);
    return words.find(({ lemma, entry }) => lemma === side.text || entries.includes(entry));
  }

  #readSenses(text: string, language: string): SideSense[] {
    if (text.length > LONGEST_LEMMA) return [];
    const repository = Repository.of(this.store, { base: DEFAULT_BASE });
    const find = (spelling: string, wanted?: string): SideSense[] => {
      const forms = findForms(repository, spelling).filter(
        (form) =>
          form.isLemma &&
          primaryLanguage(form.language) === language &&
          tidy(form.text) === tidy(spelling) &&
          (wanted === undefined || form.pos === 'u' || POS_NAMES[basePos(form.pos)] === wanted),
      );
      // "Essen" is not "essen", but "Table" at the start of a cell is "table".
      const exact = forms.filter((form) => form.text === spelling);
      return (exact.length > 0 && /^\P{Lu}/u.test(spelling) ? exact : forms).flatMap(({ entry, pos }) =>
        this.#vocabulary.sensesOf([entry]).map(({ concept, isMarked }) => ({
          concept,
          entry,
          pos: POS_NAMES[basePos(pos)],
          isCommonest: isMarked,
        })),
      );
    };
    const { bare, pos } = splitParticle(text, language);
    const unmarked = text.replace(/^[¿¡]+|\s*[?!.…]+$/g, '');
    const wholes = new Set([text, unmarked]);
    return [...[...wholes].flatMap((whole) => find(whole)), ...(pos ? find(bare, pos) : [])];
  }
}

function tidy(text: string): string {
  return text.toLowerCase().replaceAll('’', "'");
}
