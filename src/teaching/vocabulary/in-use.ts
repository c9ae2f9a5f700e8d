import { isKnownNoun, isKnownVerb } from '../grammar/dictionaries.js';
import type { Lemma, Pair } from './pairs.js';
import { isListed, type LanguageFacts } from './signs.js';
import { resemblance } from './spelling.js';

/** An English word up to this rank has a translation that a frequency list knows. */
const COMMON_IN_ENGLISH = 3500;
/** From this resemblance on, two words are taken to have one root. */
const COGNATE = 0.5;
/** A larger lexicon lists every word that may serve, and not just a chosen one. */
const THESAURUS_SENSES = 4000;

/**
 * Whether people use a word that only one source gives. A wordnet lists every word that may serve, so a rare one
 * is believed only when nothing speaks for another: "potestà" is not how one says "authority".
 */
export function isInUseAsTranslation({ lemma, concept, attestations }: Pair, facts: LanguageFacts): boolean {
  const { language, english, listLength } = facts;
  const [best] = english?.wordsFor(concept) ?? [];
  if (!english || !best || attestations.some(({ source }) => source.lexicon.senses <= THESAURUS_SENSES))
    return true;
  if (lemma.level === undefined) return false;
  if (listLength === 0) return true;
  const isMet = !english.hasCounts || english.countOf(concept) > 0;
  // A list without capitals counts names too: "henry" owes its rank to Henry, and not to the unit.
  if (isListed(lemma, facts)) return isMet || isInDictionary(lemma, language) !== false;
  const synonyms = (facts.byConcept.get(concept) ?? []).map((pair) => pair.lemma);
  if (
    synonyms.some((other) => isListed(other, facts)) ||
    (best.rank ?? Number.POSITIVE_INFINITY) <= COMMON_IN_ENGLISH
  )
    return false;
  const isCognate = ({ text }: Lemma): boolean => resemblance(text, best.text) >= COGNATE;
  if (!isCognate(lemma) && synonyms.some(isCognate)) return false;
  // Among several rare synonyms the choice would be a guess, and so would the meaning of a sense never met.
  const isPlain = synonyms.length === 1 && (isMet || lemma.text.includes(' '));
  return isInDictionary(lemma, language) ?? (isCognate(lemma) || isPlain);
}

/** The grammar dictionaries were drawn from a corpus, so a word that they lack is hardly in use. */
function isInDictionary({ text, pos }: Lemma, language: string): boolean | undefined {
  if (text.includes(' ')) return undefined;
  if (pos === 'noun') return isKnownNoun(language, text);
  return pos === 'verb' ? isKnownVerb(language, text) : undefined;
}
