import { fold } from '../rdf/folding.js';

/** How a wrong answer differs from a right one, where it is by very little. */
export type Slip = 'accent' | 'letter';

export interface TypedVerdict {
  isRight: boolean;
  slip?: Slip;
  /** The right word that it is, or that it is nearest to. */
  nearest?: string;
}

/** In shorter words, one other letter is no slip but another word. */
const SHORTEST_WITH_SLIP = 4;

/** Case, stray spaces, the shape of an apostrophe and the marks around a phrase are forgiven. */
function tidy(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[’‘`´]/g, "'")
    .replace(/[¿¡?!.,…。？！]/g, '')
    .replaceAll('œ', 'oe')
    .replace(/[\s-]+/g, ' ')
    .replaceAll("' ", "'")
    .trim();
}

/** Accents are not forgiven: "parlo" and "parlò" are different forms. */
export function isSameForm(typed: string | undefined, ...forms: string[]): boolean {
  return typed !== undefined && forms.some((form) => tidy(typed) === tidy(form));
}

/** `readings` are the ways to take what was typed, such as with and without its article. */
export function markTyped(readings: readonly string[], accepted: readonly string[]): TypedVerdict {
  const typed = readings.map(tidy).filter(Boolean);
  const find = (isNear: (one: string, word: string) => boolean): string | undefined =>
    accepted.find((word) => typed.some((one) => isNear(one, tidy(word))));
  const right = find((one, word) => one === word);
  if (right !== undefined) return { isRight: true, nearest: right };
  const unaccented = find((one, word) => fold(one) === fold(word) || one === spellUmlauts(word));
  if (unaccented !== undefined) return { isRight: false, slip: 'accent', nearest: unaccented };
  const misspelt = find((one, word) => word.length >= SHORTEST_WITH_SLIP && isOneLetterOff(one, word));
  return misspelt === undefined ? { isRight: false } : { isRight: false, slip: 'letter', nearest: misspelt };
}

function spellUmlauts(word: string): string {
  return word.replace(/[äöü]/g, (letter) => `${fold(letter)}e`).replaceAll('ß', 'ss');
}

/** One letter more, less or other, or two neighbours swapped. */
function isOneLetterOff(typed: string, word: string): boolean {
  const [one, other] = [[...typed], [...word]];
  while (one.length > 0 && one[0] === other[0]) for (const letters of [one, other]) letters.shift();
  while (one.length > 0 && one.at(-1) === other.at(-1)) for (const letters of [one, other]) letters.pop();
  if (one.length <= 1 && other.length <= 1) return true;
  return one.length === 2 && one.toReversed().join('') === other.join('');
}

/** More keys than this would fill a phone's screen. */
const MOST_KEYS = 14;

/** The letters beyond a to z that a language's words have. They come from all its words, so they give none away. */
export function findAccentKeys(words: Iterable<string>): string {
  const counts = new Map<string, number>();
  for (const word of words)
    for (const letter of word.toLowerCase().match(/(?![a-z])\p{Script=Latin}/gu) ?? [])
      counts.set(letter, (counts.get(letter) ?? 0) + 1);
  const commonest = [...counts].sort(([, one], [, other]) => other - one).slice(0, MOST_KEYS);
  return commonest
    .map(([letter]) => letter)
    .sort(new Intl.Collator('en').compare)
    .join('');
}
