import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import type { Candidates } from '../pools/candidates.js';
import type { PoolCache } from '../pools/pool-cache.js';
import type { WordPool } from '../pools/word-pool.js';
import type { PoolWord } from '../word.js';

/** A word to be learnt, and the word for it in the learner's language. Within one language they are one. */
export interface Pair {
  answer: PoolWord;
  prompt: PoolWord | undefined;
}

/** What a kind of question is made from: one class of words, in one pair of languages. */
export interface Material {
  pools: PoolCache;
  pos: WordClass;
  source: string;
  target: string;
  known: WordPool;
  learnt: WordPool;
  /** Where the distractors of each word being learnt are looked for. */
  candidates: Candidates;
  pairs: readonly Pair[];
}
