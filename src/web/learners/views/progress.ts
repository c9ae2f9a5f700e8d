import { message, type Phrase } from '../../../base/messages/phrase.js';
import type { Translator } from '../../../base/messages/translator.js';
import { addDays } from '../../../learners/days.js';
import { nameAchievement } from '../../../learners/progress/achievements.js';
import type { Stats } from '../../../learners/progress/stats.js';
import { MASTERIES } from '../../../learners/reviews/schedule.js';
import { messageOr } from '../../languages/names.js';
import type { PageView } from '../../pages/pages.js';
import { countAt, deckRow, masteryBar, pairName } from './study.js';

const CALENDAR = { weeks: 17, pitch: 18, top: 14, left: 28 };
const FORECAST_HEIGHT = 56;
/** A word is in many decks. The study page has them all. */
const MAIN_DECKS = 6;

const seen = ({ cards, mastery }: Stats['decks'][number]): number => cards - mastery.new;
const percent = (share: number): Phrase => ({ number: share, options: { style: 'percent' } });

export function progressPage(t: Translator, stats: Stats): PageView {
  const { streak, longestStreak, reviewsToday, dailyGoal, mastery } = stats;
  const cards = Object.values(mastery).reduce((sum, count) => sum + count, 0);
  return {
    title: message('study.tab.progress'),
    streak,
    longestStreak,
    goal: {
      done: reviewsToday,
      of: dailyGoal,
      share: Math.min(100, Math.round((100 * reviewsToday) / dailyGoal)),
      isMet: reviewsToday >= dailyGoal,
    },
    calendar: drawCalendar(t, stats),
    words: cards > 0 && {
      bar: masteryBar(mastery),
      levels: MASTERIES.toReversed().map((level) => ({ level, label: countAt(level, mastery[level]) })),
      week: drawForecast(t, stats),
    },
    decks: stats.decks
      .toSorted((a, b) => seen(b) - seen(a))
      .slice(0, MAIN_DECKS)
      .map((deck) => {
        const pair = { source: deck.source_language, target: deck.target_language };
        return { ...deckRow(deck, pair), pair: pairName(pair), opensAfter: null };
      }),
    played: stats.games > 0 && {
      figures: [
        { value: t.number(stats.games), label: message('progress.played', { count: stats.games }) },
        { value: percent(stats.accuracy), label: message('progress.accuracy') },
        ...(stats.roomGames > 0
          ? [
              {
                value: percent(stats.winRate),
                label: message('progress.winRate', { count: stats.roomGames }),
              },
            ]
          : []),
      ],
      best: stats.bestScores
        .slice(0, 10)
        .map(({ source_language: source, target_language: target, kind, rounds, score }) => ({
          pair: pairName({ source, target }),
          kind: messageOr(`game.kind.${kind}`, kind),
          score:
            kind === 'parts'
              ? message('progress.points', { score })
              : message('progress.outOf', { done: score, of: rounds }),
        })),
    },
    achievements: stats.achievements.map((achievement) => ({
      ...achievement,
      ...nameAchievement(achievement.id),
      isCounted: achievement.goal > 1 && !achievement.earned,
    })),
  };
}

/** A column for each week, from Monday down. The deepest shade is a day on which the goal was met. */
function drawCalendar(t: Translator, { activity, today, dailyGoal }: Stats): object {
  const { weeks, pitch, top, left } = CALENDAR;
  const sinceMonday = (new Date(today).getUTCDay() + 6) % 7;
  const length = (weeks - 1) * 7 + sinceMonday + 1;
  const byDay = new Map(activity.map((active) => [active.day, active]));
  const cells = Array.from({ length }, (_, index) => {
    const day = addDays(today, index + 1 - length);
    const { reviews = 0, games = 0 } = byDay.get(day) ?? {};
    const shade = reviews + games === 0 ? 0 : 1 + Math.min(2, Math.floor((2 * reviews) / dailyGoal));
    return {
      x: left + Math.floor(index / 7) * pitch,
      y: top + (index % 7) * pitch,
      shade,
      isToday: day === today,
      label:
        shade > 0 &&
        message('progress.day', {
          date: t.date(Date.parse(day), { month: 'long', day: 'numeric' }),
          reviews,
          games,
        }),
      month:
        index % 7 === 0 &&
        day.slice(8) <= '07' &&
        index < length - 7 &&
        t.date(Date.parse(day), { month: 'short' }),
    };
  });
  return {
    width: left + weeks * pitch,
    height: top + 7 * pitch,
    cells,
    weekdays: [0, 2, 4, 6].map((row) => ({
      name: t.date(Date.parse(addDays(today, row - sinceMonday)), { weekday: 'short' }),
      y: top + row * pitch + 11,
    })),
    summary: message('progress.activeDays', { count: cells.filter(({ shade }) => shade > 0).length, weeks }),
  };
}

function drawForecast(t: Translator, { comingDue, today }: Stats): object[] {
  const most = Math.max(1, ...comingDue.map(({ cards }) => cards));
  return comingDue.map(({ day, cards }) => ({
    name: day === today ? message('progress.today') : t.date(Date.parse(day), { weekday: 'short' }),
    cards,
    height: Math.max(2, Math.round((FORECAST_HEIGHT * cards) / most)),
  }));
}
