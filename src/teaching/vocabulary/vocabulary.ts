import { compareText } from '../../base/compare.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { booleanLiteral, type Key, languageOf, numberOf, textOf } from '../../rdf/keys.js';
import { lg, wn } from '../../rdf/vocabulary.js';
import { PreparedSelect, type Solution } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';
import { classifySource } from '../languages/source-kinds.js';
import { isCoarse } from './coarse-words.js';
import { conceptOfSynset } from './concepts.js';

/** A word that some lexicon gives for a concept. */
export interface ConceptWord {
  lemma: string;
  /** In lower case. */
  language: string;
  entry: Key;
  sense: Key;
  synset: Key;
  /** Among the taught words of its concept and language, from 1. Undefined for a word that is not taught. */
  place: number | undefined;
  /** Whether it is taught only because its language has too few confirmed words. */
  isUnconfirmed: boolean;
  /** Whether it is true although it may be too rare to teach: its wordnet defines the concept, or a list chose it. */
  isTrusted: boolean;
  isOffensive: boolean;
}

type WordRow = Solution<
  'word' | 'entry' | 'sense' | 'synset' | 'lexicon' | 'isHead',
  'place' | 'confirmed' | 'refusal'
>;
type SenseRow = Solution<'sense' | 'synset', 'ili' | 'number' | 'isCommonest'>;

/** Reads what the vocabularies of a store say. It serves one state of the store. */
export class Vocabulary {
  readonly #words: PreparedSelect<WordRow>;
  readonly #senses: PreparedSelect<SenseRow>;
  readonly #trusted: ReadonlySet<Key>;

  constructor(private readonly store: Store) {
    this.#words = new PreparedSelect(store, 'teaching/queries/concept-words');
    this.#senses = new PreparedSelect(store, 'teaching/queries/sense-marks');
    const trusted = listLexicons(store).filter((lexicon) =>
      ['reference', 'list'].includes(classifySource(store, lexicon)),
    );
    this.#trusted = new Set(trusted.map(({ key }) => key));
  }

  /** The words for a concept in every lexicon: the taught ones, best first, and then the rest. */
  wordsFor(concept: Key): ConceptWord[] {
    const order = ({ place, isHead }: WordRow): number =>
      numberOf(place) || (isHead === booleanLiteral(true) ? 1e6 : 2e6);
    return this.#words
      .all({ concept })
      .sort((one, other) => order(one) - order(other) || compareText(one.sense, other.sense))
      .map(({ word, entry, sense, synset, lexicon, place, confirmed, refusal }) => ({
        lemma: textOf(word),
        language: languageOf(word),
        entry,
        sense,
        synset,
        place: numberOf(place) || undefined,
        isUnconfirmed: confirmed === booleanLiteral(false),
        isTrusted: this.#trusted.has(lexicon),
        isOffensive: refusal === lg('Offensive'),
      }));
  }

  /** The commonest sense of a word, given its entries in any lexicons. An unmarked word's is its first. */
  commonestSense(entries: readonly Key[]): { sense: Key; concept: Key } | undefined {
    const senses = this.sensesOf(entries);
    return senses.find(({ isMarked }) => isMarked) ?? senses[0];
  }

  /** In the order of the entries, and of each one's senses. */
  sensesOf(entries: readonly Key[]): { sense: Key; concept: Key; isMarked: boolean }[] {
    return entries
      .flatMap((entry) =>
        this.#senses.all({ entry }).sort((one, other) => numberOf(one.number) - numberOf(other.number)),
      )
      .map(({ sense, synset, ili, isCommonest }) => ({
        sense,
        concept: ili ?? conceptOfSynset(this.store, synset),
        isMarked: isCommonest !== undefined,
      }));
  }

  /** Whether a word in one meaning suits a learner, taught or not: it is no name, and nothing offensive. */
  isSuitable(word: string, language: string, concept: Key): boolean {
    const concepts = [concept, ...this.store.objects(concept, wn('ili'))];
    return (
      !isCoarse(word, language) && concepts.every((key) => !this.store.object(key, lg('unsuitableBecause')))
    );
  }
}

export function inLanguage(words: readonly ConceptWord[], language: string): ConceptWord[] {
  return words.filter((word) => primaryLanguage(word.language) === primaryLanguage(language));
}

/** Of a concept's words, those that may be given to a learner: the taught ones, or failing that the trusted ones. */
function wordsToTeach(words: readonly ConceptWord[], language: string): ConceptWord[] {
  const own = inLanguage(words, language);
  const taught = own.filter(({ place }) => place !== undefined);
  return taught.length > 0
    ? taught
    : own.filter(
        ({ lemma, isTrusted, isOffensive }) => isTrusted && !isOffensive && !isCoarse(lemma, language),
      );
}

export function bestWord(words: readonly ConceptWord[], language: string): ConceptWord | undefined {
  return wordsToTeach(words, language)[0];
}

/** The translations that a list of terms shows, the best first: the confirmed ones, or else all that there are. */
export function translationsIn(words: readonly ConceptWord[], language: string): string[] {
  const confirmed = wordsToTeach(words, language).filter(({ isUnconfirmed }) => !isUnconfirmed);
  const shown =
    confirmed.length > 0 ? confirmed : inLanguage(words, language).filter(({ isOffensive }) => !isOffensive);
  return [...new Set(shown.map(({ lemma }) => lemma))];
}

/** Whether a word can be believed to have its concept. */
export function isTrue({ place, isTrusted }: ConceptWord): boolean {
  return place !== undefined || isTrusted;
}
