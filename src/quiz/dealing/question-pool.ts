import type { Difficulty } from '../difficulty.js';
import type { PoolWord, Text } from '../word.js';
import type { Dealer } from './dealer.js';
import { glossOf } from './glosses.js';
import type { Material, Pair } from './material.js';
import type { Lesson, Option, QuestionContent } from './question-content.js';

export type { Material, Pair };

/** The pairs that a kind can ask about, and how it asks. */
export interface QuestionPool {
  pairs: readonly Pair[];
  /** Whether a pair belongs in a game of this difficulty. By default the level of its answer decides. */
  suits?(pair: Pair, difficulty: Difficulty): boolean;
  /** How often a pair keeps its turn, from 0 to 1. Otherwise it waits until the others are used up. */
  shareOf?(pair: Pair, difficulty: Difficulty): number;
  /** Undefined when no fair question can be made of what the dealer has left. */
  ask(pair: Pair, dealer: Dealer): QuestionContent | undefined;
}

export const EMPTY_POOL: QuestionPool = { pairs: [], ask: () => undefined };

export function textOfWord({ text, language }: PoolWord): Text {
  return { text, language };
}

/** What a word means: its translation if it has one, and otherwise its gloss. */
export function explain(
  word: PoolWord,
  material: Material,
  translation = material.known.wordFor(word.concept),
): Lesson {
  const { source } = material;
  const isTranslated = translation && source !== word.language;
  const about = isTranslated
    ? textOfWord(translation)
    : glossOf({ answer: word, prompt: undefined }, material);
  return { word: textOfWord(word), entry: word.entry, link: about ? 'means' : '', about: about ?? null };
}

export function optionFor(word: PoolWord, material: Material, text = word.text): Option {
  return { text, concept: word.synset, lesson: explain(word, material) };
}

/** What the questions on a word's grammar share: its meaning is their gloss, and one query gave its forms. */
export function aboutWord(
  { answer, prompt }: Pair,
  material: Material,
  query: string,
): Pick<QuestionContent, 'gloss' | 'language' | 'concept' | 'query'> {
  return {
    query: { name: query, bindings: [{ entry: answer.entry }] },
    gloss: explain(answer, material, prompt).about,
    language: answer.language,
    concept: answer.synset,
  };
}
