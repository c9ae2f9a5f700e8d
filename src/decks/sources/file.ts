import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { errorCode, errorMessage, LemongroveError } from '../../base/errors.js';
import { type Message, message, withMessage } from '../../base/messages/phrase.js';
import { type SourceFile, syntaxError } from '../../formats/reader.js';
import { normaliseText } from '../../formats/table.js';
import { readHeadBytes, readText, type TextOptions } from '../../formats/text.js';
import { isWorkbook } from '../../formats/zip.js';

/** `shown` is the same for a page. */
type Warn = (warning: string, shown?: Message) => void;

export interface FileOptions extends TextOptions {
  /** What each column of a list holds. */
  columns?: string | undefined;
  onWarning?: Warn | undefined;
}

const LARGEST_FILE_MIB = 50;

/** The starts of ZIP (and so .docx and .ods), old Office, PDF and gzip files. */
const BINARY_START = /^(504b0304|d0cf11e0|25504446|1f8b)/;

/** A word list, a text, a level list or the table of a workbook, in NFC and with LF line ends. */
export async function readUserFile(
  path: string,
  options: FileOptions,
): Promise<{ file: SourceFile; text: string }> {
  const file = { path, name: basename(path) };
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw syntaxError(file, undefined, 'it is not a file.');
    if (stats.size > LARGEST_FILE_MIB * 2 ** 20) throw tooLarge(file);
    const isBinary = BINARY_START.test((await readHeadBytes(path, 4)).toString('hex'));
    const warn: Warn = (warning, shown) => options.onWarning?.(warning, shown);
    const text = isBinary
      ? await readWorkbook(file, warn)
      : await readText(file, options, {
          report: (finding) => warn(finding.message, message('myDecks.notice.encoding')),
        });
    if (text.includes('\0')) throw notText(file);
    return { file, text: normaliseText(text) };
  } catch (error) {
    if (errorCode(error) === 'ENOENT')
      throw new LemongroveError('not-found', `${path}: there is no such file.`);
    if (/^E[A-Z]+$/.test(errorCode(error))) throw syntaxError(file, undefined, errorMessage(error));
    throw error;
  }
}

async function readWorkbook(file: SourceFile, warn: Warn): Promise<string> {
  if (!(await isWorkbook(file))) throw notText(file);
  let left = LARGEST_FILE_MIB * 2 ** 20;
  const spend = (bytes: number): void => {
    left -= bytes;
    if (left < 0) throw tooLarge(file);
  };
  const { readWorkbookText } = await import('../../formats/workbook/text.js');
  return readWorkbookText(file, {
    spend,
    warn: (warning) => warn(warning, message('myDecks.notice.sheets')),
  });
}

function tooLarge({ name }: SourceFile): LemongroveError {
  return new LemongroveError('limit', `${name} is over the limit of ${LARGEST_FILE_MIB} MiB.`);
}

function notText(file: SourceFile): LemongroveError {
  const problem = 'it is not plain text or an Excel workbook. Save it as .xlsx, CSV or text.';
  return withMessage(syntaxError(file, undefined, problem), 'myDecks.error.notText', { name: file.name });
}
