import type { SourceFile } from '../reader.js';
import { cleanCell, parseTable, type Row } from '../table.js';
import { isLevelCell, isNumberCell } from './cells.js';
import { findHeader, hasSeveralCells, namesColumns } from './header.js';
import { readHeading } from './headings.js';
import { scriptOfText, shareOf } from './scripts.js';

export interface ListRow extends Row {
  /** The line, where it was typed with a dash or the like between its cells. */
  typed?: string;
}

export interface LayoutOptions {
  language?: string | undefined;
  /** Whether the user has said that there are several columns. */
  hasColumns: boolean;
}

/** `# note`, and the categories of Pleco's flashcards. */
const COMMENT = /^(#(\s|$)|\/\/)/;
const MARKDOWN_RULE = /^:?-{3,}:?$/;
const BULLET = /^(?:\d+[.)]|[-*•]) +/;
const TYPED_SEPARATOR = / [-–—] | ?(?:->|=>|[=→]) ?|: |：/;
const BARE_COMMA = /,(?! )/;

const LINES_SAMPLED = 200;

/** Cuts a spreadsheet's text, a typed list or Quizlet's export into rows of cells. `text` has LF line ends. */
export function splitRows(file: SourceFile, text: string, options: LayoutOptions): ListRow[] {
  const lines = text
    .split('\n')
    .map((line, index) => ({ cells: [cleanCell(line)], line: index + 1 }))
    .filter(({ cells: [line = ''] }) => line !== '' && !COMMENT.test(line) && !line.startsWith('```'));
  const sample = lines.slice(0, LINES_SAMPLED).map(firstCell);
  // The usual frequency list is long, and a CSV parser would take a second.
  if (lines.length > 1 && lines.every((row) => /^\S+ \d+$/.test(firstCell(row)))) return splitTyped(lines);
  const [only] = lines;
  const cards = only && lines.length === 1 ? splitCards(only) : undefined;
  if (cards) return cards;

  const rows = parseTable(file, text).filter(isContent);
  const hasHeader = (): boolean => findHeader(rows, options.language) !== undefined;
  const inColumns = rows.slice(0, LINES_SAMPLED).filter(({ cells }) => hasSeveralCells(cells)).length;
  if (2 * inColumns < Math.min(rows.length, LINES_SAMPLED)) {
    // A comma in a few lines is part of their text.
    const isWhole = inColumns > 0 && !text.includes('\t') && !hasHeader() && isTyped(sample, 0);
    return splitTyped(isWhole ? lines : rows);
  }
  // Quotation marks in a typed list are part of its text.
  const isRagged = inColumns < sample.length && shareOf(sample, TYPED_SEPARATOR) > 0.9;
  if (!(isRagged ? /\t/ : /[\t"]/).test(text) && !hasHeader()) {
    if (isTyped(sample, inColumns)) return splitTyped(lines);
    // Quizlet quotes nothing: in "sedia,chair, seat" only the comma without a space parts the cells.
    if (
      shareOf(
        sample,
        (line) => !/[;|]/.test(line.split(',')[0] ?? '') && line.split(BARE_COMMA).length === 2,
      ) > 0.9
    )
      return lines.map((row) => splitAt(row, BARE_COMMA));
  }
  const [row] = rows;
  if (row && rows.length === 1 && !options.hasColumns && isLineOfWords(file, text, row) && !hasHeader())
    return row.cells.filter(Boolean).map((cell) => ({ cells: [cell], line: row.line }));
  return rows.map(withoutBullet);
}

function firstCell({ cells }: Row): string {
  return cells[0] ?? '';
}

/** A header may start with "#" too. */
function isContent({ cells }: Row): boolean {
  if (COMMENT.test(cells[0] ?? ''))
    return hasSeveralCells(cells) && namesColumns(cells.slice(0, 20).filter(Boolean).map(readHeading));
  return !cells.every((cell) => cell === '' || MARKDOWN_RULE.test(cell));
}

/** Whether most lines have a dash or the like, and it does more to part them than any delimiter. */
function isTyped(lines: readonly string[], inColumns: number): boolean {
  const typed = lines.filter((line) => TYPED_SEPARATOR.test(line.replace(BULLET, '')));
  const before = typed.filter((line) => TYPED_SEPARATOR.test(line.split(/[,;|]/, 1)[0] ?? ''));
  return 2 * typed.length > lines.length && (2 * before.length > lines.length || typed.length > inColumns);
}

/** Parts rows of one cell, where most are "cane - dog", "cane 120", "cane A1" or "12 cane". */
function splitTyped(rows: readonly Row[]): ListRow[] {
  const plain = rows.map(withoutBullet);
  const sample = plain.slice(0, LINES_SAMPLED).map(firstCell);
  const separator = [TYPED_SEPARATOR, / (?=\d[\d.,]*$|[ABC][12]\+?$)/i, /(?<=^\d{1,9}) /].find(
    (pattern) => shareOf(sample, pattern) > 0.5,
  );
  return plain.map((row) => {
    if (separator === undefined || hasSeveralCells(row.cells)) return row;
    return { ...splitAt(row, separator), ...(separator === TYPED_SEPARATOR && { typed: firstCell(row) }) };
  });
}

function splitAt(row: Row, separator: RegExp): Row {
  const text = firstCell(withoutBullet(row));
  const found = separator.exec(text);
  const cells = found?.index
    ? [text.slice(0, found.index), text.slice(found.index + found[0].length)]
    : [text];
  return { cells: cells.map(cleanCell), line: row.line };
}

function withoutBullet(row: Row): Row {
  const first = firstCell(row);
  return BULLET.test(first) ? { ...row, cells: row.cells.with(0, first.replace(BULLET, '')) } : row;
}

/** Quizlet can put a semicolon between cards, and so the whole set on one line. */
function splitCards(row: Row): Row[] | undefined {
  const cards = firstCell(row).split(';').map(cleanCell).filter(Boolean);
  const separator = [/\t/, TYPED_SEPARATOR, BARE_COMMA].find((pattern) => shareOf(cards, pattern) > 0.8);
  return cards.length > 1 && separator
    ? cards.map((card) => splitAt({ cells: [card], line: row.line }, separator))
    : undefined;
}

/** "book, dog, goose" is three words. In a spreadsheet's file, a short line is one row. */
function isLineOfWords({ name }: SourceFile, text: string, { cells }: Row): boolean {
  const filled = cells.filter(Boolean);
  const isTable = /\.([ct]sv|xlsx)$/i.test(name) || /[\t|]/.test(text);
  const scripts = new Set(filled.filter((cell) => !isNumberCell(cell)).map(scriptOfText));
  return !filled.some(isLevelCell) && (filled.length > 3 || (!isTable && scripts.size === 1));
}
