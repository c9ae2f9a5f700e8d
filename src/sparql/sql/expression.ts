import { type Key, languageOf } from '../../rdf/keys.js';
import { truthOf } from '../functions/shortcuts.js';
import { type Call, type Expression, isVariable, NotInSql } from '../plan/nodes.js';
import { type Column, type ColumnMap, computed, firstBound, keyOf, sameTerm, unify } from './columns.js';
import type { CompileContext } from './context.js';
import { anyRowIn, casesFor } from './joins.js';

type Evaluate = (values: (Key | null)[]) => Key | null;

export function compileValue(expression: Expression, scope: ColumnMap, context: CompileContext): Column {
  const column = compileInSql(expression, scope, context);
  return (
    column ??
    computed(
      compileCall(expression, scope, context, (key) => key),
      'key',
    )
  );
}

/** The effective boolean value. SQL's logic of NULL is SPARQL's logic of errors (section 17.2). */
export function compileTest(expression: Expression, scope: ColumnMap, context: CompileContext): string {
  const column = compileInSql(expression, scope, context);
  const toBit = bitOf(context);
  if (!column) return compileCall(expression, scope, context, toBit);
  return column.form === 'boolean' ? column.sql : context.statement.call(toBit, [keyOf(column)]);
}

function bitOf({ functions }: CompileContext): (key: Key | null) => number | null {
  return (key) => {
    const truth = truthOf(key, functions);
    return truth === null ? null : Number(truth);
  };
}

/** The forms that may leave an argument unevaluated, and those that need only term ids. */
function compileInSql(expression: Expression, scope: ColumnMap, context: CompileContext): Column | undefined {
  if (expression.type === 'term') {
    const { slot } = expression;
    return isVariable(slot)
      ? firstBound(scope.get(slot), context.outer.get(slot))
      : context.statement.constant(slot);
  }
  if (expression.type === 'exists') {
    const visible = [...scope].map(
      ([it, column]) => [it, firstBound(column, context.outer.get(it))] as const,
    );
    const cases = casesFor(expression.pattern, new Map([...context.outer, ...visible]));
    for (const { select, scope: outer } of cases) {
      context.compile(expression.pattern, select, new Map(), { ...context, outer, countsRepeats: false });
    }
    return computed(anyRowIn(cases), 'boolean', false);
  }
  const { name, args } = expression;
  const value = (arg: Expression): Column => compileValue(arg, scope, context);
  const test = (arg: Expression): string => compileTest(arg, scope, context);
  const boolean = (sql: string): Column => computed(`(${sql})`, 'boolean');
  const [first, second] = args as [Expression, Expression];
  switch (name) {
    case '&&':
    case '||':
      return boolean(args.map(test).join(name === '&&' ? ' AND ' : ' OR '));
    case '!':
      return boolean(`NOT ${test(first)}`);
    case 'bound':
      return boolean(`${value(first).sql} IS NOT NULL`);
    case 'coalesce':
      return firstBound(...args.map(value));
    case 'if': {
      const { form, sql } = unify(args.slice(1).map(value));
      return computed(`CASE ${test(first)} WHEN 1 THEN ${sql[0]} WHEN 0 THEN ${sql[1]} END`, form);
    }
    case 'in':
    case 'notin': {
      const tests = args.slice(1).map((other) => test({ type: 'call', name: '=', args: [first, other] }));
      return boolean(`${name === 'in' ? '' : 'NOT '}(${tests.join(' OR ') || 0})`);
    }
    case 'sameterm':
      return boolean(sameTerm(value(first), value(second)));
    case '=':
    case '!=': {
      const terms = args.filter((arg) => arg.type === 'term').map(value);
      const byIdentity = (): string =>
        `${name === '=' ? '' : 'NOT '}${sameTerm(value(first), value(second))}`;
      if (terms.some(equalsByIdentity)) return boolean(byIdentity());
      const [stored, other] = terms.filter(({ form, constant }) => form === 'id' && !constant);
      if (!stored || !other) return undefined;
      // Only two literals need JavaScript, and not even a literal that meets itself, unless it may be NaN.
      const hasNaN = context.statistics.keysStartingWith('"NaN"^^') > 0;
      const areValues = `${hasNaN ? '' : `${stored.sql} != ${other.sql} AND `}${keyOf(stored)} GLOB '"*'`;
      const byValue = compileCall(expression, scope, context, bitOf(context));
      return boolean(`CASE WHEN ${areValues} THEN ${byValue} ELSE ${byIdentity()} END`);
    }
    default:
      return undefined;
  }
}

function equalsByIdentity({ isResource, constant }: Column): boolean {
  return isResource || (constant !== undefined && languageOf(constant.key) !== '');
}

/** A tree of functions becomes one call from SQL, whose arguments are the keys at its leaves. */
function compileCall(
  root: Expression,
  scope: ColumnMap,
  context: CompileContext,
  finish: (key: Key | null) => string | number | null,
): string {
  const leaves: string[] = [];
  const evaluatorOf = (expression: Expression): Evaluate => {
    const column = expression === root ? undefined : compileInSql(expression, scope, context);
    if (!column) return applyFunction(expression as Call, evaluatorOf, context);
    const { constant } = column;
    if (constant && !column.nullable) return () => constant.key;
    const sql = keyOf(column);
    const index = leaves.includes(sql) ? leaves.indexOf(sql) : leaves.push(sql) - 1;
    return (values) => values[index] ?? null;
  };
  const evaluate = evaluatorOf(root);
  return context.statement.call((...values) => finish(evaluate(values)), leaves);
}

function applyFunction(
  { name, args }: Call,
  evaluatorOf: (arg: Expression) => Evaluate,
  context: CompileContext,
): Evaluate {
  const apply = context.functions.get(name);
  if (!apply) throw new NotInSql();
  const evaluators = args.map(evaluatorOf);
  return (values) => {
    const keys: Key[] = [];
    for (const evaluate of evaluators) {
      const key = evaluate(values);
      if (key === null) return null;
      keys.push(key);
    }
    return apply(keys);
  };
}
