import { profileSchema, updateProfile } from '../../learners/learner.js';
import type { Routes } from '../context.js';
import { requireLearner } from './identity.js';

export const learnerRoutes: Routes = (app, context) => {
  const tags = ['learners'];
  app.get('/api/v1/users/me', { schema: { summary: 'The learner', tags } }, (request, reply) =>
    requireLearner(context, request, reply),
  );
  app.patch(
    '/api/v1/users/me',
    { schema: { summary: 'Change the learner', tags, body: profileSchema } },
    async (request, reply) => {
      const { id } = await requireLearner(context, request, reply);
      return updateProfile(context.state.database, id, request.body, context.now());
    },
  );
};
