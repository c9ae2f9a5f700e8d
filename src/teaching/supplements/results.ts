// Part of the library's interface, whose declarations must not reach the store's.

/** A file of forms, genders and pronunciations, which annotates the lexicons of its languages. */
export interface Supplement {
  id: string;
  format: 'unimorph' | 'wiktextract';
  /** Without region or script, and with `zh` for `cmn`. */
  languages: string[];
  rows: number;
  /** The ids of the installed lexicons in those languages. */
  lexicons: string[];
}

export interface AddedSupplement extends Supplement {
  /** The rows that are about an entry of an installed lexicon. */
  matched: number;
  /** The others. They are kept for lexicons that come later. */
  unmatched: number;
}
