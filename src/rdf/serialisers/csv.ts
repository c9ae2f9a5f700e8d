import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null | undefined;

// Apostrophes that the text already has are counted in, so that taking one off always restores it.
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export function defuseFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Rows as RFC 4180 records that are safe to open in a spreadsheet. Call it again for more rows. */
export function writeCsv(rows: readonly (readonly Cell[])[], delimiter = ','): string {
  return stringify(rows as Cell[][], {
    delimiter,
    record_delimiter: 'windows',
    // A leading # starts a comment in CSVW and Anki; some locales split cells at semicolons or tabs.
    quoted_match: /^#|[\r\n\t;,]/,
    cast: { string: defuseFormula },
  });
}
