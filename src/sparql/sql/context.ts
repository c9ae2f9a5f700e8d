import { isLiteral, type Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import type { KeyFunction } from '../functions/shortcuts.js';
import type { PlanNode } from '../plan/nodes.js';
import type { Planner } from '../plan/planner.js';
import type { Statistics } from '../plan/statistics.js';
import type { Column, ColumnMap } from './columns.js';
import type { Select } from './select.js';

/** JavaScript that SQL calls for each row, as `sparql(number, …)`. */
export type Callback = (...values: (string | null)[]) => string | number | null;

/** What one statement collects as it is written. No text from a query ever stands in its SQL. */
export class SqlStatement {
  readonly parameters: Record<string, string | Buffer> = {};
  #names = 0;

  constructor(
    private readonly store: Store,
    private readonly callbacks: Callback[],
  ) {}

  alias(): string {
    return `t${++this.#names}`;
  }

  parameter(value: string | Buffer): string {
    const name = `v${++this.#names}`;
    this.parameters[name] = value;
    return `:${name}`;
  }

  constant(key: Key): Column {
    const id = this.store.termId(key);
    const constant = { key, sql: this.parameter(key) };
    const facts = { nullable: false, isResource: !isLiteral(key), constant };
    return id === undefined
      ? { ...facts, form: 'ref', sql: constant.sql }
      : { ...facts, form: 'id', sql: `${id}` };
  }

  call(callback: Callback, args: string[]): string {
    return `sparql(${[this.callbacks.push(callback) - 1, ...args].join(', ')})`;
  }
}

/** The ids of the graphs that a query reads. Where a list is absent, it is all of them. */
export interface GraphIds {
  default: number[] | undefined;
  named: number[] | undefined;
}

/** Where in a query a node stands. */
export interface CompileContext {
  statement: SqlStatement;
  statistics: Statistics;
  planner: Planner;
  base: string;
  functions: ReadonlyMap<string, KeyFunction>;
  graphs: GraphIds;
  /** The enclosing GRAPH. */
  activeGraph: Column | undefined;
  /** The variables that an enclosing EXISTS substitutes. */
  outer: ColumnMap;
  /** Whether a solution that came twice would change the answer. */
  countsRepeats: boolean;
  /**
   * Joins a node to the tables that `select` has so far, and returns the node's own variables. `given` narrows
   * it to the rows that agree, and holds only columns without NULL for variables that the node always binds.
   */
  compile(node: PlanNode, select: Select, given: ColumnMap, context: CompileContext): ColumnMap;
}
