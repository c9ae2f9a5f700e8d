import { superviseAssignments } from '../../classes/assignments/attempts.js';
import { keepWarm } from '../../quiz/pools/warm-up.js';
import { SoloGames } from '../../quiz/solo.js';
import type { Routes } from '../context.js';
import { addGameApi } from './api.js';
import { addPlayPages } from './play-pages.js';

export const gameRoutes: Routes = (app, context) => {
  const games = new SoloGames(
    context.state,
    context.now,
    context.settings.sessionTtl,
    superviseAssignments(context),
  );
  const game = { ...context, games };
  addGameApi(app, game);
  addPlayPages(app, game);

  if (!context.warmUp) return;
  const stop = keepWarm(context.quiz, (error) =>
    app.log.info({ err: error }, 'the game was not prepared in advance'),
  );
  app.addHook('preClose', async () => stop());
};
