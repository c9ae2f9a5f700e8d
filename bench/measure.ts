/** One row of the benchmark's table. */
export interface Measurement {
  work: string;
  value: number;
  unit: string;
  /** The same work done by something else, in the same unit and the same run. */
  baseline?: { name: string; value: number };
  /** A bound on the ratio to the baseline where there is one, and otherwise on the value. */
  target?: { atMost: number } | { atLeast: number };
}

/** The default export of each file in `bench/suites`. */
export type Suite = () => Promise<Measurement[]>;

export function percentile(values: readonly number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.ceil(share * values.length) - 1)]!;
}

/** How many milliseconds it takes. */
export async function time(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
