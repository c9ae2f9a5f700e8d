/** One member of a JSON-LD document's list of nodes, as text. */
export interface JsonPiece {
  text: string;
  line: number;
}

const [QUOTE, BACKSLASH, NEWLINE, COMMA] = ['"', '\\', '\n', ','].map((text) => text.charCodeAt(0));
const [OPEN_OBJECT, OPEN_ARRAY, CLOSE_OBJECT, CLOSE_ARRAY] = [...'{[}]'].map((text) => text.charCodeAt(0));

/**
 * Cuts the nodes out of a document that is an array, or has a top-level `@graph` array, so that a dump need
 * not fit in memory. It only counts brackets: `JSON.parse` judges each piece, and the frame that is left.
 */
export class JsonSplitter {
  /** The document so far, with its list of nodes empty and its line breaks kept only before that. */
  frame = '';
  line = 1;
  #depth = 0;
  #inString = false;
  #escaped = false;
  /** The depth inside the list of nodes, while in it. */
  #listDepth: number | undefined;
  #hasSeenList = false;
  #piece: JsonPiece = { text: '', line: 0 };

  constructor(private readonly checkDepth: (depth: number, line: number) => void) {}

  get isInsideValue(): boolean {
    return this.#depth > 0;
  }

  *write(chunk: string): Generator<JsonPiece> {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (code === NEWLINE) this.line++;
      if (this.#inString) {
        this.#inString = this.#escaped || code !== QUOTE;
        this.#escaped = !this.#escaped && code === BACKSLASH;
      } else if (code === QUOTE) this.#inString = true;
      else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
        this.checkDepth(++this.#depth, this.line);
        if (code === OPEN_ARRAY && this.#depth <= 2 && !this.#hasSeenList) {
          this.frame += chunk.slice(start, at + 1);
          start = at + 1;
          this.#enterIfList();
        }
      } else if (code === COMMA || code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        if (this.#depth === this.#listDepth) {
          const piece = { text: this.#piece.text + chunk.slice(start, at), line: this.#piece.line };
          this.#piece = { text: '', line: this.line };
          start = code === COMMA ? at + 1 : at;
          if (code !== COMMA) this.#listDepth = undefined;
          if (code === COMMA || piece.text.trim() !== '') yield piece;
        }
        if (code !== COMMA) this.#depth--;
      }
    }
    if (this.#listDepth === undefined) this.frame += chunk.slice(start);
    else this.#piece.text += chunk.slice(start);
  }

  /** Nodes can be read as they come only if their context came before them. */
  #enterIfList(): void {
    const isGraph = /"@graph"\s*:\s*\[$/.test(this.frame.slice(-100)) && this.frame.includes('"@context"');
    if (this.#depth === 2 && !isGraph) return;
    this.#listDepth = this.#depth;
    this.#hasSeenList = true;
    this.#piece = { text: '', line: this.line };
  }
}
