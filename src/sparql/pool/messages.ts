import type { ErrorKind } from '../../base/errors.js';
import type { Message } from '../../base/messages/phrase.js';
import type { QueryLimits } from '../limits.js';
import type { Dataset } from '../parse.js';
import type { Preview } from '../results/answer.js';
import type { Format } from '../results/formats.js';

/** A query process is started with this as its argument. */
export interface ProcessOptions {
  storeFile: string;
  base: string;
  limits: QueryLimits;
}

export interface QueryRequest {
  query: string;
  /** Takes the place of the query's FROM and FROM NAMED. */
  dataset?: Dataset | undefined;
}

/** For a document, with where to put one that is large; or for a preview. */
export type QueryJob = QueryRequest & ({ formats: Format[]; spoolFile: string } | { previewRows: number });

/** Without `text`, the document is in the spool file. */
export interface WrittenDocument {
  format: Format;
  text: string | undefined;
}

export type Reply =
  | { type: 'ready' }
  | { type: 'result'; result: WrittenDocument | Preview }
  | {
      type: 'refusal';
      kind: ErrorKind;
      message: string;
      details: Record<string, unknown>;
      shown?: Message | undefined;
    };

/** In what V8 prints when the heap is full, and in what the watchdog does. */
export const OUT_OF_MEMORY = 'out of memory';
