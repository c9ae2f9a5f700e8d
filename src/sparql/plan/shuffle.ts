import { asGroup } from './groups.js';
import type { Subquery } from './nodes.js';
import { mentionedIn } from './variables.js';

/** `BIND(RAND() AS ?r) } ORDER BY ?r` is the usual way to draw a sample, and SQL can do it as `ORDER BY RAND()`. */
export function inlineShuffle(query: Subquery): Subquery {
  const [key, another] = query.order;
  if (key?.by.type !== 'term' || another || query.variables.includes(key.by.slot)) return query;
  const { slot } = key.by;
  const { members, steps } = asGroup(query.input);
  const [draw, ...uses] = steps.filter((step) => mentionedIn([step]).has(slot));
  const isDraw =
    draw?.type === 'bind' &&
    draw.variable === slot &&
    draw.value.type === 'call' &&
    draw.value.name === 'rand';
  // A later OPTIONAL would give several rows one number, and so keep them together.
  const isLast = draw && steps.slice(steps.indexOf(draw)).every(({ type }) => type !== 'optional');
  if (!isDraw || !isLast || uses.length > 0 || members.some((member) => mentionedIn(member).has(slot)))
    return query;
  return {
    ...query,
    input: { type: 'group', members, steps: steps.filter((step) => step !== draw) },
    order: [{ ...key, by: draw.value }],
  };
}
