import type { Routes } from '../context.js';

export const lexiconApiRoutes: Routes = () => {};
