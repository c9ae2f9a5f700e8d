import { createHash } from 'node:crypto';
import { iliIdOf, iliKey, isIliId } from '../../rdf/iris.js';
import { isLiteral, type Key, literal, textOf } from '../../rdf/keys.js';

/** Primary language tags: what the learner speaks, and what is being learnt. */
export interface LanguagePair {
  source: string;
  target: string;
}

/** One word of the target language in one sense. It is the same card in every deck and every game. */
export interface CardKey extends LanguagePair {
  /** The ILI's IRI, which outlives any one wordnet; or else the synset. For a learner's own term, its meaning as a literal. */
  concept: Key;
  word: string;
}

export function isSamePair(a: LanguagePair, b: LanguagePair): boolean {
  return a.source === b.source && a.target === b.target;
}

/** With its concept, an id then fits an entry of a PostgreSQL index, which holds 2,704 bytes. */
export const LONGEST_CARD_ID = 1000;

/** How the stored concept of an own term's card starts. No encoded IRI has a colon. */
export const OWN_CONCEPT = 'own:';

/** An own term's id keeps its letters, each of up to three bytes. */
const LONGEST_OWN_ID = 800;

const escapeAscii = (text: string): string => text.replace(/[^\u00a0-\uffff]+/g, encodeURIComponent);

/** The card of a term in its maker's own words. A meaning that is too long for an id is cut. */
export function ownCardKey({ source, target }: LanguagePair, word: string, meaning: string): CardKey {
  const key = { source, target, word, concept: literal(meaning) };
  const excess = toCardId(key).length - LONGEST_OWN_ID;
  if (excess <= 0 || meaning.length <= 1) return key;
  const kept = meaning.slice(0, Math.max(0, meaning.length - Math.ceil(excess / 3) - 1));
  return ownCardKey(key, word, `${kept.replace(/[\ud800-\udbff]$/, '')}…`);
}

export function isOwnCard({ concept }: CardKey): boolean {
  return isLiteral(concept);
}

/** A concept as card ids and the state store spell it. */
export function shortConcept(concept: Key): string {
  if (isLiteral(concept))
    return OWN_CONCEPT + createHash('sha256').update(concept).digest('hex').slice(0, 16);
  return iliIdOf(concept) ?? encodeURIComponent(concept);
}

/**
 * Such as `en:it:i46360:cane`, or `en:es:own:el%20banco:bench`. It says all that is needed to review a card that
 * the server never stored.
 */
export function toCardId({ source, target, concept, word }: CardKey): string {
  if (isLiteral(concept))
    return `${source}:${target}:own:${escapeAscii(word)}:${escapeAscii(textOf(concept))}`;
  return `${source}:${target}:${shortConcept(concept)}:${encodeURIComponent(word)}`;
}

/** A lexicon's word may be too long for a card, or hold a line break. */
export function isCardId(id: string): boolean {
  return parseCardId(id) !== undefined;
}

/** Undefined for anything that `toCardId` would not have written. */
export function parseCardId(id: string): CardKey | undefined {
  if (id.length > LONGEST_CARD_ID) return undefined;
  try {
    const [source = '', target = '', concept = '', word = '', meaning] = id
      .split(':')
      .map(decodeURIComponent);
    const isOwn = meaning !== undefined && /^[^\p{Cc}\p{Cs}]+$/u.test(meaning) && id.length <= LONGEST_OWN_ID;
    const key = isOwn
      ? { source, target, concept: literal(meaning), word }
      : { source, target, concept: isIliId(concept) ? iliKey(concept) : concept, word };
    const isWellFormed = /^([a-z]{2,8}:){2}[^:]+:/.test(id) && /^[^\p{Cc}\p{Cs}]+$/u.test(word);
    return isWellFormed && toCardId(key) === id ? key : undefined;
  } catch {
    return undefined;
  }
}
