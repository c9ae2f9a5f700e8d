import { Wordnet } from '../../wordnet/wordnet.js';
import type { Routes } from '../context.js';
import { addApiPage } from './api-page.js';
import { addJsonApiRoutes } from './json-api/routes.js';
import { addSynsetRoutes } from './synset-routes.js';
import { addWordRoutes } from './word-routes.js';

export const lexiconApiRoutes: Routes = (app, context) => {
  const wordnet = new Wordnet(context.store, { base: context.base });
  addWordRoutes(app, context, wordnet);
  addSynsetRoutes(app, context, wordnet);
  addJsonApiRoutes(app, context, wordnet);
  addApiPage(app, context);
};
