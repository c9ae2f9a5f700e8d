import { listProviders } from '../../learners/account/sign-in/providers.js';
import type { App, Routes } from '../context.js';
import { addAccountPages } from './account-pages.js';
import { addCardApi } from './card-api.js';
import { addCardListPages } from './card-list-pages.js';
import { addOwnDeckApi } from './decks/api.js';
import { addOwnDeckPages } from './decks/pages.js';
import { addTablePages } from './decks/table-pages.js';
import { addTermPages } from './decks/term-pages.js';
import { addMultipartParser } from './decks/uploads.js';
import { offlineRoutes } from './offline.js';
import { addReviewApi } from './review-api.js';
import { storeInterfaceLanguage } from './settings.js';
import { addSignIn } from './sign-in.js';
import { addStudyPages } from './study-pages.js';
import { addUserApi } from './user-api.js';

const personalRoutes: Routes = async (app, web) => {
  const { state, settings } = web;
  const context = { ...web, database: state.database, providers: listProviders(settings) };

  app.addHook('onSend', (_request, reply, payload, done) => {
    // A shared deck's address is a secret, so it must reach no cache, search engine or other site.
    reply.headers({
      'cache-control': 'no-store',
      'referrer-policy': 'same-origin',
      'x-robots-tag': 'noindex',
    });
    done(null, payload);
  });
  storeInterfaceLanguage(context);
  addMultipartParser(app);
  addUserApi(app, context);
  addReviewApi(app, context);
  addCardApi(app, context);
  addOwnDeckApi(app, context);
  addStudyPages(app, context);
  addCardListPages(app, context);
  addOwnDeckPages(app, context);
  addTermPages(app, context);
  addTablePages(app, context);
  addAccountPages(app, context);
  await addSignIn(app, context);
};

export const learnerRoutes: Routes = (app, context) => {
  for (const routes of [offlineRoutes, personalRoutes])
    app.register(async (scope: App) => routes(scope, context));
};
