import { alternativesIn, splitParticle } from '../../decks/own/wording.js';
import type { Text } from '../word.js';

/** A sentence around a term's word. */
export interface OwnGap {
  before: string;
  spelling: string;
  after: string;
  /** Whether the word's article or "to" stays outside the gap, if it has one. */
  isBare: boolean;
}

const WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;
const LETTER = '[\\p{L}\\p{M}\\p{N}]';

/** Undefined unless the sentence has the word as it is listed. Another form would need the options in that form too. */
export function findGap({ text, language }: Text, word: string): OwnGap | undefined {
  const [first = word] = alternativesIn(word, language);
  const { bare } = splitParticle(first, language);
  for (const wanted of new Set([first, bare])) {
    const pattern = wanted.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/['’]/g, "['’]");
    const bounded = WITHOUT_SPACES.test(wanted) ? pattern : `(?<!${LETTER})${pattern}(?!${LETTER})`;
    const found = wanted === '' ? null : new RegExp(bounded, 'iu').exec(text);
    if (found === null) continue;
    const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
    return { before, spelling: found[0], after, isBare: wanted === bare };
  }
  return undefined;
}
