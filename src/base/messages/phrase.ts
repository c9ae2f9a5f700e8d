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
  /** A number that is formatted also where a template shows it, which a bare one is not. */
  | { number: number; options?: Intl.NumberFormatOptions }
  | { list: readonly Phrase[]; type?: Intl.ListFormatType }
  | { parts: readonly Phrase[]; separator: string };

export function message(key: string, values?: Values): Message {
  return values ? { key, values } : { key };
}

export function languageLabel(language: string): Phrase {
  return { language, isLabel: true };
}

/** The parts that are there, one after another. Without any it is empty, so that a template can test it. */
export function joined(parts: readonly (Phrase | null | undefined | false)[], separator = ', '): Phrase {
  const given = parts.filter((part): part is Phrase => Boolean(part));
  return given.length > 1 ? { parts: given, separator } : (given[0] ?? '');
}

/** Gives an error the message that pages show. The API, the command and the logs keep its own. */
export function withMessage<Failure extends Error>(error: Failure, key: string, values?: Values): Failure {
  return Object.assign(error, { shown: message(key, values) });
}

export function messageOf(error: unknown): Message | undefined {
  return (error as { shown?: Message } | null | undefined)?.shown;
}
