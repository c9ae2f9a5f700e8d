import { LemongroveError } from '../../errors.js';

/** Counts the bytes that one source becomes, and refuses it as soon as they pass the limit. */
export class SizeBudget {
  #used = 0;

  constructor(
    private readonly name: string,
    private readonly limit: number,
  ) {}

  /** Refuses at once a size that is only announced. */
  expect(bytes: number): void {
    if (this.#used + bytes <= this.limit) return;
    const limit = this.limit.toLocaleString('en');
    throw new LemongroveError(
      'limit',
      `${this.name} is larger than the limit of ${limit} bytes (--max-source-size).`,
    );
  }

  spend(bytes: number): void {
    this.expect(bytes);
    this.#used += bytes;
  }

  async *meter(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.spend(chunk.length);
      yield chunk;
    }
  }
}
