import { LemongroveError } from '../../base/errors.js';
import { withMessage } from '../../base/messages/phrase.js';
import { languageName } from '../../rdf/languages.js';
import { type SourceFile, syntaxError } from '../reader.js';
import { normaliseText, type Row } from '../table.js';
import { readAnkiNotes, withoutMarkup } from './anki.js';
import { MOST_COLUMNS } from './cells.js';
import { type Column, type ColumnName, describeColumns, parseColumnNames } from './columns.js';
import type { Draft, Languages } from './drafts.js';
import { ColumnEvidence } from './evidence.js';
import { type FoundHeader, findHeader, HEADER_ROWS, hasSeveralCells } from './header.js';
import { readHeading } from './headings.js';
import { isSameLanguage } from './language-names.js';
import { type ListRow, splitRows } from './layout.js';
import { assignRoles } from './roles.js';

export interface ListOptions extends Languages {
  /** `--columns`: what each column holds, whatever its heading and its cells say. */
  columns?: string | undefined;
  /** Whether "la palabra, word" in lower case is a row of the list, and not a guess at its header. */
  keepsWords?: boolean;
}

/** A list as a table that a person could check: every cell as it was written, under what its column holds. */
export interface WordList {
  columns: Column[];
  /** Without the header, titles and comments. A row may have fewer cells than there are columns, or more. */
  rows: ListRow[];
  /** Rows that were left out as titles, although they could be words. */
  titles: Row[];
  /** What was guessed and how to overrule it, as a message. */
  guess: string | undefined;
  /** Whether the guess is no better than another, beyond which column has the words. */
  isAmbiguous: boolean;
}

/** The one reader of word lists: spreadsheets, typed lists, frequency lists, and the exports of Anki and Quizlet. */
export function parseWordList(file: SourceFile, text: string, options: ListOptions = {}): WordList {
  const names = options.columns ? parseColumnNames(options.columns) : [];
  const hasColumns = names.length > 1 || options.translationLanguage !== undefined;
  const clean = normaliseText(text);
  const anki = readAnkiNotes(file, clean);
  const table =
    anki?.rows ??
    withoutMarkup(clean, (text) => splitRows(file, text, { language: options.language, hasColumns }));

  const found = anki?.titles
    ? undefined
    : (findNamedHeader(file, table, names) ?? findHeader(table, options.language));
  // Anki knows no header row, so only one beyond doubt is left out.
  const mayBeWords =
    options.keepsWords && table[found?.index ?? 0]?.cells.every((cell) => /^\p{Ll}/u.test(cell));
  const header = (anki || mayBeWords) && found?.isGuessed ? undefined : found;
  const headerRow = header && table[header.index];
  const headings = anki?.titles ?? headerRow?.cells;
  const start = header ? header.index + 1 : anki ? 0 : countTitles(table);
  const repeated = headerRow?.cells.join();
  const rows = table.slice(start).filter(({ cells }) => repeated === undefined || cells.join() !== repeated);

  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const lastOther = Math.max(-1, ...(anki?.otherColumns.keys() ?? []));
  const width = Math.max(headings?.length ?? widest, names.length, Math.min(lastOther + 1, widest));
  const drafts = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index): Draft => {
    const title = headings?.[index] ?? '';
    const heading = anki?.otherColumns.get(index) ?? readHeading(title);
    const name = nameOf(names, title, index);
    const isPassedOver = names.length > 0 && heading.kind === 'unknown';
    return {
      ...(name ?? heading),
      ...(isPassedOver && !name && { kind: 'note' }),
      title: heading.title,
      evidence: new ColumnEvidence(rows, index),
      isNamed: name !== undefined,
    };
  });
  const { columns, isAmbiguous } = assignRoles(drafts, options, headings !== undefined);
  const titles = table
    .slice(0, header?.index ?? start)
    .filter(({ cells }) => !header || hasSeveralCells(cells));
  const doubtfulHeader = header?.isGuessed ? headerRow : undefined;
  return { columns, rows, titles, guess: describeGuess(columns, doubtfulHeader, isAmbiguous), isAmbiguous };
}

