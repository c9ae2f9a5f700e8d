import { faultReporter, type SourceFile } from '../reader.js';
import { forEachLine } from '../text.js';
import { BadRow, type SupplementReading, type WordRow } from './rows.js';
import { readUniMorph } from './unimorph.js';
import { readWiktextract } from './wiktextract.js';

const FORMATS = { unimorph: readUniMorph, wiktextract: readWiktextract };

export type SupplementFormatName = keyof typeof FORMATS;

/** A file of millions of rows may have as many faults. */
const MOST_FAULTS_REPORTED = 100;

export function isSupplementFormat(format: string): format is SupplementFormatName {
  return Object.hasOwn(FORMATS, format);
}

/** Streams what each line says to `visit`. Returns how many rows there were, and how many could not be read. */
export async function readSupplement(
  file: SourceFile & { format: SupplementFormatName },
  options: SupplementReading,
  visit: (row: WordRow) => void,
): Promise<{ rows: number; faults: number }> {
  const readLine = FORMATS[file.format](file, options.language);
  const report = faultReporter(file, options);
  let [rows, faults] = [0, 0];
  await forEachLine(file, options, options, (raw, line) => {
    // Files that were joined have a byte-order mark at each joint.
    const text = raw.replace(/^\ufeff/, '');
    if (text.trim() === '') return;
    try {
      const read = readLine(text, line);
      if (read === 'header') return;
      rows++;
      read.forEach(visit);
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      rows++;
      if (++faults <= MOST_FAULTS_REPORTED) report('E002', file.name, line, error.message);
    }
  });
  if (faults > MOST_FAULTS_REPORTED)
    report('E002', file.name, null, `${faults - MOST_FAULTS_REPORTED} more rows cannot be read.`);
  return { rows, faults };
}
