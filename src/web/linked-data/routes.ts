import type { Routes } from '../context.js';

export const linkedDataRoutes: Routes = () => {};