/** The index of the column with words in a language. It may be the one that the list has as its translations. */
export function findWordColumn(file: SourceFile, { columns }: WordList, language: string): number {
  const inLanguage = columns.filter(
    (column) => ['word', 'translation'].includes(column.role) && isSameLanguage(column.language, language),
  );
  // In our own "word,translation_it", the first column is Italian only if no other says that it is.
  const column = inLanguage.find(({ title }) => readHeading(title).language) ?? inLanguage[0];
  if (column) return columns.indexOf(column);
  const titles = columns.map(({ title, role }) => title || role).join(', ');
  const advice = 'Name the columns in order, such as --columns word,translation.';
  const problem = `no column holds ${languageName(language)} words. It has: ${titles}. ${advice}`;
  throw withMessage(syntaxError(file, undefined, problem), 'myDecks.error.noColumn', {
    language: { language },
    titles,
  });
}

/** All that was guessed or left out, for a command that has no findings. */
export function listWarnings({ name }: SourceFile, { titles, guess }: WordList): string[] {
  return [
    ...titles.map((row) => `${name}:${row.line}: ${describeTitle(row)}`),
    ...(guess ? [`${name}: ${guess}`] : []),
  ];
}

export function describeTitle({ cells }: Row): string {
  return `"${cells.filter(Boolean).join(', ').slice(0, 80)}" was taken for a title and left out.`;
}

function nameOf(names: readonly ColumnName[], title: string, index: number): ColumnName['name'] | undefined {
  const byHeading = names.find(({ heading }) => heading?.toLowerCase() === title.toLowerCase());
  return (byHeading ?? (names[index]?.heading === undefined ? names[index] : undefined))?.name;
}

/** The row with the headings that the user has named. */
function findNamedHeader(
  file: SourceFile,
  rows: readonly Row[],
  names: readonly ColumnName[],
): FoundHeader | undefined {
  const wanted = names.flatMap(({ heading }) => heading ?? []);
  if (wanted.length === 0) return undefined;
  const index = rows
    .slice(0, HEADER_ROWS)
    .findIndex(({ cells }) =>
      wanted.every((name) => cells.some((cell) => cell.toLowerCase() === name.toLowerCase())),
    );
  if (index !== -1) return { index, isGuessed: false };
  throw new LemongroveError(
    'usage',
    `${file.name} has no header with ${wanted.map((name) => `"${name}"`).join(' and ')}.`,
  );
}

/** Without a header, a title is a capitalised or numbered line of one cell, above rows that all have more. */
function countTitles(rows: readonly Row[]): number {
  const first = rows.slice(0, HEADER_ROWS).findIndex(({ cells }) => hasSeveralCells(cells));
  const isTitle = ({ cells }: Row): boolean => /^\p{Lu}|[\d:]$/u.test(cells.find(Boolean) ?? '');
  const isTable = rows.slice(first, first + 20).every(({ cells }) => hasSeveralCells(cells));
  return first > 0 && isTable && rows.slice(0, first).every(isTitle) ? first : 0;
}

function describeGuess(
  columns: readonly Column[],
  header: Row | undefined,
  isAmbiguous: boolean,
): string | undefined {
  // Beside nothing but numbers, levels and parts of speech, the words can be in only one column.
  const texts = columns.filter(({ role, title, isGuessed }) => isGuessed || (title && role !== 'skip'));
  if (!header && (texts.length < 2 || !texts.some(({ isGuessed }) => isGuessed))) return undefined;
  const { taken, names } = describeColumns(columns);
  const heading = header ? `line ${header.line} for the header, ` : '';
  return isAmbiguous
    ? `The columns cannot be told apart: one may be a reading. Name them in order, such as --columns ${names} or --columns word,reading,translation.`
    : `Took ${heading}${taken}. If that is wrong, name the columns in order, as in --columns ${names}.`;
}
