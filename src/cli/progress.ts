import { printable } from './output.js';

const WIDTH = 24;

/** Shows the steps of a long job on stderr: a bar in a terminal, and a line now and then in a log. */
export class ProgressBar {
  #shown = '';

  constructor(
    private readonly quiet = false,
    private readonly stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY' | 'columns'> = process.stderr,
  ) {}

  readonly update = (step: string, fraction?: number): void => {
    if (this.quiet) return;
    const steps = this.stream.isTTY ? 100 : 4;
    const rounded = fraction === undefined ? undefined : Math.floor(Math.min(fraction, 1) * steps) / steps;
    const text = printable(rounded === undefined ? `${step}…` : `${drawBar(rounded)} ${step}`);
    if (text === this.#shown) return;
    this.#shown = text;
    this.stream.write(
      this.stream.isTTY ? `\r\x1b[K${text.slice(0, (this.stream.columns || 80) - 1)}` : `${text}\n`,
    );
  };

  clear(): void {
    if (this.#shown !== '' && this.stream.isTTY) this.stream.write('\r\x1b[K');
    this.#shown = '';
  }
}

function drawBar(fraction: number): string {
  return `${'█'.repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, '░')} ${String(Math.round(fraction * 100)).padStart(3)}%`;
}
