import type { SourceFile } from '../../formats/reader.js';
import { hasWordListHeader } from '../../formats/word-list/columns.js';
import { parseList } from './list.js';
import { isProse, splitProse } from './prose.js';
import type { SourceKind, WordSource } from './source.js';
import { isSubtitles, spokenText } from './subtitles.js';

/** The words of a list, a spreadsheet, a text or subtitles, in order. Without `kind`, the content decides. */
export function parseWordSource(
  file: SourceFile,
  text: string,
  language: string,
  kind?: SourceKind,
): WordSource {
  const isTable = /\.[ct]sv$/i.test(file.name) || /\S\t/.test(text.slice(0, 500)) || hasWordListHeader(text);
  const spoken = isSubtitles(text) ? spokenText(text) : undefined;
  if (kind === undefined ? spoken !== undefined || (!isTable && isProse(text)) : kind === 'text') {
    return { kind: 'text', words: splitProse(spoken ?? text, language) };
  }
  const list = parseList(file, text, language);
  return { ...list, kind: kind ?? list.kind };
}
