import type { SourceFile } from '../../formats/reader.js';
import { isNumberCell, parsePosCell } from '../../formats/word-list/cells.js';
import { readCells, textOf, wordsIn } from '../../formats/word-list/items.js';
import { hasAnkiHeader, hasPairs, hasWordListHeader } from '../../formats/word-list/signs.js';
import { findWordColumn, listWarnings, parseWordList } from '../../formats/word-list/word-list.js';
import { isIliId } from '../../rdf/iris.js';
import { isProse, splitProse } from './prose.js';
import type { ListedWord, SourceKind, WordSource } from './source.js';
import { isSubtitles, spokenText } from './subtitles.js';

export interface ParseOptions {
  /** Without it, the content decides. */
  kind?: SourceKind | undefined;
  /** What each column of a list holds. */
  columns?: string | undefined;
}

/** The words of a list, a spreadsheet, a text or subtitles, in order. */
export function parseWordSource(
  file: SourceFile,
  text: string,
  language: string,
  { kind, columns }: ParseOptions = {},
): WordSource {
  if (kind === undefined ? isRunningText(file, text, columns) : kind === 'text')
    return { kind: 'text', words: splitProse(isSubtitles(text) ? spokenText(text) : text, language) };
  const list = takeWords(file, text, language, columns);
  return { ...list, kind: kind ?? list.kind };
}

/** Whoever names `columns` has a list. */
export function isRunningText(file: SourceFile, text: string, columns: string | undefined): boolean {
  return isSubtitles(text) || (!columns && isProse(text) && !isTable(file, text));
}

function isTable({ name }: SourceFile, text: string): boolean {
  return (
    /\.([ct]sv|xlsx)$/i.test(name) || [hasAnkiHeader, hasPairs, hasWordListHeader].some((sign) => sign(text))
  );
}

function takeWords(
  file: SourceFile,
  text: string,
  language: string,
  columns: string | undefined,
): WordSource {
  const list = parseWordList(file, text, { language, columns });
  if (list.rows.length === 0) return { kind: 'list', words: [] };
  const wordAt = findWordColumn(file, list, language);
  const translating = list.columns.filter(
    ({ role }, index) => index !== wordAt && (role === 'word' || role === 'translation'),
  );
  const words = list.rows.flatMap((row): ListedWord[] => {
    const cells = readCells(list.columns, row);
    const pos = parsePosCell(textOf(cells, 'pos') ?? '');
    const ili = [textOf(cells, 'ili') ?? ''].find(isIliId);
    const translations = translating.flatMap((column) => wordsIn(cells, column));
    return wordsIn(cells, list.columns[wordAt])
      .filter((word) => !isNumberCell(word))
      .map((word) => ({
        text: word,
        pos,
        ili,
        typed: row.typed,
        ...(translations.length > 0 && { translations }),
      }));
  });
  const counted = list.rows.filter(({ cells }) => isNumberCell(cells[wordAt + 1] ?? ''));
  const hasCounts = list.columns[wordAt + 1]?.role === 'count' && counted.length > 0.8 * list.rows.length;
  return {
    kind: hasCounts ? 'frequency' : 'list',
    words,
    list,
    warnings: listWarnings(file, list),
    ...(list.columns.some(({ role }) => role === 'level') && { hasLevels: true }),
  };
}
