import { createReadStream } from 'node:fs';
import { SaxesParser } from 'saxes';
import { refuseBareAmpersands } from '../ampersands.js';
import { type Reader, syntaxError } from '../reader.js';
import { readChunks } from '../text.js';
import { LmfDocument } from './document.js';

const LONGEST_RUN = 16 * 2 ** 20;

export function isLmf(head: string): boolean {
  const markup = head.replace(/<!--.*?(-->|$)/gs, '').trimStart();
  return /^(<\?[^>]*>\s*)*(<!DOCTYPE\s+|<)LexicalResource[\s>/[]/.test(markup);
}

/** Streams WN-LMF 1.0 to 1.4. The parser reads no DTD, so no entity is ever fetched or expanded. */
export const readLmf: Reader = async (file, options, sink) => {
  const document = new LmfDocument(file, options, sink, await hasOneLexicon(file.path));
  const parser = new SaxesParser();
  const checkAmpersands = refuseBareAmpersands(file, parser);
  let tagLine = 1;
  let tagPosition = 0;
  let hasEnded = false;
  parser.on('opentagstart', () => {
    // The parser has read one character past the name, which may have been a line end.
    tagLine = parser.column === 0 ? parser.line - 1 : parser.line;
    tagPosition = parser.position;
  });
  parser.on('opentag', ({ name, attributes }) => document.open(name, attributes, tagLine));
  parser.on('closetag', () => document.close());
  parser.on('text', (text) => document.text(text));
  parser.on('cdata', (text) => document.text(text));
  parser.on('error', (error) => {
    throw syntaxError(file, parser.line, explain(error.message.replace(/^\d+:\d+: /, ''), hasEnded));
  });

  let length = 0;
  for await (const chunk of readChunks(file, options, sink)) {
    const text = length === 0 ? moveDeclarationFirst(chunk) : chunk;
    // DOS editors end a file with Ctrl-Z.
    parser.write(text.endsWith('\x1a') ? text.slice(0, -1) : text);
    length += text.length;
    if (length - tagPosition > LONGEST_RUN) {
      checkAmpersands();
      throw syntaxError(file, tagLine, 'a tag, text or comment is longer than 16 MiB.');
    }
  }
  checkAmpersands();
  hasEnded = true;
  parser.close();
};

function explain(reason: string, hasEnded: boolean): string {
  if (hasEnded) return `the file is cut short (${reason.replace(/\.$/, '')}).`;
  if (reason.includes('entity')) {
    return `the XML is malformed: ${reason} Write & as &amp; and other characters as they are: entities that a DTD declares are not expanded.`;
  }
  return `the XML is malformed: ${reason}`;
}

/** XML allows nothing before its declaration, but editors leave blank lines there. Line numbers stay true. */
function moveDeclarationFirst(start: string): string {
  return start.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
}

/** Looks at the bytes alone, which is quick. A wrong no, as for UTF-16, costs only memory. */
async function hasOneLexicon(path: string): Promise<boolean> {
  const tag = Buffer.from('<Lexicon');
  let count = 0;
  let tail: Buffer = Buffer.alloc(0);
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
    if (Buffer.concat([tail, chunk.subarray(0, tag.length - 1)]).includes(tag)) count++;
    for (let at = chunk.indexOf(tag); at !== -1; at = chunk.indexOf(tag, at + 1)) count++;
    if (count > 1) break;
    tail = chunk.subarray(1 - tag.length);
  }
  return count === 1;
}
