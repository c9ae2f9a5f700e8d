import type { Routes } from '../context.js';

export const sparqlRoutes: Routes = () => {};
