import { isVariable, type Slot, type TriplePattern } from '../plan/nodes.js';
import type { GraphExtent } from '../plan/statistics.js';
import { type Column, type ColumnMap, refOf } from './columns.js';
import type { CompileContext } from './context.js';
import type { Select } from './select.js';

const BY_SUBJECT = 'INDEXED BY sqlite_autoindex_quads_1';
const BY_PREDICATE = 'INDEXED BY quads_pos';

type Known = Partial<Record<'s' | 'p' | 'o' | 'g', Column>>;

export function compileTriple(
  triple: TriplePattern,
  select: Select,
  given: ColumnMap,
  context: CompileContext,
): ColumnMap {
  const member = triple.readsClass ? given.get(triple.subject) : undefined;
  if (member?.form === 'id' && !context.activeGraph && !context.graphs.default) {
    // SQLite has no hash join, and a search for each row takes several times as long as reading one byte.
    const members = context.statement.parameter(context.statistics.membersOf(triple.object));
    select.where(`substr(${members}, ${member.sql}, 1) = x'01'`);
    return new Map([[triple.subject, { ...member, isResource: true }]]);
  }
  const quad = context.statement.alias();
  const scope = new Map<Slot, Column>();
  const known: Known = {};
  const slots = [
    ['s', triple.subject],
    ['p', triple.predicate],
    ['o', triple.object],
    ['g', triple.graph],
  ] as const;
  for (const [position, slot] of slots) {
    const own = `${quad}.${position}`;
    const value =
      slot === undefined
        ? context.activeGraph
        : isVariable(slot)
          ? given.get(slot)
          : context.statement.constant(slot);
    if (value) {
      known[position] = value;
      select.where(`${own} = ${refOf(value)}`);
    }
    if (slot === undefined || !isVariable(slot)) continue;
    const earlier = scope.get(slot);
    if (earlier && !value) select.where(`${own} = ${earlier.sql}`);
    const column: Column = earlier ?? value ?? { sql: own, form: 'id', nullable: false };
    scope.set(slot, position === 'o' ? column : { ...column, isResource: true });
  }
  select.join(`quads ${quad} ${chooseIndex(quad, known, select, context)}`);

  if (triple.graph !== undefined) restrictToGraphs(`${quad}.g`, context.graphs.named, select);
  else if (!context.activeGraph) {
    restrictToGraphs(`${quad}.g`, context.graphs.default, select);
    if (context.countsRepeats) keepFirstCopy(quad, known, select, context);
  }
  return scope;
}

export function restrictToGraphs(column: string, ids: number[] | undefined, select: Select): void {
  // The plus keeps SQLite from looking up each graph in turn.
  if (ids) select.where(`+${column} IN (${ids.join(', ')})`);
}

function chooseIndex(
  quad: string,
  { s, p, o, g }: Known,
  select: Select,
  { statistics }: CompileContext,
): string {
  if (s) return p?.constant && o?.constant && !s.constant ? BY_PREDICATE : BY_SUBJECT;
  if (g) {
    const end = (name: string): string => `(SELECT ${name} FROM graphs WHERE g = ${refOf(g)})`;
    select.where(`${quad}.s BETWEEN ${end('first_subject')} AND ${end('last_subject')}`);
  }
  if (!p && o) select.where(`${quad}.p IN (SELECT p FROM predicate_counts)`);
  if (o) return BY_PREDICATE;
  // Either index serves a full scan, and SQLite knows which spares it a sort.
  if (!p) return g ? BY_SUBJECT : '';
  const isSmallGraph =
    g?.constant &&
    p.constant &&
    statistics.triples(undefined, g.constant.key) < statistics.triples(p.constant.key) / 4;
  return isSmallGraph ? BY_SUBJECT : BY_PREDICATE;
}

/**
 * The default graph holds each triple once, so a copy is dropped when the largest graph or an earlier one has
 * it too. Only graphs whose ranges of subjects meet can share a triple, which spares most rows the check.
 */
function keepFirstCopy(quad: string, { p, o }: Known, select: Select, context: CompileContext): void {
  const ids = context.graphs.default;
  const graphs = context.statistics
    .graphsWith(p?.constant?.key, o?.constant?.key)
    .filter(({ id }) => ids?.includes(id) ?? true);
  const [largest, ...others] = graphs;
  const shadowed = others.filter((graph) => graphs.some((other) => other !== graph && overlap(graph, other)));
  if (!largest || shadowed.length === 0) return;
  select.where(
    `(+${quad}.g = ${largest.id} OR +${quad}.g NOT IN (${shadowed.map(({ id }) => id).join(', ')}) OR NOT EXISTS (
      SELECT 1 FROM quads copy ${BY_SUBJECT} WHERE copy.s = ${quad}.s AND copy.p = ${quad}.p AND copy.o = ${quad}.o
      AND (+copy.g = ${largest.id} OR +copy.g < ${quad}.g)${ids ? ` AND +copy.g IN (${ids.join(', ')})` : ''}))`,
  );
}

function overlap(a: GraphExtent, b: GraphExtent): boolean {
  return a.firstSubject <= b.lastSubject && b.firstSubject <= a.lastSubject;
}
