import type { Finding } from '../../validation/finding.js';
import type { Sink } from '../reader.js';

/** The findings of one reading. A departure from the format that recurs is told once, with a count. */
export class Faults {
  /** The id of the entry, synset or lexicon that is being read. */
  context = '';
  readonly #recurring = new Map<string, { finding: Finding; count: number }>();

  constructor(private readonly sink: Pick<Sink, 'report'>) {}

  report(code: string, line: number | undefined, message: string, id = this.context): void {
    this.sink.report(toFinding(code, line, message, id));
  }

  tally(code: string, line: number | undefined, message: string): void {
    const known = this.#recurring.get(message);
    if (known) known.count++;
    else this.#recurring.set(message, { finding: toFinding(code, line, message, this.context), count: 1 });
  }

  finish(): void {
    for (const { finding, count } of this.#recurring.values()) {
      if (count > 1) finding.message += ` This is the first of ${count}.`;
      this.sink.report(finding);
    }
    this.#recurring.clear();
  }
}

function toFinding(code: string, line: number | undefined, message: string, id: string): Finding {
  return { code, severity: code.startsWith('E') ? 'error' : 'warning', id, message, line: line ?? null };
}
