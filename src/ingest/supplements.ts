import { LemongroveError } from '../base/errors.js';
import type { Finding } from '../formats/finding.js';
import { lexiconIdOf } from '../formats/ids.js';
import type { ReadOptions } from '../formats/reader.js';
import {
  isSupplementFormat,
  readSupplement,
  type SupplementFormatName,
} from '../formats/supplements/reader.js';
import type { WordRow } from '../formats/supplements/rows.js';
import type { Transaction } from '../store/transaction.js';
import { RowWriter } from '../teaching/supplements/stored-rows.js';
import {
  describeSupplement,
  readSupplementAt,
  type StoredSupplement,
  supplementKey,
} from '../teaching/supplements/supplements.js';
import { counted } from '../validation/names.js';
import { listLexicons } from '../wordnet/lexicons/installed.js';
import type { Source } from './sources/source.js';

export type SupplementSource = Source & { format: SupplementFormatName };

interface SupplementOptions extends Partial<Pick<ReadOptions, 'id' | 'language' | 'encoding'>> {
  replace?: boolean | undefined;
  skipInvalid?: boolean | undefined;
  onProgress?: ((step: string, fraction?: number) => void) | undefined;
}

export function isSupplement(source: Source): source is SupplementSource {
  return isSupplementFormat(source.format);
}

/** Keeps the rows of each file, in place of any supplement with its id. */
export async function loadSupplements(
  transaction: Transaction,
  sources: readonly SupplementSource[],
  options: SupplementOptions,
): Promise<{ supplements: StoredSupplement[]; findings: Finding[] }> {
  const [supplements, findings]: [StoredSupplement[], Finding[]] = [[], []];
  for (const source of sources) {
    const id = options.id ?? lexiconIdOf(source);
    const isTaken = [...supplements, ...listLexicons(transaction.store)].some((other) => other.id === id);
    if (isTaken) {
      const advice = 'Add it by itself, with another id: --as ID.';
      throw new LemongroveError('conflict', `${source.name} would be "${id}", which is taken. ${advice}`);
    }
    supplements.push(await loadSupplement(transaction, source, id, options, findings));
  }
  return { supplements, findings };
}

async function loadSupplement(
  transaction: Transaction,
  source: SupplementSource,
  id: string,
  options: SupplementOptions,
  findings: Finding[],
): Promise<StoredSupplement> {
  const key = supplementKey(id);
  const former = readSupplementAt(transaction.store, key);
  transaction.clearGraph(key);
  const writer = new RowWriter(transaction, key, source);
  const read = await readRows(source, options, (row) => writer.write(row));
  writer.flush();
  if (read.faults > 0 && !options.skipInvalid) {
    const advice = 'Mend the source, or leave those rows out with --skip-invalid.';
    const problem = `${source.name} has ${counted(read.faults, 'row')} that cannot be read, so nothing was added.`;
    throw new LemongroveError('data', `${problem} ${advice}`, { findings: read.findings });
  }
  const languages = [...writer.languages].sort();
  if (languages.length === 0) {
    const what = options.language ? `word in the language "${options.language}"` : 'word';
    throw new LemongroveError('data', `${source.name}: there is no ${what} in it.`, {
      findings: read.findings,
    });
  }
  if (former && !options.replace && !former.languages.some((language) => languages.includes(language))) {
    const problem = `${id} is installed for ${former.languages.join(', ')}, and this one is for ${languages.join(', ')}.`;
    throw new LemongroveError('conflict', `${problem} Use --replace to replace it, or --as ID to keep both.`);
  }
  findings.push(...read.findings);
  const supplement = { key, id, format: source.format, languages, rows: read.rows };
  describeSupplement(transaction, supplement);
  return supplement;
}

/** What is wrong with the rows of a file. Whether they can be read does not depend on their language. */
export async function checkSupplement(
  source: SupplementSource,
  options: SupplementOptions,
): Promise<Finding[]> {
  const language = options.language ?? (source.format === 'unimorph' ? 'zxx' : undefined);
  return (await readRows(source, { ...options, language }, () => {})).findings;
}

async function readRows(
  source: SupplementSource,
  { language = source.language, encoding, onProgress }: SupplementOptions,
  visit: (row: WordRow) => void,
): Promise<{ rows: number; faults: number; findings: Finding[] }> {
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  const progress = (fraction: number): void => onProgress?.(`Reading ${source.name}`, fraction);
  return { ...(await readSupplement(source, { language, encoding, report, progress }, visit)), findings };
}
