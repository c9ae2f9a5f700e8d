import fastifyStatic from '@fastify/static';
import { packagePath } from '../../package.js';
import type { Routes } from '../context.js';

export const siteRoutes: Routes = (app) => {
  app.register(fastifyStatic, { root: packagePath('assets'), prefix: '/assets/', decorateReply: false });
  app.register(fastifyStatic, {
    root: packagePath('dist', 'client'),
    prefix: '/scripts/',
    decorateReply: false,
  });
};
