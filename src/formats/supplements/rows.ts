import type { Pos } from '../../rdf/parts-of-speech.js';
import type { SourceFile } from '../reader.js';
import type { TextListener, TextOptions } from '../text.js';

/** LexInfo properties and values by their local names. `note` holds the tags that LexInfo has no name for. */
export type Features = Record<string, string>;

export interface RowForm {
  text: string;
  features: Features;
}

export interface RowSound {
  text: string;
  notation: 'IPA' | 'pinyin' | 'kana';
  variety?: string;
}

/** What one line of a supplement says about one word. Stores keep rows as JSON, so a field can only be added. */
export interface SupplementRow {
  line: number;
  pos: Pos;
  /** The word with its stress marks or vowel points, which tell homographs apart. */
  marked?: string;
  /** A `whole` entry is one of the word's homographs. A `minor` one is a name, or out of use. A `form` is one form. */
  kind: 'whole' | 'minor' | 'form';
  /** Empty where its senses differ in gender. */
  genders?: string[];
  isPluralOnly?: true;
  forms: RowForm[];
  sounds?: RowSound[];
}

export interface WordRow {
  language: string;
  word: string;
  row: SupplementRow;
}

/** Reads one line, which may say nothing of any word. It throws a `BadRow` for one that it cannot read. */
export type LineReader = (text: string, line: number) => WordRow[] | 'header';

export type SupplementFormat = (file: SourceFile, language: string | undefined) => LineReader;

export class BadRow extends Error {}

export interface SupplementReading extends TextOptions, TextListener {
  language?: string | undefined;
}

/** Longer text is no word. */
export const LONGEST_WORD = 200;

export function isWordLike(text: string): boolean {
  return (
    text.length <= LONGEST_WORD && /[\p{L}\p{N}]/u.test(text) && !/[\p{Cc}\p{Surrogate}\ufffd]/u.test(text)
  );
}
