import { FSRSAlgorithm, Rating } from 'ts-fsrs';

/** What FSRS knows of a card. */
export interface Memory {
  /** The days until the chance of recalling it falls to 90%. */
  stability: number;
  /** From 1 to 10. */
  difficulty: number;
}

const GRADES: Record<number, Rating> = { 1: Rating.Again, 3: Rating.Hard, 4: Rating.Good, 5: Rating.Easy };

/** By retention, which has two decimals. */
const algorithms = new Map<number, FSRSAlgorithm>();

function algorithmFor(retention: number): FSRSAlgorithm {
  // Without fuzz, a device and the server agree. Repeats within a day are practice, so there is no short term.
  const algorithm =
    algorithms.get(retention) ??
    new FSRSAlgorithm({ request_retention: retention, enable_fuzz: false, enable_short_term: false });
  algorithms.set(retention, algorithm);
  return algorithm;
}

/** The interval is the number of days after which the chance of recall has fallen to `retention`. */
export function reviewMemory(
  before: Memory | undefined,
  quality: number,
  elapsedDays: number,
  retention: number,
): { memory: Memory; interval: number } {
  const algorithm = algorithmFor(retention);
  const memory = algorithm.next_state(before ?? null, elapsedDays, GRADES[quality] as Rating);
  return { memory, interval: algorithm.next_interval(memory.stability, elapsedDays) };
}
