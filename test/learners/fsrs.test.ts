import fc from 'fast-check';
import { createEmptyCard, fsrs, type Grade } from 'ts-fsrs';
import { expect, test } from 'vitest';
import { addDays } from '../../src/learners/days.js';
import {
  applyReview,
  dueDayOf,
  isLeech,
  type Scheduling,
  UNSEEN,
} from '../../src/learners/reviews/schedule.js';

const FSRS: Scheduling = { scheduler: 'fsrs', targetRetention: 0.9 };
const START = '2030-01-01';
const logs = fc.array(
  fc.record({ quality: fc.constantFrom(1, 3, 4, 5), wait: fc.integer({ min: 1, max: 400 }) }),
  {
    minLength: 1,
    maxLength: 20,
  },
);

/** Each review is on the day that the card is due, or on the same day as the last if its quality is negative. */
function study(qualities: number[], scheduling = FSRS) {
  let schedule = UNSEEN;
  return qualities.map((quality) => {
    const day = quality < 0 ? schedule.reviewedOn! : (dueDayOf(schedule) ?? START);
    schedule = applyReview(schedule, Math.abs(quality), day, scheduling);
    return schedule;
  });
}

test('a card has the memory that the library’s own scheduler gives it, and is due when recall falls to the target', () => {
  fc.assert(
    fc.property(logs, fc.integer({ min: 70, max: 99 }), (log, percent) => {
      const targetRetention = percent / 100;
      const library = fsrs({ request_retention: targetRetention, enable_short_term: false });
      let [day, schedule, card] = [START, UNSEEN, createEmptyCard(START)];
      for (const { quality, wait } of log) {
        day = addDays(day, wait);
        schedule = applyReview(schedule, quality, day, { scheduler: 'fsrs', targetRetention });
        card = library.next(card, day, Math.max(1, quality - 1) as Grade).card;
      }
      expect(schedule.memory).toEqual({ stability: card.stability, difficulty: card.difficulty });
      const recallAfter = (days: number) => library.forgetting_curve(days, card.stability);
      if (schedule.interval > 1) expect(recallAfter(schedule.interval - 1)).toBeGreaterThan(targetRetention);
      if (schedule.interval < 36_500)
        expect(recallAfter(schedule.interval + 1)).toBeLessThan(targetRetention);
    }),
    { seed: 17, numRuns: 200 },
  );
});

test.each([
  [0.8, [8, 75, 521]],
  [0.9, [2, 11, 46]],
  [0.95, [1, 3, 8]],
])('at a target of %d, three times Good gives %j days', (targetRetention, intervals) => {
  expect(study([4, 4, 4], { scheduler: 'fsrs', targetRetention }).map(({ interval }) => interval)).toEqual(
    intervals,
  );
});

test('a second pass in a day is practice, and a failure counts once', () => {
  const [, passed, practised, failed, failedAgain, relearnt] = study([4, 4, -5, -1, -1, -4]);
  expect(practised).toBe(passed);
  expect(failed!.interval).toBeLessThan(passed!.interval);
  expect([failedAgain, relearnt]).toEqual([failed, failed]);
});

test('a failure on an earlier day than the last review, after a journey westwards, counts', () => {
  const passed = applyReview(UNSEEN, 5, '2030-01-02', FSRS);
  expect(applyReview(passed, 1, '2030-01-01', FSRS)).toMatchObject({ lapses: 1, repetitions: 0 });
});

test.each(['sm2', 'fsrs'] as const)(
  'under %s, the sixth lapse marks a card and four passes clear it',
  (scheduler) => {
    const marks = study([1, -1, 1, 4, 1, 1, 1, 1, 4, 4, 4, 4, 1], { ...FSRS, scheduler }).map(isLeech);
    expect(marks.map(Number).join('')).toBe('0000000111101');
  },
);
