// SM-2, after Woźniak (1990).

export interface Sm2State {
  ease: number;
  /** In days; 0 before the first review. */
  interval: number;
  /** Passes in a row. */
  repetitions: number;
}

const BEST_QUALITY = 5;
const LEAST_EASE = 1.3;
/** Reviews that come early would otherwise grow an interval past the end of the calendar. */
const LONGEST_INTERVAL = 36_500;

export function nextEase(ease: number, quality: number): number {
  const shortfall = BEST_QUALITY - quality;
  const change = 0.1 - shortfall * (0.08 + shortfall * 0.02);
  return Math.max(LEAST_EASE, Math.round((ease + change) * 100) / 100);
}

export function intervalAfterPass({ interval, ease, repetitions }: Sm2State): number {
  if (repetitions === 0) return 1;
  if (repetitions === 1) return 6;
  // In hundredths, so that an exact half is not lost to binary fractions.
  return Math.min(LONGEST_INTERVAL, Math.round((interval * Math.round(ease * 100)) / 100));
}
