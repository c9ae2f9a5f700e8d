import type { LexicalRecord } from '../formats/records.js';
import type { Finding } from './finding.js';

/** Finds the faults that are gone once records are triples. */
export class RecordChecker {
  constructor(readonly report: (finding: Finding) => void) {}

  /** Returns what is fit to keep of the record. */
  check(record: LexicalRecord): LexicalRecord | undefined {
    return record;
  }
}
