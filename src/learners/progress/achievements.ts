import { english } from '../../base/messages/english.js';
import { type Message, message } from '../../base/messages/phrase.js';

interface Totals {
  reviews: number;
  longestStreak: number;
  recalled: number;
  mastered: number;
  perfectGames: number;
  wins: number;
  finishedDecks: number;
}

export interface Achievement {
  id: string;
  title: string;
  description: string;
  progress: number;
  goal: number;
  earned: boolean;
}

const ACHIEVEMENTS: [id: string, total: keyof Totals, goal: number][] = [
  ['first-review', 'reviews', 1],
  ['week-streak', 'longestStreak', 7],
  ['hundred-words', 'recalled', 100],
  ['perfect-game', 'perfectGames', 1],
  ['first-win', 'wins', 1],
  ['finished-deck', 'finishedDecks', 1],
  ['fifty-mastered', 'mastered', 50],
  ['month-streak', 'longestStreak', 30],
];

export function nameAchievement(id: string): { title: Message; description: Message } {
  return {
    title: message(`progress.achievement.${id}`),
    description: message(`progress.achievement.${id}.how`),
  };
}

/** They follow from the history and are stored nowhere, so a merge or a late sync cannot lose one. */
export function listAchievements(totals: Totals): Achievement[] {
  return ACHIEVEMENTS.map(([id, total, goal]) => ({
    id,
    title: english().phrase(nameAchievement(id).title),
    description: english().phrase(nameAchievement(id).description),
    progress: Math.min(totals[total], goal),
    goal,
    earned: totals[total] >= goal,
  }));
}
