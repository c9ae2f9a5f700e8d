import type * as RDF from '@rdfjs/types';
import type { Algebra } from 'sparqlalgebrajs';
import { algebra } from './parse.js';

/** Gives variables their terms throughout a query, in subqueries and expressions too. */
export function bindVariables(operation: Algebra.Operation, terms: Map<string, RDF.Term>): Algebra.Operation {
  const withValues = (input: Algebra.Operation, variables: RDF.Variable[]): Algebra.Operation => {
    const bound = variables.filter(({ value }) => terms.has(value));
    const row = Object.fromEntries(
      bound.map(({ value }) => [`?${value}`, terms.get(value) as RDF.NamedNode]),
    );
    if (bound.length === 0) return input;
    if (input.type === 'orderby') return { ...input, input: withValues(input.input, bound) };
    return algebra.createJoin([algebra.createValues(bound, [row]), input]);
  };

  const bind = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(bind);
    if ('termType' in part && !('type' in part)) {
      const term = part as RDF.Term;
      return (term.termType === 'Variable' && terms.get(term.value)) || term;
    }
    // A list of variables, and the target of AS, stay variables.
    const original = part as Algebra.Operation;
    const children = Object.entries(original).map(([name, child]) => [
      name,
      name.startsWith('variable') ? child : bind(child),
    ]);
    const copy = Object.fromEntries(children) as Algebra.Operation;
    if (copy.type === 'values') return withValues(copy, copy.variables);
    if (copy.type === 'project' || copy.type === 'group') copy.input = withValues(copy.input, copy.variables);
    return copy;
  };
  return terms.size === 0 ? operation : (bind(operation) as Algebra.Operation);
}
