import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { checkEncoding, declaredEncoding, EncodingEvidence, markedEncoding } from './encoding.js';
import { type Sink, type SourceFile, syntaxError } from './reader.js';

// Every reader of users' text decodes it here, so that a file as people save it reads like a clean one.

const LONGEST_LINE = 16 * 1024 * 1024;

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

/** Streams a file as text, without any byte-order mark. Line ends are left as they are. */
export async function* readChunks(
  file: SourceFile,
  options: TextOptions,
  listener: TextListener,
): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(await chooseEncoding(file, options, listener));
  const { size } = await stat(file.path);
  let done = 0;
  for await (const chunk of createReadStream(file.path, { highWaterMark: 1 << 18 })) {
    yield decoder.write(chunk);
    done += chunk.length;
    listener.progress?.(done / size);
  }
  const rest = decoder.end();
  if (rest) yield rest;
}

export async function readText(
  file: SourceFile,
  options: TextOptions,
  listener: TextListener,
): Promise<string> {
  if ((await stat(file.path)).size > 500 * 2 ** 20) {
    throw syntaxError(file, undefined, 'this format is read whole, so it cannot be larger than 500 MiB.');
  }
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
    const lines = (rest + chunk).split(/\r*\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    for (const text of lines) visit(text.normalize('NFC'), ++line);
    if (rest.length > LONGEST_LINE) throw syntaxError(file, line + 1, 'the line is longer than 16 MiB.');
  }
  // DOS editors end a file with Ctrl-Z.
  rest = rest.replace('\r', '').replace('\x1a', '');
  if (rest) visit(rest.normalize('NFC'), ++line);
}

async function chooseEncoding(
  file: SourceFile,
  options: TextOptions,
  listener: TextListener,
): Promise<string> {
  const head = await readHeadBytes(file.path);
  const marked = markedEncoding(head);
  if (marked !== undefined && marked !== 'utf-8') return marked;
  if (marked === undefined && options.encoding !== undefined) return checkEncoding(options.encoding);

  const { invalid, invalidLines, hasUtf8, looksWestern } = await gatherEvidence(file);
  if (invalid === undefined) return 'utf-8';
  const declared = marked ?? declaredEncoding(head);
  if (declared !== undefined && declared !== 'utf-8') return declared;
  if (marked === 'utf-8' || (hasUtf8 && (looksWestern || invalidLines === 1))) {
    throw syntaxError(
      file,
      invalid.line,
      'this line is not UTF-8, although the rest is. The file is cut short or mixes encodings.',
    );
  }
  if (!looksWestern) {
    const guess = chardet.detect(head) ?? 'windows-1250';
    const advice = `Save it as UTF-8, or name its encoding, such as --encoding ${guess.toLowerCase()}.`;
    throw syntaxError(file, invalid.line, `the text is not UTF-8, and its encoding is not marked. ${advice}`);
  }
  const sample = /\S*[^ -~\s]\S*/.exec(iconv.decode(invalid.bytes, 'windows-1252'))?.[0].slice(0, 40) ?? '';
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
