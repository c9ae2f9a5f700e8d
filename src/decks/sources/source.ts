import type { WordList } from '../../formats/word-list/word-list.js';
import type { Pos } from '../../rdf/parts-of-speech.js';

/**
 * In a `list` someone chose each word. A `frequency` list and a `text` hold whatever was said:
 * inflected forms, function words and names.
 */
export const SOURCE_KINDS = ['list', 'frequency', 'text'] as const;

export type SourceKind = (typeof SOURCE_KINDS)[number];

export interface ListedWord {
  text: string;
  pos?: Pos | undefined;
  /** In running text: "la porta" is a door, although "porta" is more often "brings". */
  followsArticle?: boolean;
  /** An ILI id that settles the sense. */
  ili?: string | undefined;
  /** What the list gives for it in other languages, which tells the sense. */
  translations?: string[] | undefined;
  /** Its whole line, where a translation was typed after it. */
  typed?: string | undefined;
}

export interface WordSource {
  kind: SourceKind;
  words: ListedWord[];
  /** What the reader of a list guessed or left out. */
  warnings?: string[];
  /** The table that the words were taken from. */
  list?: WordList;
  /** Whether a column holds CEFR levels. */
  hasLevels?: true;
}
