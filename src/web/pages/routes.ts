import type { Routes } from '../context.js';
import { assetRoutes } from './assets.js';

export const siteRoutes: Routes = (app, context) => {
  assetRoutes(app, context);
};
