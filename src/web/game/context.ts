import type { Quiz } from '../../quiz/quiz.js';
import type { SoloGames } from '../../quiz/solo.js';
import type { WebContext } from '../context.js';

export interface GameContext extends WebContext {
  quiz: Quiz;
  games: SoloGames;
}
