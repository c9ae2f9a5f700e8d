import { type SourceFile, syntaxError } from './reader.js';

/** What saxes keeps private. */
interface EntityReader {
  line: number;
  /** What it has read since an `&`, while it waits for the `;`. */
  entity: string;
  parseEntity(name: string): string;
}

/**
 * saxes takes all from a bare `&` to the next `;` for an entity's name, and so would blame a later line, or the
 * end of the file. Returns the check to make before the parser is closed.
 */
export function refuseBareAmpersands(file: SourceFile, saxes: object): () => void {
  const parser = saxes as EntityReader;
  const check = (name: string): void => {
    if (!/[\s<>&"']/.test(name)) return;
    const line = parser.line - (name.split('\n').length - 1);
    throw syntaxError(file, line, 'the XML is malformed: "&" must be written "&amp;".');
  };
  const parseEntity = parser.parseEntity.bind(parser);
  parser.parseEntity = (name) => {
    check(name);
    return parseEntity(name);
  };
  return () => check(parser.entity);
}
