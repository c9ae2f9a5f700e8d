import { rdf } from '../../rdf/vocabulary.js';
import type { Closure, EqualVariables, PlanNode, Slot, Subquery, TriplePattern } from './nodes.js';
import { isVariable, STEP_END, STEP_START } from './nodes.js';
import type { Statistics } from './statistics.js';
import { variablesOf } from './variables.js';

/** For each row that comes in: the rows that go out, and the work, counted in index look-ups. */
interface Estimate {
  rows: number;
  cost: number;
}

type Bound = Pick<ReadonlySet<Slot>, 'has'>;

/** Reading the next entry of an index, against looking one up. */
const SCAN_COST = 0.15;
/** Making room in memory for one term id. */
const BYTE_COST = 0.0005;
const STARTS_TRIED = 6;
/** For a seed that has nothing to go on yet. */
const NOT_YET: Estimate = { rows: Number.POSITIVE_INFINITY, cost: Number.POSITIVE_INFINITY };

/** Orders nested-loop joins by their estimated work. */
export class Planner {
  readonly #estimates = new Map<PlanNode, Map<string, Estimate>>();

  constructor(private readonly statistics: Statistics) {}

  /** From each of the most promising starts, always takes next the member that adds the fewest rows. */
  order(members: PlanNode[], bound: Bound): Estimate & { members: PlanNode[] } {
    const starts = members
      .toSorted((a, b) => this.estimate(a, bound).rows - this.estimate(b, bound).rows)
      .slice(0, STARTS_TRIED);
    let best = { members, rows: 1, cost: members.length === 0 ? 0 : Number.POSITIVE_INFINITY };
    for (const start of starts) {
      const plan = { members: [] as PlanNode[], rows: 1, cost: 0 };
      const added = new Set<Slot>();
      const known: Bound = { has: (variable) => added.has(variable) || bound.has(variable) };
      const waiting = [...members];
      for (
        let next: PlanNode | undefined = start;
        next && plan.cost < best.cost;
        next = this.#smallest(waiting, known)
      ) {
        const { rows, cost } = this.estimate(next, known);
        const [byLookUps, byClass] = [plan.rows * cost, this.#costByClass(next, known, plan.rows)];
        plan.cost += Math.min(byLookUps, byClass);
        plan.rows *= rows;
        plan.members.push(
          next.type === 'triple' && byClass < byLookUps ? { ...next, readsClass: true } : next,
        );
        waiting.splice(waiting.indexOf(next), 1);
        for (const variable of variablesOf(next).possible) added.add(variable);
      }
      if (plan.cost < best.cost) best = plan;
    }
    return best;
  }

  /** The work of reading a class into memory and testing so many rows there, if the node is such a test. */
  #costByClass(node: PlanNode, bound: Bound, rows: number): number {
    const isTest =
      node.type === 'triple' &&
      node.predicate === rdf('type') &&
      node.graph === undefined &&
      bound.has(node.subject) &&
      !isVariable(node.object);
    if (!isTest || rows <= 1) return Number.POSITIVE_INFINITY;
    const graphs = this.statistics.graphsWith(node.predicate, node.object);
    const members = graphs.reduce((sum, { triples }) => sum + triples, 0);
    return SCAN_COST * (2 * members + rows) + BYTE_COST * this.statistics.terms();
  }

