import type { Key } from '../rdf/keys.js';
import type { Text } from '../teaching/course/course-texts.js';
import type { Level } from '../teaching/levels/cefr.js';
import type { WordClass } from '../teaching/vocabulary/word-class.js';

export type { Text };

/** A word in one sense that is fit to be asked: its language teaches it, or a deck lists it. */
export interface PoolWord extends Text {
  pos: WordClass;
  entry: Key;
  sense: Key;
  synset: Key;
  /** The same in every language: the ILI's IRI, or else one of the synsets that are exact matches. */
  concept: Key;
  level: Level | undefined;
  /** The starter's plain gloss, or else its own lexicon's definition, or else the English one. */
  definition: Text | undefined;
  /** Its definition was written for learners. */
  hasPlainGloss?: true;
  /** An emoji. */
  picture?: string;
  /** Its lexicographer file. */
  field: string | undefined;
  /** A later sense of its word, such as "man" for a soldier, which a learner would not think of unless told. */
  needsGloss?: true;
  /** It is not the best word for its concept, or some sign speaks against it. */
  isSecondChoice?: true;
  /** It is taught only because its language has too few confirmed words. */
  isUnconfirmed?: true;
}
