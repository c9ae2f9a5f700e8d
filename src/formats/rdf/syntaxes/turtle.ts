import { EventEmitter } from 'node:events';
import { Parser, type Quad } from 'n3';
import { faultReporter, syntaxError } from '../../reader.js';
import { readChunks } from '../../text.js';
import { checkStatements, RELATIVE_BASE, type SyntaxReader, TRIPLE_TERM, tooDeep } from './statements.js';

const NESTING = new Map([
  ...['[', '(', '<<', '<<(', '{|'].map((type): [string, number] => [type, 1]),
  ...[']', ')', '>>', ')>>', '|}'].map((type): [string, number] => [type, -1]),
]);

/** Turtle, TriG, N-Triples and N-Quads, which n3 reads with one grammar. */
export const readTurtle: SyntaxReader = async (file, options, sink, emit) => {
  const emitChecked = checkStatements(file, sink, emit);
  let [line, depth] = [1, 0];
  let failure: unknown;

  const onToken = (token: { type: string; line: number }): void => {
    line = token.line;
    depth += NESTING.get(token.type) ?? 0;
    if (depth > options.maxDepth) throw tooDeep(file, line, options.maxDepth);
  };
  const onStatement = ({ subject, predicate, object, graph }: Quad): void => {
    if ((subject.termType as string) === 'Quad' || (object.termType as string) === 'Quad') {
      faultReporter(file, sink)('E021', subject.value || file.name, line, TRIPLE_TERM);
      return;
    }
    // n3's ids are our keys, and it has checked all but a base direction.
    const take = /--(ltr|rtl)$/.test(object.id.slice(-5)) ? emitChecked : emit;
    take(subject.id, predicate.id, object.id, graph.id, line);
  };
  const onQuad = (error: (Error & { context?: { line: number } }) | null, quad: Quad | null): void => {
    if (error) failure ??= syntaxError(file, error.context?.line ?? line, explain(error.message));
    else if (quad) guard(onStatement, quad);
  };
  // The lexer would take an exception of ours for a fault in the text.
  const guard = <T>(handle: (value: T) => void, value: T): void => {
    try {
      if (failure === undefined) handle(value);
    } catch (error) {
      failure = error;
    }
  };

  const input = new EventEmitter();
  const callbacks = { onQuad, onToken: (token: { type: string; line: number }) => guard(onToken, token) };
  new Parser({ baseIRI: RELATIVE_BASE }).parse(input as never, callbacks as never);
  for await (const chunk of readChunks(file, options, sink)) {
    input.emit('data', chunk);
    if (failure !== undefined) throw failure;
  }
  input.emit('end');
  if (failure !== undefined) throw failure;
};

function explain(message: string): string {
  const reason = message.replace(/ on line \d+\.$/, '').replaceAll(RELATIVE_BASE, '');
  return `this is not valid Turtle, TriG, N-Triples or N-Quads. ${reason.replace(/\beof\b/, 'the end of the file').slice(0, 200)}.`;
}
