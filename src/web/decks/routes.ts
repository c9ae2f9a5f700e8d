import type { Routes } from '../context.js';

export const deckRoutes: Routes = () => {};
