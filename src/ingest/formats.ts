import { isGlossary } from '../formats/glossary.js';
import { isGwnJson } from '../formats/gwn-json.js';
import { isIliFile, isIliMap } from '../formats/ili.js';
import { isLmf } from '../formats/lmf/reader.js';
import { isKyotoLmf, isVisDic } from '../formats/older-xml/recognise.js';
import { isOmwTab } from '../formats/omw-tab/reader.js';
import { isRdf } from '../formats/rdf/reader.js';
import type { SupplementFormatName } from '../formats/supplements/reader.js';
import { isUniMorph } from '../formats/supplements/unimorph.js';
import { isWiktextract } from '../formats/supplements/wiktextract.js';
import { isSynsetList } from '../formats/synset-list.js';
import { hasAnkiHeader, hasPairs, hasShortLines, hasWordListHeader } from '../formats/word-list/signs.js';
import type { READERS } from './readers.js';

/** An ILI map is not read by itself: it goes with a source that has offsets. */
export type FormatName = keyof typeof READERS | SupplementFormatName | 'ili-map';

/** The first that recognises the start of a file has it, so the more particular come first. */
const SIGNS: [FormatName, (head: string) => boolean][] = [
  ['kyoto', isKyotoLmf],
  ['word-list', hasAnkiHeader],
  ['lmf', isLmf],
  ['visdic', isVisDic],
  ['synset-list', isSynsetList],
  ['gwn-json', isGwnJson],
  ['wiktextract', isWiktextract],
  ['omw-tab', isOmwTab],
  ['ili', isIliFile],
  ['ili-map', isIliMap],
  ['glossary', isGlossary],
  ['rdf', isRdf],
  ['unimorph', isUniMorph],
  ['word-list', hasWordListHeader],
];

/** Recognises a file by what it holds. Its name counts only for a word list that has no header. */
export function recogniseFormat(head: string, name: string, inFolder: boolean): FormatName | undefined {
  const format = SIGNS.find(([, recognise]) => recognise(head))?.[0];
  if (format !== undefined || head.includes('\0')) return format;
  // Spreadsheets and flashcard programs save lists as .txt. In a folder, that is likelier a note.
  const isLoose =
    !inFolder && /\.(txt|xls[xm])(\.gz|\.xz)?$/i.test(name) && (hasPairs(head) || hasShortLines(head));
  return isLoose || /\.[ct]sv(\.gz|\.xz)?$/i.test(name) ? 'word-list' : undefined;
}
