import type { Routes } from '../context.js';

export const gameRoutes: Routes = () => {};
