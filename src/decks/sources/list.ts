import { primaryLanguage } from '../../annotations/language-data.js';
import { type SourceFile, syntaxError } from '../../formats/reader.js';
import { parseTable, type Row } from '../../formats/table.js';
import { type Column, HEADER_ROWS, readColumn } from '../../formats/word-list/columns.js';
import { isIliId } from '../../rdf/iris.js';
import { languageName } from '../../rdf/languages.js';
import { parsePos } from '../../rdf/parts-of-speech.js';
import type { WordSource } from './source.js';

const NUMBER = /^[\d.,' %]+$/;
const COUNT_AFTER_WORD = /^(.*\S) +(\d[\d.,]*)$/;
const BULLET = /^(\d+[.)]?|[-*•]) +/;

/** Reads a word list, a frequency list or a spreadsheet, with or without a header. */
export function parseList(file: SourceFile, text: string, language: string): WordSource {
  const table = parseTable(file, text).filter(({ cells }) => !/^#(\s|$)/.test(cells[0] ?? ''));
  const headerAt = findHeader(table);
  const columns = table[headerAt]?.cells.map(readColumn) ?? [];
  const rows = table.slice(headerAt + 1).map(({ cells }) => (headerAt === -1 ? splitTyped(cells) : cells));
  if (headerAt === -1 && rows.length === 1) {
    return { kind: 'list', words: (rows[0] ?? []).filter(isWord).map((word) => ({ text: word })) };
  }

  const wordAt = headerAt === -1 ? firstColumnOfWords(rows) : chooseWordColumn(file, columns, language);
  const [posAt = -1, iliAt = -1] = ['pos', 'ili'].map((wanted) =>
    columns.findIndex(({ role }) => role === wanted),
  );
  const counted = rows.filter((cells) => NUMBER.test(cells[wordAt + 1] ?? ''));
  const words = rows
    .filter((cells) => isWord(cells[wordAt] ?? ''))
    .map((cells) => ({
      // A spreadsheet keeps an apostrophe before what would otherwise be a formula.
      text: (cells[wordAt] as string).replace(/^'(?=[=+@-])/, '').replace(/\s+/g, ' '),
      pos: parsePos(cells[posAt]?.replace(/\.$/, '') ?? ''),
      ili: isIliId(cells[iliAt] ?? '') ? cells[iliAt] : undefined,
    }));
  return { kind: counted.length > 0.8 * rows.length ? 'frequency' : 'list', words };
}

function isWord(cell: string): boolean {
  return cell !== '' && !NUMBER.test(cell);
}

/** The row that names a column of words, under nothing but titles; or -1. */
function findHeader(table: readonly Row[]): number {
  for (const [index, { cells }] of table.slice(0, HEADER_ROWS).entries()) {
    const filled = cells.filter(Boolean);
    const wordColumns = filled
      .slice(0, 100)
      .map(readColumn)
      .filter(({ role }) => role === 'word');
    // Alone on its line, or before a count, "it" or "English" is one of the words.
    const isHeading = wordColumns.some(({ language }) => language === undefined || filled.length > 1);
    if (isHeading && filled.every(isWord) && table.length > 1) return index;
    const isTitle =
      filled.length === 1
        ? /\s/.test(filled[0] ?? '') || (table[index + 1]?.cells.length ?? 0) > 1
        : /:$/.test(filled[0] ?? '');
    if (!isTitle) break;
  }
  return -1;
}

/** A typed line may have a bullet before its word, and a count after it. */
function splitTyped([first = '', ...rest]: readonly string[]): string[] {
  const item = first.replace(BULLET, '');
  return [...(COUNT_AFTER_WORD.exec(item)?.slice(1) ?? [item]), ...rest];
}

function firstColumnOfWords(rows: readonly (readonly string[])[]): number {
  const widest = rows.slice(0, 100).reduce((most, cells) => Math.max(most, cells.length), 0);
  for (let column = 0; column < widest; column++) {
    if (rows.filter((cells) => isWord(cells[column] ?? '')).length > rows.length / 2) return column;
  }
  return 0;
}

function chooseWordColumn(file: SourceFile, columns: readonly Column[], language: string): number {
  const holdsWords = ({ role }: Column): boolean => role === 'word' || role === 'translation';
  const inLanguage = columns.findIndex(
    (column) => holdsWords(column) && primaryLanguage(column.language ?? '') === primaryLanguage(language),
  );
  const unnamed = columns.findIndex((column) => column.role === 'word' && column.language === undefined);
  if (inLanguage !== -1 || unnamed !== -1) return inLanguage === -1 ? unnamed : inLanguage;
  const titles = columns.map(({ title }) => title).join(', ');
  throw syntaxError(file, undefined, `no column holds ${languageName(language)} words. It has: ${titles}.`);
}
