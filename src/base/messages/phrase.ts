// Text that has no language yet. It is plain JSON, so it can be stored, or sent between threads.

/** A key of the catalogues in `locales/`, with the values of its arguments. */
export interface Message {
  key: string;
  values?: Values | undefined;
}

export type Values = Readonly<Record<string, Phrase>>;

export type Phrase =
  | string
  | number
  | Message
  /** A language's name. A label stands alone, so it has a capital also in French. */
  | { language: string; isLabel?: boolean }
  | { list: readonly Phrase[]; type?: Intl.ListFormatType };

export function message(key: string, values?: Values): Message {
  return values ? { key, values } : { key };
}

/** Gives an error the message that pages show. The API, the command and the logs keep its own. */
export function withMessage<Failure extends Error>(error: Failure, key: string, values?: Values): Failure {
  return Object.assign(error, { shown: message(key, values) });
}

export function messageOf(error: unknown): Message | undefined {
  return (error as { shown?: Message } | null | undefined)?.shown;
}
