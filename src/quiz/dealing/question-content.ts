import type { Key } from '../../rdf/keys.js';
import type { Example } from '../../teaching/course/course-texts.js';
import type { Gender } from '../../teaching/grammar/grammar.js';
import type { Text } from '../word.js';
import type { QuestionQuery } from './question-query.js';

/** What stands between a lesson's word and the rest. Stored questions may have "is masculine" for `masculine`. */
export type LessonLink = '' | 'means' | 'has' | 'becomes' | 'goes' | Gender;

/** One line that teaches: a word with its page, and what there is to say about it. */
export interface Lesson {
  word: Text;
  entry: Key;
  /** The word's definite article, where it is not in `word` already. */
  article?: string;
  /** Where the article does not show it. */
  gender?: Gender;
  /** The pinyin or kana of a Chinese or Japanese word. */
  reading?: string;
  ipa?: string;
  link: LessonLink;
  about: Gloss | null;
}

export interface Gloss extends Text {
  /** It is no definition, but a word for what the thing is a kind of. */
  isBroader?: true;
}

export interface Typing {
  /** The word that is taught, and then its synonyms. */
  accepted: string[];
  /** The letters that a keyboard may lack. */
  keys: string;
  /** Whether `accepted` has the words with their right articles too, so that any other article is wrong. */
  hasArticles?: true;
}

/** The word that a question teaches, with all that is shown of it once the question is answered. */
export interface WholeWord extends Text {
  /** With its article. */
  plural?: string;
  picture?: string;
  gloss?: Text;
  example?: Example;
}

export interface Option {
  text: string;
  /** A definite article. Either all of a question's options have one, or none has. */
  article?: string;
  /** Tells apart options such as "l'acqua", which are spelt the same in two genders. */
  gender?: Gender;
  reading?: string;
  /** The synset of a wrong word, until its lesson has been completed. */
  concept?: Key;
  /** For a learner who chose it. Without one, the question's own lesson is shown. */
  lesson?: Lesson;
}

/** What a kind of question makes of a word. */
export interface QuestionContent {
  prompt: Text;
  gloss: Gloss | null;
  /** The language of the options. */
  language: string;
  options: Option[];
  /** The places of the right options: one, unless the kind picks several. */
  correct: number[];
  /** The synset that is asked about. */
  concept: Key;
  lesson: Lesson;
  word?: WholeWord;
  /** For a question that is answered by typing, which has no options. */
  typing?: Typing;
  /** Whether its prompt or its key is a word that no second source confirms. */
  isUnconfirmed?: true;
  /** For a term in its maker's own words. Where no lexicon has it, `concept` and the lesson's `entry` are the term. */
  ownTerm?: { word: string; meaning: string };
  /** How its options were found. */
  query?: QuestionQuery;
  /** In seconds. */
  timeLimit?: number;
  /** The same question as a table to fill in. */
  table?: { title: Text; keys?: string; rows: { label: string; form: string; variants?: string[] }[] };
}
