import { errorMessage } from '../errors.js';
import { type SourceFile, syntaxError } from './reader.js';

export interface JsonDocument {
  value: unknown;
  /** The line on which each object starts. */
  lines: Map<object, number>;
}

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")([ \t]*:)?|[{}[\]]|\r\n?|\n/g;

/** Parses a user's JSON. A repeated key is refused, because `JSON.parse` would drop its first value unseen. */
export function parseJson(file: SourceFile, text: string, maxDepth: number): JsonDocument {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(errorMessage(error))?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    throw syntaxError(file, line, `it is not valid JSON: ${errorMessage(error)}`);
  }
  const starts = findObjectLines(file, text, maxDepth);
  const lines = new Map<object, number>();
  const visit = (item: unknown): void => {
    if (typeof item !== 'object' || item === null) return;
    if (!Array.isArray(item)) lines.set(item, starts[lines.size] as number);
    for (const child of Object.values(item)) visit(child);
  };
  visit(value);
  return { value, lines };
}

function findObjectLines(file: SourceFile, text: string, maxDepth: number): number[] {
  const starts: number[] = [];
  const open: Set<string>[] = [];
  let line = 1;
  for (const [token, key, colon] of text.matchAll(TOKEN)) {
    if (key !== undefined) {
      if (colon === undefined) continue;
      if (open.at(-1)?.has(key)) throw syntaxError(file, line, `the key ${key} comes twice in one object.`);
      open.at(-1)?.add(key);
    } else if (token === '{' || token === '[') {
      if (token === '{') starts.push(line);
      if (open.push(new Set()) > maxDepth) {
        throw syntaxError(file, line, `it nests more than ${maxDepth} deep (--max-depth).`);
      }
    } else if (token === '}' || token === ']') open.pop();
    else line++;
  }
  return starts;
}
