import { keepErasing } from '../../classes/reports/erasure.js';
import { SoloGames } from '../../quiz/solo.js';
import type { Routes } from '../context.js';
import { addAssignmentApi } from './assignment-api.js';
import { addAssignmentPages } from './assignment-pages.js';
import { addReportApi } from './report-api.js';
import { addReportPages } from './report-pages.js';

/** Assignments, and the reports of assignments and rooms. */
export const classRoutes: Routes = (app, web) => {
  const context = { ...web, games: new SoloGames(web.state, web.now, web.settings.sessionTtl) };
  app.addHook('onRequest', (_request, reply, done) => {
    // A report names pupils, and an assignment's address is all that it takes to play it.
    reply.headers({
      'cache-control': 'no-store',
      'referrer-policy': 'same-origin',
      'x-robots-tag': 'noindex',
    });
    done();
  });
  addAssignmentApi(app, context);
  addAssignmentPages(app, context);
  addReportApi(app, context);
  addReportPages(app, context);
  app.addHook(
    'preClose',
    keepErasing(context, (error) => app.log.warn({ err: error }, 'expired reports were not erased')),
  );
};
