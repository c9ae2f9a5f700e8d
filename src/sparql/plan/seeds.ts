import { datatypeOf, fromIri, isLiteral, type Key, languageOf, textOf } from '../../rdf/keys.js';
import { xsd } from '../../rdf/vocabulary.js';
import { asGroup } from './groups.js';
import {
  type Call,
  type Expression,
  type Group,
  isVariable,
  type PlanNode,
  type Slot,
  type TriplePattern,
} from './nodes.js';
import { mentionedIn, variablesOf } from './variables.js';

const SEARCHES = ['contains', 'strstarts', 'strends', 'regex'];
/** Each is two parts of a compound SELECT, of which SQLite allows 500. */
const MOST_RANGES = 200;

/** FILTER. A test that allows a variable few terms also gives the planner those terms to start from. */
export function withFilter(node: PlanNode, test: Expression, base: string): Group {
  const { members, steps } = asGroup(node);
  const seeds = conjuncts(test)
    .flatMap((call) => {
      const ways = [...listedTerms(call), ...keyRanges(call, base), ...equalVariables(call, members)];
      return ways.length > 0 ? ways : selectiveFilter(call, members);
    })
    .filter((seed) => [...variablesOf(seed).certain].every((it) => isStored(it, node)));
  return { type: 'group', members: [...members, ...seeds], steps: [...steps, { type: 'filter', test }] };
}

/** Whether a variable always takes its value from a triple. */
function isStored(variable: Slot, node: PlanNode): boolean {
  if (node.type === 'group') return node.members.some((member) => isStored(variable, member));
  if (node.type === 'union') return node.branches.every((branch) => isStored(variable, branch));
  if (node.type === 'graph') return isStored(variable, node.input);
  return node.type === 'triple' && variablesOf(node).certain.has(variable);
}

function conjuncts(test: Expression): Call[] {
  if (test.type !== 'call') return [];
  return test.name === '&&' ? test.args.flatMap(conjuncts) : [test];
}

/** `?x = <a>`, `sameTerm(?x, <a>)`, `?x IN (<a>, <b>)`, and `||` over these. */
function listedTerms(call: Call): PlanNode[] {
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

/** `STRSTARTS(?x, "do")`, `REGEX(?x, "^do")`, `STR(?x) = "dog"`, and `IN` and `||` over the last. */
function keyRanges(call: Call, base: string): PlanNode[] {
  const isWhole = call.name !== 'strstarts' && call.name !== 'regex';
  const ranges = (isWhole ? equalities(call) : [call.args]).map(([tested, constant, flags]) => {
    const takesIris = variableInStr(tested) !== undefined;
    const key = constantIn(constant);
    if (key === undefined || !isLiteral(key) || flags || (isWhole && !takesIris)) return undefined;
    const start = call.name === 'regex' ? plainStart(textOf(key)) : textOf(key);
    // Every one of our own IRIs starts with the base, which their keys leave out.
    if (start === '' || (takesIris && base.startsWith(start))) return undefined;
    const prefixes = [isWhole ? `"${start}"` : `"${start}`];
    if (takesIris) prefixes.push(fromIri(start, base));
    return { variable: variableInStr(tested) ?? variableIn(tested), prefixes };
  });
  const variable = ranges[0]?.variable;
  if (!variable || ranges.length > MOST_RANGES || ranges.some((it) => it?.variable !== variable)) return [];
  return [{ type: 'range', variable, prefixes: ranges.flatMap((it) => it?.prefixes ?? []) }];
}

/** `?x = ?y`, `sameTerm(?x, ?y)` and `STR(?x) = STR(?y)`. */
function equalVariables({ name, args }: Call, members: PlanNode[]): PlanNode[] {
  if (name !== '=' && name !== 'sameterm') return [];
  const byText = args.every(variableInStr);
  const [left, right] = args.map(byText ? variableInStr : variableIn);
  if (!left || !right || left === right) return [];
  const isEither = (slot: Slot): boolean => slot === left || slot === right;
  const triples = members.filter((member): member is TriplePattern => member.type === 'triple');
  const seed = { type: 'equal', variables: [left, right] as [Slot, Slot], byText } as const;
  if (byText || name === 'sameterm' || triples.some(({ subject }) => isEither(subject)))
    return [{ ...seed, predicate: undefined }];
  const holder = triples.find(({ predicate, object }) => isEither(object) && !isVariable(predicate));
  return holder ? [{ ...seed, predicate: holder.predicate }] : [];
}

/** A search in one variable's text, such as `CONTAINS(?x, "og")` or `LCASE(STR(?x)) = "dog"`. */
function selectiveFilter(call: Call, members: PlanNode[]): PlanNode[] {
  const [variable, another] = mentionedIn(call);
  const ignoresCase = call.args.some((arg) => arg.type === 'call' && ['lcase', 'ucase'].includes(arg.name));
  const isSearch = SEARCHES.includes(call.name) || (call.name === '=' && ignoresCase);
  if (!isSearch || !variable || another) return [];
  const isUnderAnyPredicate = members.some(
    (it) => it.type === 'triple' && isVariable(it.predicate) && [it.subject, it.object].includes(variable),
  );
  return [{ type: 'selective', variable, test: isUnderAnyPredicate ? call : undefined }];
}

/** What every match of a regular expression starts with. */
function plainStart(pattern: string): string {
  if (pattern.includes('|')) return '';
  return /^\^((?:[\p{L}\p{N} ](?![?*{]))*)/u.exec(pattern)?.[1] ?? '';
}

export function variableIn(expression: Expression | undefined): Slot | undefined {
  return expression?.type === 'term' && isVariable(expression.slot) ? expression.slot : undefined;
}

function variableInStr(expression: Expression | undefined): Slot | undefined {
  return expression?.type === 'call' && expression.name === 'str'
    ? variableIn(expression.args[0])
    : undefined;
}

export function constantIn(expression: Expression | undefined): Key | undefined {
  return expression?.type === 'term' && !isVariable(expression.slot) ? expression.slot : undefined;
}
