import type { Reader, ReadOptions } from '../../src/formats/reader.js';
import type { EntryRecord, LexicalRecord, LexiconRecord, SynsetRecord } from '../../src/formats/records.js';
import { toReadOptions } from '../../src/ingest/options.js';
import type { Triple } from '../../src/rdf/keys.js';
import type { Finding } from '../../src/validation/finding.js';

/** Runs a reader with nothing installed, and gives what it yields. */
export async function readWith(reader: Reader, path: string, options: Partial<ReadOptions> = {}) {
  const records: LexicalRecord[] = [];
  const triples: Triple[] = [];
  const findings: Finding[] = [];
  await reader({ path, name: path.split('/').at(-1)! }, toReadOptions(options), {
    record: (record) => records.push(record),
    graph:
      () =>
      (...triple) =>
        triples.push(triple),
    report: (finding) => findings.push(finding),
    restart: () => [records, triples, findings].map((list) => list.splice(0)),
    locate: () => {},
    progress: () => {},
    installed: { subjects: () => [], objects: () => [] },
  });
  return {
    triples,
    findings,
    lexicons: records.filter((record): record is LexiconRecord => record.type === 'lexicon'),
    entries: records.filter((record): record is EntryRecord => record.type === 'entry'),
    synsets: records.filter((record): record is SynsetRecord => record.type === 'synset'),
    /** The records without their lines, to compare two savings of one file. */
    content: JSON.stringify([records, triples], (name, value) => (name === 'line' ? undefined : value), 1),
  };
}
