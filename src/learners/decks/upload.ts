import { LemongroveError } from '../../base/errors.js';
import { withMessage } from '../../base/messages/phrase.js';

/** A word list, a spreadsheet or workbook, a text or subtitles, as the learner's device saved it. */
export interface Upload {
  bytes: Uint8Array;
  fileName: string;
  language: string;
  /** With it, a list's own translations are kept. */
  translationLanguage?: string | null | undefined;
  /** For a file that is neither Unicode nor Western European. */
  encoding?: string | undefined;
  /** What each column of a list holds, such as `translation,word`. */
  columns?: string | undefined;
}

export function tooManyTerms(limit: number): LemongroveError {
  const problem = `A deck holds at most ${limit} terms (--deck-max-terms). Split these words in parts.`;
  return withMessage(new LemongroveError('limit', problem), 'myDecks.error.tooManyTerms', { limit });
}

export function uploadTooLarge(limit: number): LemongroveError {
  const problem = `The upload is over the limit of ${limit} bytes (--deck-upload-limit).`;
  return withMessage(new LemongroveError('limit', problem), 'myDecks.error.tooLarge', {
    limit: limit / 2 ** 20,
  });
}
