import type { Routes } from '../context.js';
import { addDeckApi } from './api.js';
import { addDeckPages } from './pages.js';

export const deckRoutes: Routes = (app, context) => {
  addDeckApi(app, context);
  addDeckPages(app, context);
};