  #smallest(nodes: PlanNode[], bound: Bound): PlanNode | undefined {
    const sizes = nodes.map((node) => this.estimate(node, bound).rows);
    return nodes[sizes.indexOf(Math.min(...sizes))];
  }

  estimate(node: PlanNode, bound: Bound): Estimate {
    const links = [...variablesOf(node).certain].filter((variable) => bound.has(variable));
    const estimates = this.#estimates.get(node) ?? new Map<string, Estimate>();
    const estimate = estimates.get(links.join()) ?? this.#estimate(node, new Set(links));
    this.#estimates.set(node, estimates.set(links.join(), estimate));
    return estimate;
  }

  #estimate(node: PlanNode, links: ReadonlySet<Slot>): Estimate {
    switch (node.type) {
      case 'triple':
        return this.#triple(node, links);
      case 'table':
        return links.size > 0 ? { rows: 0.5, cost: 0.5 } : scanOf(node.rows.length);
      case 'range':
        if (links.size > 0) return { rows: 0.05, cost: 1 };
        return scanOf(node.prefixes.reduce((sum, it) => sum + this.statistics.keysStartingWith(it), 0));
      case 'selective': {
        if (links.size > 0) return { rows: 0.02, cost: 3 };
        const terms = this.statistics.terms();
        return node.test ? { rows: 0.005 * terms, cost: 2 * terms } : NOT_YET;
      }
      case 'equal':
        if (links.size === 2) return { rows: 0.1, cost: 1 };
        return links.size === 1 && this.canFollow(node) ? { rows: 1, cost: node.byText ? 6 : 0 } : NOT_YET;
      case 'closure':
        return this.walk(node, links);
      case 'union':
        return node.branches
          .map((branch) => this.estimate(branch, links))
          .reduce((sum, it) => ({ rows: sum.rows + it.rows, cost: sum.cost + it.cost }), scanOf(0));
      case 'group':
        return this.order(node.members, links);
      case 'graph':
        return this.estimate(node.input, links);
      case 'aggregation': {
        const { rows, cost } = this.estimate(node.input, links);
        const isOneGroup = node.keys.every((key) => links.has(key));
        return { rows: isOneGroup ? 1 : rows / 2, cost: cost + rows };
      }
      case 'subquery':
        return this.#subquery(node, links);
    }
  }

  #triple({ subject, predicate, object, graph }: TriplePattern, links: Bound): Estimate {
    const { statistics } = this;
    const [hasSubject, hasObject] = [subject, object].map((slot) => !isVariable(slot) || links.has(slot));
    const graphKey = graph === undefined || isVariable(graph) ? undefined : graph;
    if (isVariable(predicate)) {
      const share = links.has(predicate) ? 0.1 : 1;
      if (hasSubject) return scanOf(hasObject ? 0.1 : 10 * share);
      return hasObject
        ? { rows: 20, cost: 100 * share }
        : scanOf(statistics.triples(undefined, graphKey) * share);
    }
    const triples = Math.max(statistics.triples(predicate), 1);
    const subjects = (): number =>
      isVariable(object)
        ? statistics.subjectsPerObject(predicate)
        : statistics.triplesWith(predicate, 'o', object);
    if (!hasSubject) {
      const all = hasObject ? subjects() : triples;
      return { rows: (all * statistics.triples(predicate, graphKey)) / triples, cost: scanOf(all).cost };
    }
    const objects = isVariable(subject)
      ? statistics.objectsPerSubject(predicate)
      : statistics.triplesWith(predicate, 's', subject);
    // Patterns that close a loop are seldom independent, so no test counts as stricter than one in a hundred.
    return scanOf(hasObject ? Math.min(1, Math.max(0.01, (objects * subjects()) / triples)) : objects);
  }

  /** Numbers and dates are equal to other terms than themselves, which no index finds. */
  canFollow({ predicate }: EqualVariables): boolean {
    return predicate === undefined || !this.statistics.hasTypedObjects(predicate);
  }

  /** Which end of a path to start from: towards the root of a taxonomy is short, and towards its leaves long. */
  walk(closure: Closure, links: Bound): Estimate & { backwards: boolean } {
    const [hasSubject, hasObject] = [closure.subject, closure.object].map(
      (it) => !isVariable(it) || links.has(it),
    );
    const reach = (end: Slot): number => {
      const { rows } = this.estimate(closure.step, new Set([end]));
      return closure.transitive ? 8 * Math.max(rows, 1) ** 3 : rows + 1;
    };
    const [forwards, back] = [reach(STEP_START), reach(STEP_END)];
    if (!hasSubject && !hasObject) {
      const starts = closure.reflexive
        ? this.statistics.triples(undefined)
        : this.estimate(closure.step, new Set()).rows;
      const rows = starts * Math.min(forwards, back);
      return { rows, cost: 3 * rows, backwards: false };
    }
    const backwards = hasSubject && hasObject ? back < forwards : !hasSubject;
    const reached = backwards ? back : forwards;
    return { rows: hasSubject && hasObject ? 0.5 : reached, cost: 3 * reached, backwards };
  }

  #subquery({ input, limit, offset }: Subquery, links: ReadonlySet<Slot>): Estimate {
    if (limit === undefined && offset === 0) return this.estimate(input, links);
    const { rows, cost } = this.estimate(input, new Set());
    return { rows: Math.min(rows, links.size > 0 ? 0.5 : (limit ?? rows)), cost };
  }
}

function scanOf(rows: number): Estimate {
  return { rows, cost: 1 + SCAN_COST * rows };
}
