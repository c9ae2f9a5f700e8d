import iconv from 'iconv-lite';

/** The ways in which editors and spreadsheets save the same text. */
export const SAVINGS: [name: string, save: (text: string) => string | Buffer][] = [
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => iconv.encode(text, 'utf-16le', { addBOM: true })],
  ['UTF-16 big-endian without a mark', (text) => iconv.encode(text, 'utf-16be')],
  ['Windows-1252', (text) => iconv.encode(text, 'windows-1252')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['decomposed accents', (text) => text.normalize('NFD')],
  ['blank rows', (text) => `\n${text.replaceAll('\n', '\n\n')}`],
  ['no final line end', (text) => text.trimEnd()],
];
