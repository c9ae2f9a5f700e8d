import { addDays, type Day, daysBetween } from '../days.js';
import { type Memory, reviewMemory } from './fsrs.js';
import { intervalAfterPass, nextEase, type Sm2State } from './sm2.js';

// The pages' script runs this file too, to go on scheduling while offline.

export const QUALITIES = { again: 1, hard: 3, good: 4, easy: 5 } as const;
export const MASTERIES = ['new', 'learning', 'reviewing', 'mastered'] as const;
export const SCHEDULERS = ['sm2', 'fsrs'] as const;
/** Below it most reviews are failures, and above it nearly every card is due daily. */
export const RETENTION_RANGE = { least: 0.7, most: 0.99 };

export type Quality = (typeof QUALITIES)[keyof typeof QUALITIES];
export type Mastery = (typeof MASTERIES)[number];
export type Scheduler = (typeof SCHEDULERS)[number];

/** A learner's settings, as far as they decide when a card is due. */
export interface Scheduling {
  scheduler: Scheduler;
  /** The share of due cards that FSRS aims for the learner to remember. SM-2 has no use for it. */
  targetRetention: number;
}

/** The ease and the repetitions are the same under either scheduler. */
export interface Schedule extends Sm2State {
  reviewedOn: Day | null;
  /** The days on which it was forgotten. Left out until there is one. */
  lapses?: number | undefined;
  /** Only under FSRS. */
  memory?: Memory | undefined;
}

export const UNSEEN: Schedule = { ease: 2.5, interval: 0, repetitions: 0, reviewedOn: null };
export const DEFAULT_SCHEDULING: Scheduling = { scheduler: 'sm2', targetRetention: 0.9 };

const LEECH = { lapses: 6, passesToRecover: 4 };
const DUE_BEFORE_EACH_NEW = 3;

export function isPass(quality: number): boolean {
  return quality >= QUALITIES.hard;
}

/** Whether the two give every log the same schedule. */
export function isSameScheduling(a: Scheduling, b: Scheduling): boolean {
  return a.scheduler === b.scheduler && (a.scheduler === 'sm2' || a.targetRetention === b.targetRetention);
}

/** A card moves at most once a day in each direction: whatever follows is practice. */
export function applyReview(
  before: Schedule,
  quality: number,
  day: Day,
  { scheduler, targetRetention }: Scheduling = DEFAULT_SCHEDULING,
): Schedule {
  const isRepeat = before.reviewedOn !== null && day <= before.reviewedOn;
  if (isRepeat && (isPass(quality) || before.repetitions === 0)) return before;

  const lapses = (before.lapses ?? 0) + (isPass(quality) ? 0 : 1);
  const after: Schedule = {
    ease: nextEase(before.ease, quality),
    interval: isPass(quality) ? intervalAfterPass(before) : 1,
    repetitions: isPass(quality) ? before.repetitions + 1 : 0,
    reviewedOn: day,
    ...(lapses > 0 && { lapses }),
  };
  if (scheduler === 'sm2') return after;
  // After a journey westwards, a review may fall on an earlier day than the one before it.
  const elapsedDays = Math.max(0, daysBetween(before.reviewedOn ?? day, day));
  return Object.assign(after, reviewMemory(before.memory, quality, elapsedDays, targetRetention));
}

/** A card that keeps being forgotten. The name is the one that flashcard programs use. */
export function isLeech({ lapses = 0, repetitions }: Pick<Schedule, 'lapses' | 'repetitions'>): boolean {
  return lapses >= LEECH.lapses && repetitions < LEECH.passesToRecover;
}

/** An interval runs from the review, however late that came. */
export function dueDayOf({ reviewedOn, interval }: Schedule): Day | null {
  return reviewedOn === null ? null : addDays(reviewedOn, interval);
}

export function masteryOf(interval: number): Mastery {
  if (interval === 0) return 'new';
  if (interval < 7) return 'learning';
  return interval < 21 ? 'reviewing' : 'mastered';
}

/** Three due cards, then a new one. When either kind runs out, the other fills the queue. */
export function interleave<Card>(due: readonly Card[], unseen: readonly Card[], limit: number): Card[] {
  const queue: Card[] = [];
  for (let turn = 0; queue.length < Math.min(limit, due.length + unseen.length); turn++) {
    queue.push(...due.slice(turn * DUE_BEFORE_EACH_NEW, (turn + 1) * DUE_BEFORE_EACH_NEW));
    queue.push(...unseen.slice(turn, turn + 1));
  }
  return queue.slice(0, limit);
}
