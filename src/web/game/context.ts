import type { SoloGames } from '../../quiz/solo.js';
import type { WebContext } from '../context.js';

export interface GameContext extends WebContext {
  games: SoloGames;
}
