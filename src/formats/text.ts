import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { withMessage } from '../base/messages/phrase.js';
import { declaredEncoding, EncodingEvidence, markedEncoding } from './encoding.js';
import { checkFitsInMemory, LONGEST_RUN, tooLong } from './limits.js';
import { faultAt, type Sink, type SourceFile, syntaxError } from './reader.js';

// Every reader of users' text decodes it here, so that a file as people save it reads like a clean one.

/** Just under the longest string that V8 can make. */
const LONGEST_TEXT_MIB = 500;

/** Unicode normalisation takes time by the square of such a run. */
const ENDLESS_ACCENTS = /\p{M}(?<!\p{M}{2})\p{M}{999}/u;

export interface TextOptions {
  encoding?: string | undefined;
}

/** Hears of a guessed encoding, and of progress. */
export type TextListener = Pick<Sink, 'report'> & Partial<Pick<Sink, 'progress'>>;

export async function readHeadBytes(path: string, length = 65_536): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

/** The start of a file, decoded well enough to recognise its format. */
export async function readHead(file: SourceFile): Promise<string> {
  const head = await readHeadBytes(file.path);
  return iconv.decode(head, markedEncoding(head) ?? 'utf-8');
}

/** Streams a file as text, without a byte-order mark or the Ctrl-Z with which DOS editors end it. Line ends are left as they are. */
export async function* readChunks(
  file: SourceFile,
  options: TextOptions,
  listener: TextListener,
): AsyncGenerator<string> {
  const encoding = await chooseEncoding(file, options, listener);
  if (!iconv.encodingExists(encoding)) {
    const examples = 'Examples: utf-8, windows-1252, shift_jis.';
    const error = syntaxError(file, undefined, `"${encoding}" is not a known encoding. ${examples}`);
    throw withMessage(error, 'myDecks.error.unknownEncoding', { encoding });
  }
  const decoder = iconv.getDecoder(encoding);
  const { size } = await stat(file.path);
  let [done, halfCharacter] = [0, ''];
  for await (const bytes of createReadStream(file.path, { highWaterMark: 1 << 18 })) {
    done += bytes.length;
    let text = halfCharacter + decoder.write(bytes);
    if (done === size) text += decoder.end() ?? '';
    if (done === size && text.endsWith('\x1a')) text = text.slice(0, -1);
    halfCharacter = done < size && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    if (halfCharacter) text = text.slice(0, -1);
    // Only UTF-16 and UTF-32 can hold half a character.
    if (encoding !== 'utf-8' && /\p{Surrogate}/u.test(text)) {
      throw syntaxError(file, undefined, `it is damaged: some of it is not ${encoding.toUpperCase()}.`);
    }
    if (ENDLESS_ACCENTS.test(text))
      throw faultAt('limit', file, undefined, 'a letter has 1000 accents or more.');
    yield text;
    listener.progress?.(done / size);
  }
}

/** `growth` is how many times the size of the file its reader needs in memory. */
export async function readText(
  file: SourceFile,
  options: TextOptions,
  listener: TextListener,
  growth = 4,
): Promise<string> {
  const { size } = await stat(file.path);
  if (size > LONGEST_TEXT_MIB * 2 ** 20) {
    throw faultAt(
      'limit',
      file,
      undefined,
      `it is read whole, so it cannot be larger than ${LONGEST_TEXT_MIB} MiB.`,
    );
  }
  checkFitsInMemory(file, size * growth);
  let text = '';
  for await (const chunk of readChunks(file, options, listener)) text += chunk;
  return text;
}

/** Calls `visit` with each line in NFC and its number, whether lines end in LF, CRLF or CR. */
export async function forEachLine(
  file: SourceFile,
  options: TextOptions,
  listener: TextListener,
  visit: (text: string, line: number) => void,
): Promise<void> {
  let rest = '';
  let line = 0;
  for await (const chunk of readChunks(file, options, listener)) {
    // A CR at the very end may be half of a CRLF, so it waits for the next chunk.
    const lines = (rest + chunk).split(/\r{0,2}\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    for (const text of lines) visit(text.normalize('NFC'), ++line);
    if (rest.length > LONGEST_RUN) throw tooLong(file, line + 1, 'the line');
  }
  rest = rest.replace('\r', '');
  if (rest) visit(rest.normalize('NFC'), ++line);
}

/** A copy to keep. A parser's own strings are slices, and one that is kept holds its whole chunk in memory. */
export function detach(text: string): string {
  // V8 copies the shortest by itself.
  return text.length < 13 ? text : Buffer.from(text).toString();
}

async function chooseEncoding(
  file: SourceFile,
  options: TextOptions,
  listener: TextListener,
): Promise<string> {
  const head = await readHeadBytes(file.path);
  const marked = markedEncoding(head);
  if (marked !== undefined && marked !== 'utf-8') return marked;
  if (marked === undefined && options.encoding !== undefined) return options.encoding;

  const { invalid, invalidLines, hasUtf8, looksWestern } = await gatherEvidence(file);
  if (invalid === undefined) return 'utf-8';
  const declared = marked ?? declaredEncoding(head);
  if (declared !== undefined && declared !== 'utf-8') return declared;
  if (marked === 'utf-8' || (hasUtf8 && (looksWestern || invalidLines === 1))) {
    const problem = 'this line is not UTF-8, although the rest is. The file is cut short or mixes encodings.';
    throw withMessage(syntaxError(file, invalid.line, problem), 'myDecks.error.damagedLine', {
      line: invalid.line,
    });
  }
  if (!looksWestern) {
    const guess = chardet.detect(head) ?? 'windows-1250';
    const advice = `Save it as UTF-8, or name its encoding, such as --encoding ${guess.toLowerCase()}.`;
    const error = syntaxError(
      file,
      invalid.line,
      `the text is not UTF-8, and its encoding is not marked. ${advice}`,
    );
    throw withMessage(error, 'myDecks.error.encoding', { encoding: guess.toLowerCase() });
  }
  const sample = /\S{0,20}[^ -~\s]\S{0,20}/.exec(iconv.decode(invalid.bytes, 'windows-1252'))?.[0] ?? '';
  listener.report({
    code: 'W001',
    severity: 'warning',
    id: file.name,
    file: file.name,
    line: invalid.line,
    message: `The text is not UTF-8, so it was read as Windows-1252. If "${sample}" looks wrong, use --encoding.`,
  });
  return 'windows-1252';
}

async function gatherEvidence(file: SourceFile): Promise<EncodingEvidence> {
  const evidence = new EncodingEvidence();
  let rest = Buffer.alloc(0);
  for await (const chunk of createReadStream(file.path, { highWaterMark: 1 << 20 })) {
    const bytes = Buffer.concat([rest, chunk]);
    // Cut after a line or, where there is none, after an ASCII byte, so that no character is split.
    const end = bytes.lastIndexOf(10) + 1 || bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length;
    evidence.add(bytes.subarray(0, end));
    rest = bytes.subarray(end);
  }
  evidence.add(rest);
  return evidence;
}
