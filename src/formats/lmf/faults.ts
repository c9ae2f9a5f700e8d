import type { FaultReporter } from '../reader.js';

/** The findings of one reading. A departure from the format that recurs is told once, with a count. */
export class Faults {
  /** The id of the entry, synset or lexicon that is being read. */
  context = '';
  readonly #recurring = new Map<
    string,
    { code: string; id: string; line: number | undefined; count: number }
  >();

  constructor(private readonly reporter: FaultReporter) {}

  report(code: string, line: number | undefined, message: string, id = this.context): void {
    this.reporter(code, id, line, message);
  }

  tally(code: string, line: number | undefined, message: string): void {
    const known = this.#recurring.get(message);
    if (known) known.count++;
    else this.#recurring.set(message, { code, id: this.context, line, count: 1 });
  }

  finish(): void {
    for (const [message, { code, id, line, count }] of this.#recurring) {
      this.reporter(code, id, line, count > 1 ? `${message} This is the first of ${count}.` : message);
    }
    this.#recurring.clear();
  }
}
