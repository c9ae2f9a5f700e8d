import { listLanguagePairs } from '../../quiz/catalogue.js';
import type { Edition } from '../../quiz/edition.js';
import { planSetup } from '../../quiz/setup.js';
import { SoloGames } from '../../quiz/solo.js';
import type { Routes } from '../context.js';
import { addGameApi } from './api.js';
import { addPlayPages } from './play-pages.js';

export const gameRoutes: Routes = (app, context) => {
  const games = new SoloGames(context.state, context.now, context.settings.sessionTtl);
  const game = { ...context, games };
  addGameApi(app, game);
  addPlayPages(app, game);

  if (!context.warmUp) return;
  // Pools are asked for one at a time, so a game that comes meanwhile waits for one at most.
  warmUp(context.quiz.edition).catch((error) =>
    app.log.info({ err: error }, 'the game was not prepared in advance'),
  );
};

/** What visitors ask for first: the set-up page as it opens, the list of pairs, and the page turned round. */
async function warmUp(edition: Edition): Promise<void> {
  const setup = await planSetup(edition, {});
  await listLanguagePairs(edition);
  await planSetup(edition, { source: setup?.selection.target, target: setup?.selection.source });
}
