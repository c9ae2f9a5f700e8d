import { stripVTControlCharacters } from 'node:util';
import { type OwnTerm, TERM_FIELD_NAMES } from '../../decks/own/term.js';
import { splitParticle } from '../../decks/own/wording.js';
import type { SourceFile } from '../../formats/reader.js';
import { cleanCell, type Row } from '../../formats/table.js';
import { parsePosCell } from '../../formats/word-list/cells.js';
import type { Column } from '../../formats/word-list/columns.js';
import { readCells } from '../../formats/word-list/items.js';
import { isSameLanguage } from '../../formats/word-list/language-names.js';
import { findWordColumn, type WordList } from '../../formats/word-list/word-list.js';
import { fold } from '../../rdf/folding.js';
import { iliKey, isIliId } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';

/** What a column of the preview can hold. A part of speech or an ILI id helps to find a word that has no translation. */
export const COLUMN_ROLES = [...TERM_FIELD_NAMES, 'pos', 'ili', 'skip'] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** A list as its maker can check and correct it. */
export interface WordTable {
  roles: ColumnRole[];
  rows: { cells: string[]; isLeftOut?: boolean | undefined; concept?: Key | undefined }[];
}

/** A term that has yet to be looked up. */
export interface ListedTerm extends OwnTerm {
  pos?: ReturnType<typeof parsePosCell>;
}

/** Columns further to the right are of no use to a deck, and would not fit the preview. */
export const MOST_TABLE_COLUMNS = 12;
const ROWS_SAMPLED = 100;

/** Without the characters that no page can show or send back. Lines become one. */
export function cleanText(text: string, field: ColumnRole): string {
  const lines = stripVTControlCharacters(text)
    .normalize('NFC')
    .split(/[\n\r\u2028\u2029]+/);
  return lines
    .map((line) => cleanCell(line.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ')))
    .filter(Boolean)
    .join(field === 'word' || field === 'translation' ? '; ' : ' ');
}

/** Rows that the reader took for titles or the header come first, left out, so that a word among them can be saved. */
export function toTable(
  file: SourceFile,
  list: WordList,
  { language, translationLanguage }: { language: string; translationLanguage: string },
): WordTable {
  const { columns } = list;
  const wordAt = findWordColumn(file, list, language);
  const others = columns.filter(
    ({ role }, index) => index !== wordAt && (role === 'word' || role === 'translation'),
  );
  const asked = others.filter((column) => isSameLanguage(column.language, translationLanguage));
  const translating = asked.length > 0 ? asked : others.slice(0, 1);
  const roleOf = (column: Column, index: number): ColumnRole => {
    if (index === wordAt) return 'word';
    if (others.includes(column)) return translating.includes(column) ? 'translation' : 'skip';
    return COLUMN_ROLES.find((role) => role === column.role) ?? (column.role === 'form' ? 'note' : 'skip');
  };
  const roles = columns.map(roleOf);
  // A reading that was written beside its word, and cells beyond the header, get columns of their own.
  const [readingAt, restAt] = [columns.length, columns.length + 1];
  const readRow = (row: Row): string[] => {
    const cells = columns.map((column, index) => (column.role === 'skip' ? (row.cells[index] ?? '') : ''));
    cells.push('', row.cells.slice(columns.length).filter(Boolean).join('; '));
    for (const { column, role, text } of readCells(columns, row)) {
      const place = role === column.role ? columns.indexOf(column) : role === 'reading' ? readingAt : restAt;
      cells[place] = cells[place] ? `${cells[place]}; ${text}` : text;
    }
    return cells;
  };
  roles.push('reading', 'note');
  const rows = [...new Map(list.rows.map((row) => [row.cells.join('\t'), row])).values()].map(readRow);
  // The reader looks for "el gato" in "Mi gato duerme".
  const usesWords = (index: number): boolean => {
    const filled = rows.slice(0, ROWS_SAMPLED).filter((cells) => cells[index]);
    const bareOf = (cells: string[]): string => fold(splitParticle(cells[wordAt] ?? '', language).bare);
    return (
      2 * filled.filter((cells) => fold(cells[index] ?? '').includes(bareOf(cells))).length > filled.length
    );
  };
  for (const [index, { role, title }] of columns.entries())
    if (
      ['definition', 'note'].includes(role) &&
      title === '' &&
      columns[index]?.isGuessed &&
      usesWords(index)
    )
      roles[index] = 'example';
  const isUsed = (index: number): boolean => index === wordAt || rows.some((cells) => cells[index]);
  const used = [...roles.keys()].filter(isUsed);
  const byWorth = used.toSorted((one, other) => worthOf(roles[other]) - worthOf(roles[one]));
  const shown = used.filter((index) => byWorth.indexOf(index) < MOST_TABLE_COLUMNS);
  const pick = (cells: readonly string[]): string[] =>
    shown.map((index) => cleanText(cells[index] ?? '', roles[index] as ColumnRole));
  const headings = columns.map(({ title }) => title);
  const leftOut = [...list.titles.map(({ cells }) => cells), ...(headings.some(Boolean) ? [headings] : [])];
  return {
    roles: shown.map((index) => roles[index] as ColumnRole),
    rows: [
      ...leftOut.map((cells) => ({ cells: pick(cells), isLeftOut: true })),
      ...rows.map((cells) => ({ cells: pick(cells) })),
    ],
  };
}

function worthOf(role: ColumnRole | undefined): number {
  return role === 'skip' ? 0 : role === 'note' ? 1 : 2;
}

/** A deck's words for editing. A row keeps its concept, which chooses among those that its words have. */
export function tableOfTerms(terms: readonly OwnTerm[]): WordTable {
  const roles = TERM_FIELD_NAMES.filter(
    (field) => field === 'translation' || terms.some((term) => term[field]),
  );
  return {
    roles,
    rows: terms.map((term) => ({ cells: roles.map((field) => term[field] ?? ''), concept: term.concept })),
  };
}

export function swapSides({ roles, rows }: WordTable): WordTable {
  const swap = (role: ColumnRole): ColumnRole =>
    role === 'word' ? 'translation' : role === 'translation' ? 'word' : role;
  return { roles: roles.map(swap), rows };
}

/** One for each row, with an empty word where it has none. Columns with one role are joined. */
export function termsOfTable({ roles, rows }: WordTable): ListedTerm[] {
  return rows.map(({ cells, isLeftOut, concept }) => {
    const textOf = (role: ColumnRole): string =>
      cells.filter((cell, index) => cell && roles[index] === role).join('; ');
    if (isLeftOut) return { word: '' };
    const term: ListedTerm = { word: '', ...(concept && { concept }) };
    for (const field of TERM_FIELD_NAMES) if (textOf(field)) term[field] = textOf(field);
    if (isIliId(textOf('ili'))) term.concept = iliKey(textOf('ili'));
    if (textOf('pos')) term.pos = parsePosCell(textOf('pos'));
    return term;
  });
}
