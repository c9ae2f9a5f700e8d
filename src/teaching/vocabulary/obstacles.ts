import { groupBy } from '../../base/grouping.js';
import { profileOf } from '../../languages/language-profile.js';
import type { Key } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import { isCoarse } from './coarse-words.js';
import { createFormTest } from './dictionary-form.js';
import type { Reason } from './evidence.js';
import { isFrom, type Lemma, type Pair } from './pairs.js';
import { isCommonInReference, isFromReference, isInUse, uninflectEnglish } from './reference-words.js';
import { type LanguageFacts, originsOf } from './signs.js';
import { capitalisesAll, isSpeltLikeAnItem, isSpeltLikeAWord } from './spelling.js';

export interface Obstacles extends LanguageFacts {
  /** Why a concept suits no learner, if it does not. */
  unsuitability(concept: Key): Key | undefined;
  /** Every concept that a spelling stands for, in any part of speech. */
  conceptsOf(text: string): Key[];
}

/** A word whose harmless sense was met this often stays, although another of its senses is offensive. */
const HARMLESS_COUNT = 4;

/** Gives what keeps a pair from being taught, however sure it is to be true. */
export function createObstacleFinder(
  lemmas: readonly Lemma[],
  facts: Obstacles,
): (pair: Pair, isCommonest: boolean) => Reason | undefined {
  const { language, english } = facts;
  const { functionWords, isModal } = profileOf(language);
  const capitals = new Map(
    [...groupBy(lemmas, ({ pos }) => pos)].map(([pos, all]) => [pos, capitalisesAll(all)]),
  );
  const isDictionaryForm = createFormTest(facts);
  const spellings = new Set(lemmas.map(({ pos, text }) => `${pos} ${text}`));
  const isCounted = ({ concept }: Pair): boolean => (english?.countOf(concept) ?? 0) > 0;

  function findInReference(pair: Pair): Reason | undefined {
    if (!isCommonInReference(pair)) return 'RareSense';
    if (!isInUse(pair)) return 'RareWord';
    const base = language === 'en' && pair.isLinked ? uninflectEnglish(pair.lemma) : undefined;
    return base && spellings.has(`${pair.lemma.pos} ${base}`) ? 'NotDictionaryForm' : undefined;
  }

  function findInBorrowed(pair: Pair, isCommonest: boolean): Reason | undefined {
    const { lemma, concept, attestations } = pair;
    if (!pair.isLinked) return isCommonest || isFrom(pair, 'list') ? undefined : 'RareSense';
    if (english === undefined)
      return lemma.pairs.length === 1 || isFrom(pair, 'list') ? undefined : 'RareSense';
    // A sense without a count is not common beside one that has a count, however well it fits.
    const hasCountedRival = (entry: Key): boolean =>
      lemma.pairs.some((other) => isCounted(other) && other.attestations.some((own) => own.entry === entry));
    const isCommon =
      isCounted(pair) || (isCommonest && !attestations.every(({ entry }) => hasCountedRival(entry)));
    if (!isCommon || isModal(lemma.text, lemma.pos === 'verb' ? 'v' : 'n')) return 'RareSense';
    if (english.wordsFor(concept).length === 0) return 'RareConcept';
    if (isFrom(pair, 'list') || (isFrom(pair, 'course') && attestations.length > 1)) return undefined;
    // Without a level it would be asked at every difficulty.
    if (lemma.level === undefined && !isFrom(pair, 'course')) return 'RareWord';
    // Wordnets hold no function words but adverbs, so their nouns "era" and "son" are seldom what a reader sees.
    const isFunctionWord = lemma.pos !== 'adverb' && functionWords.has(lemma.text.toLowerCase());
    return isFunctionWord || !isDictionaryForm(pair, originsOf(pair, facts).size > 1)
      ? 'NotDictionaryForm'
      : undefined;
  }

  function isTainted(pair: Pair): boolean {
    if (pair.count >= HARMLESS_COUNT || isFrom(pair, 'course') || isFrom(pair, 'list')) return false;
    return facts
      .conceptsOf(pair.lemma.text)
      .some((concept) => facts.unsuitability(concept) === lg('Offensive'));
  }

  return (pair, isCommonest) => {
    const { lemma } = pair;
    const unsuitability = facts.unsuitability(pair.concept);
    if (unsuitability) return unsuitability === lg('Name') ? 'Name' : 'Offensive';
    if (pair.isStarter) return undefined;
    const reason = isFromReference(pair) ? findInReference(pair) : findInBorrowed(pair, isCommonest);
    if (reason) return reason;
    const isSpeltWell = isFrom(pair, 'list')
      ? isSpeltLikeAnItem(lemma.text)
      : isSpeltLikeAWord(lemma, capitals.get(lemma.pos) ?? false);
    if (!isSpeltWell) return 'Spelling';
    return isCoarse(lemma.text, language) || isTainted(pair) ? 'Offensive' : undefined;
  };
}
