import { Writer } from 'n3';
import type { Quad, Triple } from '../keys.js';
import { toQuad } from '../terms.js';

const writer = new Writer({ format: 'N-Quads' });

/** One line of canonical N-Triples or, for a quad, of N-Quads. Blank nodes keep their labels. */
export function writeStatement(statement: Triple | Quad, base: string): string {
  const { subject, predicate, object, graph } = toQuad(statement, base);
  return writer.quadToString(subject, predicate, object, graph);
}
