import { setImmediate as yieldToOthers } from 'node:timers/promises';

/** Both databases limit the parameters of one statement. */
export function batchesOf<Item>(items: readonly Item[], size: number): Item[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** Maps a long list without keeping other requests waiting. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const batch of batchesOf(items, 50)) {
    if (results.length > 0) await yieldToOthers();
    results.push(...batch.map(convert));
  }
  return results;
}
