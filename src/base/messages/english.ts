import { type ErrorKind, LemongroveError } from '../errors.js';
import { readCatalogue } from './catalogues.js';
import { type Values, withMessage } from './phrase.js';
import { Translator } from './translator.js';

let translator: Translator | undefined;

/** For the API, the command and the logs. */
export function english(): Translator {
  translator ??= new Translator('en', readCatalogue('en'));
  return translator;
}

/** An error whose text is a message: in the visitor's language on a page, and in English elsewhere. */
export function refusal(
  kind: ErrorKind,
  key: string,
  values?: Values,
  details?: Readonly<Record<string, unknown>>,
): LemongroveError {
  return withMessage(new LemongroveError(kind, english().message(key, values), details), key, values);
}
