import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isRefusal, LemongroveError } from '../../base/errors.js';
import { english } from '../../base/messages/english.js';
import { message, messageOf, withMessage } from '../../base/messages/phrase.js';
import type { Term } from '../../decks/deck.js';
import { matchWords } from '../../decks/match.js';
import { readUserFile } from '../../decks/sources/file.js';
import { isRunningText, parseWordSource } from '../../decks/sources/parse.js';
import type { SourceFile } from '../../formats/reader.js';
import { shareOf } from '../../formats/word-list/scripts.js';
import { listWarnings, parseWordList } from '../../formats/word-list/word-list.js';
import type { Store } from '../../store/store.js';
import { isReversed } from './linking.js';
import { describeList, type Notice } from './notices.js';
import { swapSides, toTable, type WordTable } from './table.js';
import { tooManyTerms, type Upload, uploadTooLarge } from './upload.js';

export interface ReadRequest extends Upload {
  maxTerms: number;
  maxLength: number;
}

export interface TableReading {
  table: WordTable;
  translationLanguage: string;
  notices: Notice[];
}

/** A list with meanings of its own as a table, or else the terms that the lexicons have for the words. */
export type Reading = TableReading | { terms: Term[]; missing: string[]; notices: Notice[] };

/** Running text has many forms of each word, but not more than this. */
const FORMS_A_TERM = 10;
const MOST_NAMED = 10;

/** "Me llamo Ana. - My name is Ana." would pass for running text. */
const SENTENCE_PAIR = /^[^=→]{2,300}?\S( [-–—] | ?[=→] ?)\S/;

/** `parent` is a folder for the upload, which is decoded as files are. */
export async function readUpload(store: Store, parent: string, upload: ReadRequest): Promise<Reading> {
  const { bytes, fileName, encoding, maxLength } = upload;
  const folder = await mkdtemp(join(parent, 'upload-'));
  // The name shows in messages, and its ending tells a table.
  const path = join(folder, fileName.replace(/[^\p{L}\p{N} ._-]|^\./gu, '_').slice(-60) || 'upload');
  const notices: Notice[] = [];
  try {
    await writeFile(path, bytes);
    const { file, text } = await readUserFile(path, {
      encoding,
      onWarning: (warning, shown) => notices.push({ warning, shown }),
    });
    // A workbook is packed.
    if (text.length > maxLength) throw uploadTooLarge(maxLength);
    const reading = store.snapshot(
      () => readTable(store, file, text, upload) ?? readWords(store, file, text, upload),
    );
    const all = [...notices, ...reading.notices];
    return {
      ...reading,
      notices: all.map(({ warning, shown }) => ({ warning: withoutFlags(warning), shown })),
    };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const { key, values } = messageOf(error) ?? message('myDecks.error.unreadable');
    const text = error.kind === 'limit' ? error.message : withoutFlags(error.message);
    throw withMessage(new LemongroveError(error.kind, text), key, values);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Undefined unless it is a list that says what its words mean, and their language is known. */
function readTable(store: Store, file: SourceFile, text: string, upload: ReadRequest): Reading | undefined {
  const { language, translationLanguage, columns, maxTerms } = upload;
  if (!translationLanguage) return undefined;
  const lines = text.split('\n', 200).filter((line) => line.trim());
  if (isRunningText(file, text, columns) && shareOf(lines, SENTENCE_PAIR) < 0.9) return undefined;
  // Parsing would take seconds. A cell may have several lines.
  if (new Set(text.split('\n')).size > FORMS_A_TERM * maxTerms) throw tooManyTerms(maxTerms);
  // Within one language, the reader would take both columns for the same.
  const to = translationLanguage === language ? undefined : translationLanguage;
  const list = parseWordList(file, text, { language, translationLanguage: to, columns, keepsWords: true });
  const has = (role: string): boolean => list.columns.some((column) => column.role === role);
  // The export of a deck without translations names each concept, and its definitions are the lexicons'.
  const isExport =
    has('ili') && !list.columns.some(({ role, isGuessed }) => role === 'translation' && !isGuessed);
  if (list.rows.length === 0 || isExport) return undefined;
  const table = toTable(file, list, { language, translationLanguage });
  if (!table.roles.some((role) => ['translation', 'definition', 'example'].includes(role))) return undefined;
  if (new Set(list.rows.map(({ cells }) => cells.join())).size > maxTerms) throw tooManyTerms(maxTerms);
  const isGuess = !columns && list.columns.every(({ title }) => title === '');
  const shown = describeList(list).slice(0, list.titles.length);
  const notices = listWarnings(file, list).map((warning, index) => ({ warning, shown: shown[index] }));
  if (!isGuess || !isReversed(store, language, translationLanguage, table))
    return { table, translationLanguage, notices };
  const reversed = {
    warning: english().message('myDecks.notice.reversed'),
    shown: message('myDecks.notice.reversed'),
  };
  return {
    table: swapSides(table),
    translationLanguage,
    notices: [...notices.slice(0, shown.length), reversed],
  };
}

function readWords(store: Store, file: SourceFile, text: string, upload: ReadRequest): Reading {
  const { language, columns, maxTerms } = upload;
  const source = parseWordSource(file, text, language, { columns });
  if (source.words.length === 0)
    throw withMessage(
      new LemongroveError('data', `${file.name} has no words in it.`),
      'myDecks.error.noWords',
    );
  const distinct = new Set(source.words.map((word) => word.text)).size;
  if (distinct > maxTerms * (source.kind === 'list' ? 1 : FORMS_A_TERM)) throw tooManyTerms(maxTerms);
  const { terms, missing, warnings, untranslated } = matchWords(store, language, source, maxTerms + 1);
  const shown = [
    ...(source.list ? describeList(source.list) : []),
    message('myDecks.notice.untranslated', { words: untranslated.slice(0, MOST_NAMED).join(', ') }),
  ];
  const notices = [...(source.warnings ?? []), ...warnings].map((warning, index) => ({
    warning,
    shown: shown[index],
  }));
  return { terms, missing, notices };
}

/** The reader's advice names flags, where a learner has fields. */
function withoutFlags(text: string): string {
  return text.replace('use --encoding', 'name its encoding').replace(/--(encoding|columns) /g, '');
}
