import type { Key } from '../../rdf/keys.js';

/** A variable, as `?name`, or the key of a term. No key starts with a question mark. */
export type Slot = string;

export function isVariable(slot: Slot): boolean {
  return slot.startsWith('?');
}

/** A graph pattern in the form that is planned and turned into SQL. */
export type PlanNode =
  TriplePattern | Table | Seed | Closure | Union | Group | InGraph | Aggregation | Subquery;

export interface TriplePattern {
  type: 'triple';
  subject: Slot;
  predicate: Slot;
  object: Slot;
  /** Without one, the triple is matched in the active graph. */
  graph?: Slot | undefined;
  /** Set by the planner where so many subjects are tested for a class that reading all its members is quicker. */
  readsClass?: boolean;
}

/** VALUES. */
export interface Table {
  type: 'table';
  variables: Slot[];
  rows: (Key | null)[][];
}

/** What a filter implies, as a member of its group. It guides the order of joins and changes no answer. */
export type Seed = KeyRange | EqualVariables | SelectiveFilter;

/** The stored terms whose key has one of these starts. */
export interface KeyRange {
  type: 'range';
  variable: Slot;
  prefixes: string[];
}

/** Two variables that a filter holds equal, so that either leads to the other. */
export interface EqualVariables {
  type: 'equal';
  variables: [Slot, Slot];
  /** Whether it is their `STR` that is equal. */
  byText: boolean;
  /** Where they may be literals, a predicate that has one of them as its object. */
  predicate: Key | undefined;
}

/** A variable of which a filter lets few values pass, though no index finds them. */
export interface SelectiveFilter {
  type: 'selective';
  variable: Slot;
  /** The filter's test, where trying it on every stored term may be less work than on every triple. */
  test: Expression | undefined;
}

/** A path with `*`, `+` or `?`. One step leads from `STEP_START` to `STEP_END`. */
export interface Closure {
  type: 'closure';
  subject: Slot;
  object: Slot;
  step: PlanNode;
  reflexive: boolean;
  transitive: boolean;
}

// No query can spell these names.
export const STEP_START: Slot = '?#start';
export const STEP_END: Slot = '?#end';

export interface Union {
  type: 'union';
  branches: PlanNode[];
}

/** The join of its members, in any order, and then its steps, in theirs. */
export interface Group {
  type: 'group';
  members: PlanNode[];
  steps: Step[];
}

export type Step =
  | { type: 'filter'; test: Expression }
  | { type: 'bind'; variable: Slot; value: Expression }
  | { type: 'optional'; pattern: PlanNode; test: Expression | undefined }
  | { type: 'minus'; pattern: PlanNode };

export interface InGraph {
  type: 'graph';
  name: Slot;
  input: PlanNode;
}

export interface Aggregation {
  type: 'aggregation';
  input: PlanNode;
  keys: Slot[];
  aggregates: Aggregate[];
}

export interface Aggregate {
  variable: Slot;
  name: string;
  distinct: boolean;
  /** Absent in `COUNT(*)`. */
  argument: Expression | undefined;
  separator: string;
}

export interface Subquery {
  type: 'subquery';
  input: PlanNode;
  variables: Slot[];
  order: { by: Expression; descending: boolean }[];
  distinct: boolean;
  offset: number;
  limit: number | undefined;
}

export type Expression = { type: 'term'; slot: Slot } | Call | { type: 'exists'; pattern: PlanNode };

export interface Call {
  type: 'call';
  /** An operator or a keyword in lower case, or a function's IRI. */
  name: string;
  args: Expression[];
}

/** Thrown for what one SQL statement cannot answer exactly, and Comunica must. */
export class NotInSql extends Error {}
