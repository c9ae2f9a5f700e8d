import { setImmediate as yieldToOthers } from 'node:timers/promises';

const TURN_MILLISECONDS = 10;

/** Goes through a long list without keeping other requests waiting. */
export async function* inTurns<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  let turnEndsAt = performance.now() + TURN_MILLISECONDS;
  for (const item of items) {
    yield item;
    if (performance.now() < turnEndsAt) continue;
    await yieldToOthers();
    turnEndsAt = performance.now() + TURN_MILLISECONDS;
  }
}
