import { z } from 'zod';
import { describeSchedule } from '../../learners/account/personal-data.js';
import { findCardIds } from '../../learners/reviews/card-list.js';
import { flashcardSchema } from '../../learners/reviews/flashcard.js';
import { toFlashcards } from '../../learners/reviews/queue.js';
import { recordSuspension } from '../../learners/reviews/suspension.js';
import type { App } from '../context.js';
import { problemSchema } from '../http/problems.js';
import { optional } from '../lexicon-api/parameters.js';
import { type LearnerContext, toStudy } from './context.js';
import { requireLearner } from './identity.js';
import { cardListSchema, scheduleSchema, suspensionSchema } from './schemas.js';

const tags = ['reviews'];

const list = {
  tags,
  summary: 'The cards that the learner has met, in the order of their words',
  querystring: cardListSchema.extend({
    limit: optional(z.coerce.number().int().min(1).max(1000).describe('The most to give; 100 by default')),
    offset: optional(z.coerce.number().int().min(0)),
  }),
  response: {
    200: z.object({ total: z.int(), cards: z.array(flashcardSchema) }),
    400: problemSchema,
    404: problemSchema,
    422: problemSchema,
  },
};
const suspend = {
  tags,
  summary: 'Suspend a card, or resume it',
  body: suspensionSchema,
  response: { 200: scheduleSchema, 400: problemSchema, 403: problemSchema, 404: problemSchema },
};

export function addCardApi(app: App, context: LearnerContext): void {
  app.get('/api/v1/reviews/cards', { schema: list }, async (request, reply) => {
    const { limit = 100, offset = 0 } = request.query;
    const { id } = await requireLearner(context, request, reply);
    const study = await toStudy(context, id, request.query);
    const found = await findCardIds(study, request.query);
    return { total: found.length, cards: await toFlashcards(study, found.slice(offset, offset + limit)) };
  });

  app.post('/api/v1/reviews/suspensions', { schema: suspend }, async (request, reply) => {
    const { id, timeZone } = await requireLearner(context, request, reply);
    return describeSchedule(await recordSuspension(context, id, request.body, context.now()), timeZone);
  });
}
