import { appendFileSync } from 'node:fs';
import { type QueryLimits, tooMuchMemory } from '../limits.js';

const CHARACTERS_IN_MEMORY = 256 * 1024;

/**
 * Holds a result until it is whole, so that a failure is an error status and never a short document. A large one
 * goes to a file, from which a slow client can read it without holding the process or the server's memory.
 */
export class Spool {
  #text = '';
  #spooled = 0;

  constructor(
    private readonly file: string,
    private readonly limits: QueryLimits,
  ) {}

  readonly write = (text: string): void => {
    this.#text += text;
    if (this.#text.length > CHARACTERS_IN_MEMORY) this.#flush();
  };

  /** The text, unless it is in the file. */
  finish(): string | undefined {
    if (this.#spooled === 0) return this.#text;
    this.#flush();
    return undefined;
  }

  #flush(): void {
    const flag = this.#spooled === 0 ? 'ax' : 'a';
    this.#spooled += this.#text.length;
    if (this.#spooled > this.limits.sparqlMemory) throw tooMuchMemory(this.limits);
    appendFileSync(this.file, this.#text, { flag, mode: 0o600 });
    this.#text = '';
  }
}
