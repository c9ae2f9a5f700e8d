import { fold } from '../../rdf/folding.js';
import type { Sense } from './senses.js';

const WORD = /^\p{L}[\p{L}\p{M}'’·\u200c -]*$/u;
const PHRASE = /^[\p{L}¿¡][\p{L}\p{M}'’·\u200c ,?!¿¡()/-]*$/u;
const CAPITAL = /^[\p{Lu}\p{Lt}]/u;

export function isCapitalised(text: string): boolean {
  return CAPITAL.test(text);
}

/** German gives every noun a capital, so there one does not mark a name. */
export function capitalisesAll(senses: readonly Sense[]): boolean {
  return senses.filter(({ text }) => isCapitalised(text)).length > 0.7 * senses.length;
}

/** False for what is spelt like a name, a symbol, an abbreviation, a placeholder or a paraphrase. */
export function isSpeltLikeAWord(sense: Sense, allHaveCapitals: boolean): boolean {
  const { text, count, chooser, rank = Number.POSITIVE_INFINITY } = sense;
  if (chooser === 'starter') return true;
  // Somebody made a word list by choosing each row, so its phrases and its "Monday" are meant.
  const isListed = !sense.isLinked && sense.field === undefined;
  if (!(isListed ? PHRASE : WORD).test(text) || /\p{L}\p{Lu}/u.test(text)) return false;
  if (isListed) return text.length > 2 || !isCapitalised(text);
  if (text.split(' ').length > 3 || /[ -]\p{Lu}/u.test(text)) return false;
  if (isCapitalised(text) && !allHaveCapitals) return false;
  const plain = fold(text);
  // Two letters are a word in "go", and an abbreviation in "oz".
  const isFamiliar = count >= 5 || rank < 1000;
  if (!/^[a-z' -]+$/.test(plain)) return true;
  return (
    /[aeiouy]/.test(plain) &&
    !/^.[ -]/.test(plain) &&
    (plain.length > 2 || (plain.length === 2 && isFamiliar))
  );
}

/** Dice's coefficient over pairs of letters: 1 for the same spelling, 0 for nothing in common. */
export function resemblance(one: string, other: string): number {
  const [first, second] = [fold(one), fold(other)];
  let shared = 0;
  for (let at = 1; at < first.length; at++) if (second.includes(first.slice(at - 1, at + 1))) shared++;
  return Math.min(1, (2 * shared) / Math.max(1, first.length + second.length - 2));
}
