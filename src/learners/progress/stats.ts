import type { Queries } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import type { Learner } from '../account/learner.js';
import { addDays, type Day, dayAt } from '../days.js';
import type { LanguagePair } from '../reviews/card-id.js';
import { type Mastery, masteryOf } from '../reviews/schedule.js';
import { type Achievement, listAchievements } from './achievements.js';
import { type ActiveDay, measureStreaks, readActivity } from './activity.js';
import { type DeckProgress, noMastery, readDeckProgress } from './deck-progress.js';
import { type GameStats, readGameStats } from './game-stats.js';

export interface Stats extends GameStats {
  today: Day;
  streak: number;
  longestStreak: number;
  reviews: number;
  reviewsToday: number;
  dailyGoal: number;
  mastery: Record<Mastery, number>;
  /** A week from today. Today's count includes what is overdue. */
  comingDue: { day: Day; cards: number }[];
  activity: ActiveDay[];
  /** Those that the learner has begun. */
  decks: (DeckProgress & { source_language: string; target_language: string })[];
  achievements: Achievement[];
}

/** Decks are worked out for no more pairs than a person studies. */
const MOST_PAIRS = 8;

export async function readStats(
  sources: { database: Queries; store: Store },
  learner: Learner,
  now: number,
): Promise<Stats> {
  const { database } = sources;
  const today = dayAt(now, learner.timeZone);
  const activity = await readActivity(database, learner.id);
  const streaks = measureStreaks(activity, today);
  const games = await readGameStats(database, learner.id);
  const { mastery, recalled } = await countMastery(database, learner.id);
  const reviews = activity.reduce((sum, day) => sum + day.reviews, 0);

  const decks: Stats['decks'] = [];
  for (const pair of await listStudiedPairs(database, learner.id)) {
    for (const deck of await readDeckProgress(sources, learner.id, pair, today)) {
      const isBegun = deck.mastery.new < deck.cards;
      if (isBegun) decks.push({ ...deck, source_language: pair.source, target_language: pair.target });
    }
  }
  const finishedDecks = decks.filter(({ isFinished }) => isFinished).length;
  return {
    today,
    ...games,
    ...streaks,
    reviews,
    reviewsToday: activity.find(({ day }) => day === today)?.reviews ?? 0,
    dailyGoal: learner.dailyGoal,
    mastery,
    comingDue: await forecast(database, learner.id, today),
    activity,
    decks,
    achievements: listAchievements({
      ...games,
      ...streaks,
      reviews,
      recalled,
      mastered: mastery.mastered,
      finishedDecks,
    }),
  };
}

/** The pairs in which the learner has cards, the one last reviewed first. */
export async function listStudiedPairs(database: Queries, learnerId: string): Promise<LanguagePair[]> {
  return database
    .selectFrom('cards')
    .select(['source_language as source', 'target_language as target'])
    .where('learner_id', '=', learnerId)
    .groupBy(['source_language', 'target_language'])
    .orderBy(({ fn, val }) => fn.coalesce(fn.max('reviewed_day'), val('')), 'desc')
    .orderBy(({ fn }) => fn.countAll(), 'desc')
    .limit(MOST_PAIRS)
    .execute();
}

async function countMastery(
  database: Queries,
  learnerId: string,
): Promise<{ mastery: Record<Mastery, number>; recalled: number }> {
  const rows = await database
    .selectFrom('cards')
    .select(({ fn }) => [
      'interval_days',
      fn.countAll<number>().as('count'),
      fn.sum<number>('recalled').as('recalled'),
    ])
    .where('learner_id', '=', learnerId)
    .groupBy('interval_days')
    .execute();
  const mastery = noMastery();
  for (const { interval_days, count } of rows) mastery[masteryOf(interval_days)] += count;
  return { mastery, recalled: rows.reduce((sum, { recalled }) => sum + recalled, 0) };
}

async function forecast(database: Queries, learnerId: string, today: Day): Promise<Stats['comingDue']> {
  const week = Array.from({ length: 7 }, (_, ahead) => ({ day: addDays(today, ahead), cards: 0 }));
  const rows = await database
    .selectFrom('cards')
    .select(({ fn }) => ['due_day', fn.countAll<number>().as('count')])
    .where('learner_id', '=', learnerId)
    .where('suspended', '=', 0)
    .where('due_day', '<', addDays(today, week.length))
    .groupBy('due_day')
    .execute();
  for (const { due_day, count } of rows) {
    const first = week.find(({ day }) => due_day <= day);
    if (first) first.cards += count;
  }
  return week;
}
