import { type ErrorKind, LemongroveError } from '../base/errors.js';
import type { Key } from '../rdf/keys.js';
import type { TripleSink } from '../store/batch.js';
import type { Finding } from './finding.js';
import type { LexicalRecord } from './records.js';

/** A plain file on disk: archives are unpacked and addresses downloaded before a reader sees them. */
export interface SourceFile {
  path: string;
  /** What the user calls it, for messages and for the default lexicon id. */
  name: string;
}

/** The user's choices. They are plain data, because readers run on a thread of their own. */
export interface ReadOptions {
  /** `--as`: the id that the lexicon takes in place of its own. */
  id?: string | undefined;
  /** The starter lexicons to read, where not all are wanted. */
  starterLanguages?: readonly string[] | undefined;
  /** `--lang`: for a source that names no language. */
  language?: string | undefined;
  /** `--to`: the language of a word list's translations. */
  translationLanguage?: string | undefined;
  /** `--columns`: what each column of a word list holds. */
  columns?: string | undefined;
  /** `--encoding`: for text that is not Unicode. */
  encoding?: string | undefined;
  /** `--ili-map`: a file that gives the ILI id of each offset, where they are not those of WordNet 3.0. */
  iliMap?: string | undefined;
  /** `--base-url`: IRIs under it are this installation's own. */
  base: string;
  /** `--max-depth`: how deeply a source may nest. */
  maxDepth: number;
}

/** Where a reader puts what it reads. Calls block while the store catches up, so a reader needs no queue. */
export interface Sink {
  /** Takes a record, which is checked and mapped to RDF. */
  record(record: LexicalRecord): void;
  /** Starts a graph of ready-made triples, replacing any of that name. One with an `owner` comes after it, and is not validated. */
  graph(graph: Key, owner?: Key): TripleSink;
  /** Forgets the triples and findings so far. The reader must start the same graphs again. */
  restart(): void;
  /** Tells the line on which a resource is described, for findings about it. */
  locate(key: Key, line: number): void;
  /** Reports a fault that reading can go past. An error refuses the import unless `--skip-invalid`. */
  report(finding: Finding): void;
  /** How much of the source has been read, from 0 to 1. */
  progress(fraction: number): void;
  /** What the store holds, with the earlier sources of this import. */
  installed: InstalledData;
}

export interface InstalledData {
  subjects(predicate: Key, object: Key, graph?: Key): Key[];
  objects(subject: Key, predicate: Key, graph?: Key): Key[];
}

export type Reader = (file: SourceFile, options: ReadOptions, sink: Sink) => Promise<void>;

/** A fault that reading cannot go past. */
export function syntaxError(file: SourceFile, line: number | undefined, message: string): LemongroveError {
  return faultAt('data', file, line, message);
}

export function faultAt(
  kind: ErrorKind,
  file: SourceFile,
  line: number | undefined,
  message: string,
): LemongroveError {
  const place = line === undefined ? file.name : `${file.name}, line ${line}`;
  return new LemongroveError(kind, `${place}: ${message}`, {
    file: file.name,
    line: line ?? null,
    reason: message,
  });
}

export type FaultReporter = (
  code: string,
  id: string,
  line: number | null | undefined,
  message: string,
) => void;

/** Reports faults in one file. As in Wn, a code's first letter tells an error from a warning. */
export function faultReporter(file: SourceFile, sink: Pick<Sink, 'report'>): FaultReporter {
  return (code, id, line, message) => {
    const severity = code.startsWith('E') ? 'error' : 'warning';
    sink.report({ code, severity, id, message, file: file.name, line: line ?? null });
  };
}
