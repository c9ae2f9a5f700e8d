import { existsSync } from 'node:fs';
import { LemongroveError } from '../base/errors.js';
import { explainFailure } from '../base/sqlite.js';
import type { Finding } from '../formats/finding.js';
import type { InstalledData, ReadOptions } from '../formats/reader.js';
import type { Key } from '../rdf/keys.js';
import { type Pattern, Store, storeFile } from '../store/store.js';
import { prepareToWrite, Transaction } from '../store/transaction.js';
import { createFinding, parseSelection } from '../validation/codes.js';
import { checkGraphs } from '../validation/import.js';
import type { ShapeValidator } from '../validation/shacl/validator.js';
import { type LoadOptions, loadSources, locateFindings } from './load.js';
import { toReadOptions } from './options.js';
import { type SourceOptions, withSources } from './sources/open.js';
import { checkSupplement, isSupplement } from './supplements.js';

export interface ValidateOptions extends Partial<ReadOptions>, SourceOptions {
  /** Codes or their beginnings, apart by commas. By default, all. */
  select?: string | undefined;
  shapes?: ShapeValidator | undefined;
}

/** SQLite's name for a private database on disk, which vanishes however the process ends. */
const TEMPORARY = '';

/** Everything that is wrong with some sources, by file and line. The installed lexicons are only read. */
export async function validateSources(
  names: readonly string[],
  options: ValidateOptions,
): Promise<Finding[]> {
  const isSelected = parseSelection(options.select ?? 'E,W');
  const file = storeFile(options.dataDir);
  const installed = new Store(existsSync(file) ? file : TEMPORARY);
  const scratch = new Store(TEMPORARY);
  const others = overlay(scratch, installed);
  const { shapes, onProgress } = options;
  const loading: LoadOptions = {
    read: toReadOptions(options),
    storeFile: installed.file,
    uncommitted: others,
    onProgress,
  };
  let isRead = false;
  try {
    prepareToWrite(scratch);
    scratch.database.exec('BEGIN');
    const transaction = new Transaction(scratch);
    return await withSources(names, options, async (sources, fromUnpacking) => {
      const loaded = await loadSources(
        transaction,
        sources.filter((source) => !isSupplement(source)),
        loading,
      );
      let all = fromUnpacking.filter(isSelected);
      for (const source of sources.filter(isSupplement))
        all = all.concat((await checkSupplement(source, options)).filter(isSelected));
      isRead = true;
      for (const { source, graphs, findings: fromReading } of loaded) {
        onProgress?.(`Validating ${source.name}`);
        const findings = (await checkGraphs(transaction, graphs, fromReading, { shapes, others })).filter(
          isSelected,
        );
        for (const finding of findings) finding.file ??= source.name;
        await locateFindings(findings, source, loading);
        all = all.concat(findings.sort(byPlace));
      }
      return all;
    });
  } catch (error) {
    if (!isRead && error instanceof LemongroveError && error.kind === 'data')
      return explainUnreadable(error, names);
    // The installed store reports its own damage, and only the other can fill a disk.
    throw explainFailure(error, 'a temporary store');
  } finally {
    scratch.close();
    installed.close();
  }
}

function byPlace(one: Finding, other: Finding): number {
  if (one.file !== other.file) return (one.file ?? '') < (other.file ?? '') ? -1 : 1;
  return (one.line ?? 0) - (other.line ?? 0);
}

/** It is reported whatever is selected, since no check has been made. */
function explainUnreadable({ message, details }: LemongroveError, names: readonly string[]): Finding[] {
  const {
    file = names.join(', '),
    line = null,
    reason = message,
    findings = [],
  } = details as { file?: string; line?: number | null; reason?: string; findings?: Finding[] };
  const sentence = 'reason' in details ? reason.charAt(0).toUpperCase() + reason.slice(1) : reason;
  return [
    ...findings.map((finding) => ({ file, ...finding })),
    createFinding('E000', file, sentence, { file, line }),
  ];
}

/** The store as it would be after an import: a graph of the source hides the installed one of its name. */
function overlay(source: Store, installed: Store): InstalledData {
  const find = (pattern: Pattern, position: 0 | 2): Key[] => {
    const unhidden = installed.match(pattern).filter(([, , , graph]) => !source.hasGraph(graph));
    return [...new Set([...source.match(pattern), ...unhidden].map((quad) => quad[position]))];
  };
  return {
    subjects: (predicate, object, graph) => find({ predicate, object, graph }, 0),
    objects: (subject, predicate, graph) => find({ subject, predicate, graph }, 2),
  };
}
