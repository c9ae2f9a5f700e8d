import { datatypeOf, fromIri, isLiteral, type Key, languageOf, textOf } from '../../rdf/keys.js';
import { xsd } from '../../rdf/vocabulary.js';
import { asGroup } from './groups.js';
import { type Call, type Expression, type Group, isVariable, type Node, type Slot } from './nodes.js';
import { variablesOf } from './variables.js';

/** FILTER. A test that allows a variable few terms also gives the planner those terms to start from. */
export function withFilter(node: Node, test: Expression, base: string): Group {
  const { members, steps } = asGroup(node);
  const isStored = (variable: Slot): boolean =>
    members.some((member) => member.type === 'triple' && variablesOf(member).certain.has(variable));
  const seeds = conjuncts(test)
    .flatMap((call) => [...listedTerms(call), ...keyRanges(call, base)])
    .filter((seed) => [...variablesOf(seed).certain].every(isStored));
  return { type: 'group', members: [...members, ...seeds], steps: [...steps, { type: 'filter', test }] };
}

function conjuncts(test: Expression): Call[] {
  if (test.type !== 'call') return [];
  return test.name === '&&' ? test.args.flatMap(conjuncts) : [test];
}

/** `?x = <a>`, `sameTerm(?x, <a>)`, `?x IN (<a>, <b>)`, and `||` over these. */
function listedTerms(call: Call): Node[] {
  const pairs = equalities(call);
  const variable = variableIn(pairs[0]?.[0]);
  const terms = pairs.map(([left, right]) => (variableIn(left) === variable ? constantIn(right) : undefined));
  if (!variable || !terms.every((term) => term !== undefined && equalsOnlyItself(term))) return [];
  return [{ type: 'table', variables: [variable], rows: [...new Set(terms as Key[])].map((it) => [it]) }];
}

/** The pairs of which one must be equal for a test to hold, constants last. Other tests give a pair of nothing. */
function equalities(test: Expression): (Expression | undefined)[][] {
  if (test.type !== 'call') return [[]];
  const [first, ...rest] = test.args;
  if (test.name === '||') return test.args.flatMap(equalities);
  if (test.name === 'in') return rest.map((other) => [first, other]);
  if (test.name !== '=' && test.name !== 'sameterm') return [[]];
  return [constantIn(first) === undefined ? test.args : test.args.toReversed()];
}

function equalsOnlyItself(term: Key): boolean {
  return !isLiteral(term) || languageOf(term) !== '' || datatypeOf(term) === xsd('string');
}

/** `STRSTARTS(?x, "do")`, `REGEX(?x, "^do")` and `STR(?x) = "dog"`. */
function keyRanges(call: Call, base: string): Node[] {
  const [tested, constant, flags] = call.name === '=' ? (equalities(call)[0] ?? []) : call.args;
  const takesIris = tested?.type === 'call' && tested.name === 'str';
  const variable = variableIn(takesIris ? tested.args[0] : tested);
  const key = constantIn(constant);
  if (!variable || key === undefined || !isLiteral(key) || flags) return [];

  const isWhole = call.name === '=' && takesIris;
  const text = textOf(key);
  const start = call.name === 'regex' ? plainStart(text) : isWhole || call.name === 'strstarts' ? text : '';
  // Every one of our own IRIs starts with the base, which their keys leave out.
  if (start === '' || (takesIris && base.startsWith(start))) return [];
  const prefixes = [isWhole ? `"${start}"` : `"${start}`];
  if (takesIris && !start.startsWith('"')) prefixes.push(fromIri(start, base));
  return [{ type: 'range', variable, prefixes }];
}

/** What every match of a regular expression starts with. */
function plainStart(pattern: string): string {
  if (pattern.includes('|')) return '';
  return /^\^((?:[\p{L}\p{N} ](?![?*{]))*)/u.exec(pattern)?.[1] ?? '';
}

function variableIn(expression: Expression | undefined): Slot | undefined {
  return expression?.type === 'term' && isVariable(expression.slot) ? expression.slot : undefined;
}

function constantIn(expression: Expression | undefined): Key | undefined {
  return expression?.type === 'term' && !isVariable(expression.slot) ? expression.slot : undefined;
}
