import type { Expression, Group, PlanNode, Step } from '../plan/nodes.js';
import { variablesOf } from '../plan/variables.js';
import { type ColumnMap, firstBound, pick } from './columns.js';
import type { CompileContext } from './context.js';
import { compileTest, compileValue } from './expression.js';
import { applyFilter } from './filters.js';
import { anyRowIn, casesFor, linksTo, merge } from './joins.js';
import { type Branch, joinRelation, lateral, type SqlRelation, unionOf } from './relations.js';
import type { Select } from './select.js';

export function compileGroup(
  group: Group,
  select: Select,
  given: ColumnMap,
  context: CompileContext,
): ColumnMap {
  const { members } = context.planner.order(group.members, new Map([...context.outer, ...given]));
  let scope = given;
  for (const member of members) scope = joinMember(member, select, scope, context);
  for (const step of group.steps) scope = applyStep(step, select, scope, context);
  return scope;
}

function joinMember(member: PlanNode, select: Select, scope: ColumnMap, context: CompileContext): ColumnMap {
  const cases = casesFor(member, scope);
  if (cases.length === 1) return join(member, { select, scope }, context).scope;
  const branches = cases.map((start) => join(member, start, context));
  return new Map([...scope, ...joinRelation(additions(member, branches, scope), select, scope, context)]);
}

function join(node: PlanNode, { select, scope }: Branch, context: CompileContext): Branch {
  return {
    select,
    scope: merge(select, scope, context.compile(node, select, linksTo(node, scope), context)),
  };
}

/** The variables that a pattern may add to a row. */
function additions(pattern: PlanNode, branches: Branch[], scope: ColumnMap): SqlRelation {
  const variables = [...variablesOf(pattern).possible].filter((it) => scope.get(it)?.nullable ?? true);
  return unionOf(branches, variables);
}

function applyStep(step: Step, select: Select, scope: ColumnMap, context: CompileContext): ColumnMap {
  switch (step.type) {
    case 'filter':
      applyFilter(step.test, select, scope, context);
      return scope;
    case 'bind':
      return merge(select, scope, new Map([[step.variable, compileValue(step.value, scope, context)]]));
    case 'optional':
      return joinOptional(step.pattern, step.test, select, scope, context);
    case 'minus':
      subtract(step.pattern, select, scope, context);
      return scope;
  }
}

function joinOptional(
  pattern: PlanNode,
  test: Expression | undefined,
  select: Select,
  scope: ColumnMap,
  context: CompileContext,
): ColumnMap {
  const branches = casesFor(pattern, scope).map((start) => join(pattern, start, context));
  if (test) for (const branch of branches) branch.select.where(compileTest(test, branch.scope, context));
  const [first] = branches;
  let added: ColumnMap;
  if (first && branches.length === 1 && isOneTriple(pattern) && !readsAround(pattern, scope, context)) {
    select.leftJoin(first.select.tables[0] as string, first.select.conditions);
    added = pick(first.scope, (variable) => !scope.has(variable));
  } else {
    const matches = lateral(additions(pattern, branches, scope), context);
    select.leftJoin(matches.table);
    added = matches.scope;
  }
  const merged = new Map(scope);
  for (const [variable, column] of added) {
    merged.set(variable, firstBound({ ...column, nullable: true }, scope.get(variable)));
  }
  return merged;
}

function isOneTriple(node: PlanNode): boolean {
  if (node.type !== 'group') return node.type === 'triple';
  return (
    node.members.length === 1 &&
    node.members.every(isOneTriple) &&
    node.steps.every(({ type }) => type === 'filter')
  );
}

/** Whether a variable that the pattern may add could take its value from anything but the pattern's own table. */
function readsAround(pattern: PlanNode, scope: ColumnMap, { outer }: CompileContext): boolean {
  return [...variablesOf(pattern).possible].some((it) => scope.get(it)?.nullable ?? outer.has(it));
}

/** MINUS drops a row that is compatible with a match and shares a bound variable with it. */
function subtract(pattern: PlanNode, select: Select, scope: ColumnMap, context: CompileContext): void {
  const cases = casesFor(pattern, scope).flatMap((start) => {
    const shared = pick(start.scope, (variable) => variablesOf(pattern).possible.has(variable));
    if (shared.size === 0) return [];
    const links = linksTo(pattern, shared);
    const matched = context.compile(pattern, start.select, links, { ...context, countsRepeats: false });
    merge(start.select, shared, matched);
    if (links.size === 0) {
      const bothBound = [...shared].map(
        ([variable, { sql }]) =>
          `${sql} IS NOT NULL AND ${firstBound(matched.get(variable)).sql} IS NOT NULL`,
      );
      start.select.where(`(${bothBound.join(' OR ')})`);
    }
    return [start];
  });
  if (cases.length > 0) select.where(`NOT ${anyRowIn(cases)}`);
}
