import type { Key } from './keys.js';
import { wn } from './vocabulary.js';

/** WN-LMF's letters, and their names in the `wn:` vocabulary. */
export const POS_NAMES = {
  n: 'noun',
  v: 'verb',
  a: 'adjective',
  r: 'adverb',
  s: 'adjective_satellite',
  t: 'named_entity',
  c: 'conjunction',
  p: 'adposition',
  x: 'other_pos',
  u: 'unknown_pos',
} as const;

export type Pos = keyof typeof POS_NAMES;

const LETTERS = Object.keys(POS_NAMES) as Pos[];
const BY_KEY = new Map(LETTERS.map((pos) => [posKey(pos), pos]));
const BY_WORD = new Map<string, Pos>([
  ...LETTERS.flatMap((pos): [string, Pos][] => [
    [pos, pos],
    [POS_NAMES[pos], pos],
  ]),
  ['adj', 'a'],
  ['adv', 'r'],
  ['satellite', 's'],
  ['phrase', 't'],
  ['preposition', 'p'],
  ['other', 'x'],
  ['unknown', 'u'],
]);

export function posKey(pos: Pos): Key {
  return wn(POS_NAMES[pos]);
}

export function posOfKey(key: Key): Pos | undefined {
  return BY_KEY.get(key);
}

/** Reads a letter or a word, in any case. */
export function parsePos(text: string): Pos | undefined {
  return BY_WORD.get(text.normalize('NFKC').trim().toLowerCase());
}

/** Satellites are adjectives wherever words are filtered or compared. */
export function basePos(pos: Pos): Exclude<Pos, 's'> {
  return pos === 's' ? 'a' : pos;
}
