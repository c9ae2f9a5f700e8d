import { CsvError, parse } from 'csv-parse/sync';
import { errorMessage } from '../base/errors.js';
import { withMessage } from '../base/messages/phrase.js';
import { type SourceFile, syntaxError } from './reader.js';

export interface Row {
  /** Trimmed and in NFC. */
  cells: string[];
  line: number;
}

const DELIMITERS = ['\t', ';', ',', '|'];
const LENIENT = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
};
const QUOTED_TAB = /(^|\t)"[^"\t]*\t[^"]*"(\t|$)/;
const UNCLOSED = 'a quotation mark opens a cell that is never closed.';

export interface TableOptions {
  /** Without one, it is found from the text. */
  delimiter?: string | undefined;
  /** Whether a line that starts with `#` is a comment. */
  hasComments?: boolean;
}

/** In NFC, with LF line ends and without the Ctrl-Z of DOS editors. */
export function normaliseText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r{0,2}\n|\r/g, '\n')
    .replaceAll('\x1a', '');
}

/** Parses a spreadsheet's CSV or TSV: any usual delimiter, without blank rows. Title rows are the caller's. */
export function parseTable(file: SourceFile, text: string, options: TableOptions = {}): Row[] {
  const clean = normaliseText(text);
  // Excel writes and obeys a first line such as "sep=;".
  const hint = /^"?sep=(.)"?$/m.exec(clean.slice(0, 8));
  const body = hint ? clean.slice(hint[0].length) : clean;
  const delimiter = options.delimiter ?? hint?.[1] ?? chooseDelimiter(body);
  const comments = options.hasComments ? { comment: '#', comment_no_infix: true } : {};
  try {
    return parseRows(body, delimiter, comments);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Tab-separated files are seldom quoted, so a stray quotation mark there is text.
    if (delimiter === '\t') return parseRows(body, delimiter, { ...comments, quote: false });
    if (error.code !== 'CSV_QUOTE_NOT_CLOSED')
      throw syntaxError(file, Number(error.lines), errorMessage(error));
    const last = parseRows(body, delimiter, { skip_records_with_error: true }).at(-1)?.line ?? 0;
    throw withMessage(syntaxError(file, last + 1, UNCLOSED), 'myDecks.error.openQuote', { line: last + 1 });
  }
}

/** The cells of one line, for formats that are streamed. */
export function splitLine(file: SourceFile, text: string, line: number, delimiter: string): string[] {
  // Tab files leave quotation marks as they are, unless a spreadsheet has quoted the whole cell.
  const hasQuotedDelimiter =
    delimiter === '\t' ? QUOTED_TAB.test(text.replaceAll('""', '')) : text.includes('"');
  if (hasQuotedDelimiter) {
    const [row] = parseRows(text, delimiter, { skip_records_with_error: true });
    if (row) return row.cells;
    if (delimiter !== '\t' && text.split('"').length % 2 === 0) throw syntaxError(file, line, UNCLOSED);
  }
  return text.split(delimiter).map((cell) => {
    const clean = cleanCell(cell);
    const inside = clean.slice(1, -1);
    const isQuoted = /^".*"$/s.test(clean) && !inside.replaceAll('""', '').includes('"');
    return isQuoted && (text.startsWith('"') || /[",]/.test(inside)) ? inside.replaceAll('""', '"') : clean;
  });
}

function parseRows(text: string, delimiter: string, extra: object = {}): Row[] {
  const rows: Row[] = [];
  const keepRow = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map(cleanCell);
    const breaks = record.join('').split('\n').length - 1;
    // A table that was pasted from a chat or a README has a code fence around it.
    if (cells.some(Boolean) && !/^```\w*$/.test(cells.join(''))) rows.push({ cells, line: lines - breaks });
    return null;
  };
  // csv-parse makes an error for each row of another width, even where it allows one, and a stack is most of the cost.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    parse(text, { ...LENIENT, delimiter, ltrim: /\S/.test(delimiter), on_record: keepRow, ...extra });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return rows;
}

/** Without the outer space and the invisible characters that copying and pasting leave behind. */
export function cleanCell(text: string): string {
  return text
    .replace(/[\ufeff\u200b\0]/g, '')
    .replaceAll('\u00a0', ' ')
    .trim();
}

/** The delimiter that gives the most rows one and the same number of cells, above one. Tabs are seldom text, so any number counts. */
function chooseDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const widths = new Map<number, number>();
    for (const { cells } of parseRows(text.slice(0, 50_000), delimiter, { skip_records_with_error: true })) {
      const width = delimiter === '\t' ? 2 : cells.length;
      // A tab at the end of a row parts nothing.
      const parted = delimiter === '\t' ? cells.filter(Boolean) : cells;
      if (parted.length > 1) widths.set(width, (widths.get(width) ?? 0) + 1);
    }
    return Math.max(0, ...widths.values());
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}
