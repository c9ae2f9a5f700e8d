import type * as RDF from '@rdfjs/types';
import { DataFactory } from 'n3';
import { type Algebra, Factory, translate, Util } from 'sparqlalgebrajs';
import { Parser, Wildcard } from 'sparqljs';
import { errorMessage, LemongroveError } from '../base/errors.js';
import { refusal } from '../base/messages/english.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import { lacksItsLanguage } from './comunica/computed-terms.js';
import { readOnly } from './limits.js';

/** The IRIs of the graphs that a query reads (SPARQL 1.1, section 13.2). */
export interface Dataset {
  default: string[];
  named: string[];
}

/** A query of any form, as a SELECT and what is to be made of its rows. */
export interface Query {
  form: 'select' | 'ask' | 'construct' | 'describe';
  /** A projection, under any DISTINCT and slice. */
  solutions: Algebra.Operation;
  variables: string[];
  template: RDF.BaseQuad[];
  /** The IRIs that a DESCRIBE names outright. */
  described: RDF.Term[];
  dataset: Dataset | undefined;
  baseIri: string;
}

export const algebra: Factory = new Factory();

/** Parses a query, and refuses what would change the store or fetch anything. */
export function parseQuery(text: string, baseIri: string): Query {
  checkNesting(text);
  try {
    const syntax = new Parser({ prefixes: PREFIXES, baseIRI: baseIri }).parse(text);
    if (syntax.type === 'update') throw readOnly();
    if (syntax.type !== 'query') throw refusal('usage', 'sparql.error.empty');
    visit(syntax, prepareForTranslation);
    const query = separateForm(translate(syntax, { quads: false, blankToVariable: true }));
    // The translation sorts the variables of SELECT * by name, and readers expect them as they were written.
    if (syntax.queryType === 'SELECT' && syntax.variables[0] instanceof Wildcard) {
      const written = Array.from(text.matchAll(/[?$]([\p{L}\p{M}\p{N}_]+)/gu), ([, name]) => name);
      query.variables.sort((a, b) => written.indexOf(a) - written.indexOf(b));
    }
    return { ...query, baseIri: syntax.base ?? baseIri };
  } catch (error) {
    if (error instanceof LemongroveError) throw error;
    throw refusal('usage', 'sparql.error.invalid', { fault: describeFault(error) });
  }
}

/** The parser gives the line of the last token that it accepted, and names the next one only by its kind. */
function describeFault(error: unknown): string {
  const { text, token } = (error as { hash?: { text: string; token: string } }).hash ?? {};
  const found = token === 'EOF' ? 'it ends too soon' : `"${text?.slice(0, 80)}" is unexpected`;
  return errorMessage(error)
    .replace(/^Parse error on (line \d+)/, (_, line) => `${found} near ${line}`)
    .replace(/, got '.*'$/, '');
}

const DEEPEST = 100;
/** A bracket; or a string, an IRI, an escape or a comment, in which none counts. */
const TOKEN = /[()[\]{}]|("""|'''|"|')(?:\\.|[^\\])*?\1|<[^<>"{}\s]*>|\\.|#.*/g;

/** The parser's time grows with the square of the depth. */
function checkNesting(text: string): void {
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (depth > DEEPEST) {
      throw new LemongroveError('usage', `The query is nested deeper than the limit of ${DEEPEST} brackets.`);
    }
  }
}

/** Calls back for every object in a syntax tree or an algebra, parents first. */
export function visit(tree: unknown, see: (part: Record<string, unknown>) => void): void {
  if (typeof tree !== 'object' || tree === null || 'termType' in tree) return;
  see(tree as Record<string, unknown>);
  for (const child of Object.values(tree)) visit(child, see);
}

const TRUE = DataFactory.literal('true', DataFactory.namedNode(`${PREFIXES.xsd}boolean`));

/** Refuses SERVICE and a literal that is no RDF term, and rewrites three things that sparqlalgebrajs would translate wrongly. */
function prepareForTranslation(part: Record<string, unknown>): void {
  if (part.type === 'service') {
    throw refusal('usage', 'sparql.error.service');
  }
  if (Object.values(part).some((child) => child && lacksItsLanguage(child as RDF.Term)))
    throw new LemongroveError(
      'usage',
      'Write a literal of rdf:langString with its language, as in "dog"@en.',
    );
  // It drops LIMIT 0, unless there is an offset.
  if (part.limit === 0) part.offset = 1;
  // It takes the filter of a group inside an OPTIONAL for the OPTIONAL's own, unless that has one.
  const patterns =
    part.type === 'optional' ? (part.patterns as { type: string; expression?: unknown }[]) : [];
  if (patterns.length === 1 && patterns[0]?.type === 'group')
    patterns.push({ type: 'filter', expression: TRUE });
  // It drops the new name in GROUP BY (?x AS ?y), unless what is named is more than a variable.
  for (const key of (part.group ?? []) as { expression: object; variable?: RDF.Variable }[]) {
    if (key.variable) key.expression = { type: 'operation', operator: 'coalesce', args: [key.expression] };
  }
}

function separateForm(whole: Algebra.Operation): Omit<Query, 'baseIri'> {
  const iris = (terms: RDF.Term[]): string[] => terms.map(({ value }) => value);
  const dataset =
    whole.type === 'from' ? { default: iris(whole.default), named: iris(whole.named) } : undefined;
  const sliced = whole.type === 'from' ? whole.input : whole;
  const root = sliced.type === 'slice' ? sliced.input : sliced;
  if (root.type !== 'ask' && root.type !== 'construct' && root.type !== 'describe') {
    const { variables } = (root.type === 'project' ? root : root.input) as Algebra.Project;
    return {
      form: 'select',
      solutions: sliced,
      variables: iris(variables),
      template: [],
      described: [],
      dataset,
    };
  }
  const template = root.type === 'construct' ? root.template : [];
  const terms = root.type === 'describe' ? root.terms : [];
  const variables = [
    ...Util.inScopeVariables(algebra.createBgp(template)),
    ...terms.filter((term) => term.termType === 'Variable'),
  ];
  // LIMIT and OFFSET count solutions, although the translation puts them around the triples.
  const projected = algebra.createProject(root.input, variables);
  return {
    form: root.type,
    solutions: sliced.type === 'slice' ? { ...sliced, input: projected } : projected,
    variables: iris(variables),
    template,
    described: terms.filter((term) => term.termType !== 'Variable'),
    dataset,
  };
}

/** The same solutions, but no more than so many. */
export function atMost(solutions: Algebra.Operation, count: number): Algebra.Operation {
  if (solutions.type !== 'slice') return algebra.createSlice(solutions, 0, count);
  return { ...solutions, length: Math.min(solutions.length ?? count, count) };
}
