import type { LemongroveError } from '../base/errors.js';
import { refusal } from '../base/messages/english.js';

/** Times are in seconds and sizes in bytes. */
export interface QueryLimits {
  sparqlTimeout: number;
  sparqlMaxRows: number;
  sparqlMaxLength: number;
  sparqlWorkers: number;
  sparqlQueue: number;
  sparqlMemory: number;
}

export function readOnly(): LemongroveError {
  return refusal('usage', 'sparql.error.readOnly');
}

export function tooLong({ sparqlMaxLength }: QueryLimits): LemongroveError {
  return refusal('limit', 'sparql.error.tooLong', { limit: sparqlMaxLength });
}

export function tooManyRows({ sparqlMaxRows }: QueryLimits): LemongroveError {
  return refusal('limit', 'sparql.error.tooManyRows', { limit: sparqlMaxRows });
}

export function tooMuchMemory({ sparqlMemory }: QueryLimits): LemongroveError {
  return refusal('limit', 'sparql.error.memory', { limit: Math.round(sparqlMemory / 2 ** 20) });
}

export function tooSlow({ sparqlTimeout }: QueryLimits): LemongroveError {
  return refusal('unavailable', 'sparql.error.tooSlow', { limit: sparqlTimeout });
}

export function queueIsFull({ sparqlQueue, sparqlTimeout }: QueryLimits): LemongroveError {
  return refusal(
    'unavailable',
    'sparql.error.queue',
    { limit: sparqlQueue },
    { retryAfter: Math.ceil(sparqlTimeout) },
  );
}

export function waitedTooLong({ sparqlWorkers, sparqlTimeout }: QueryLimits): LemongroveError {
  return refusal(
    'unavailable',
    'sparql.error.busy',
    { limit: sparqlWorkers },
    { retryAfter: Math.ceil(sparqlTimeout) },
  );
}
