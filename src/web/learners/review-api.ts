import { z } from 'zod';
import { LemongroveError } from '../../base/errors.js';
import { english } from '../../base/messages/english.js';
import { describeSchedule } from '../../learners/account/personal-data.js';
import { dayAt } from '../../learners/days.js';
import type { CardRow } from '../../learners/reviews/cards.js';
import { flashcardSchema } from '../../learners/reviews/flashcard.js';
import { readPack, readQueue } from '../../learners/reviews/queue.js';
import { type Review, recordReviews } from '../../learners/reviews/reviews.js';
import type { App } from '../context.js';
import { problemSchema } from '../http/problems.js';
import { optional } from '../lexicon-api/parameters.js';
import { type LearnerContext, toStudy } from './context.js';
import { requireLearner } from './identity.js';
import { packSchema, reviewSchema, scheduleSchema, studyQuerySchema } from './schemas.js';
import { titleOf } from './views/cards.js';

const tags = ['reviews'];
const failures = { 400: problemSchema, 404: problemSchema, 422: problemSchema };

/** How far a client's clock may run ahead before its time is taken for a mistake. */
const CLOCK_TOLERANCE_MS = 5 * 60 * 1000;

const queue = {
  tags,
  summary: 'The cards to study now: three that are due, then a new one',
  querystring: studyQuerySchema.extend({
    limit: optional(z.coerce.number().int().min(1).max(1000).describe('The most to give; 20 by default')),
  }),
  response: { 200: z.object({ cards: z.array(flashcardSchema) }), ...failures },
};
const pack = {
  tags,
  summary: 'Cards with their schedules, due or not, for studying offline',
  querystring: studyQuerySchema,
  response: { 200: packSchema, ...failures },
};
const review = {
  tags,
  summary: 'Rate a card',
  body: reviewSchema,
  response: {
    200: scheduleSchema,
    400: problemSchema,
    403: problemSchema,
    404: problemSchema,
    409: problemSchema,
  },
};
const batch = {
  tags,
  summary: 'Send reviews that waited on a device. Each is counted or refused by itself',
  body: z.object({ reviews: z.array(reviewSchema).min(1).max(200) }),
  response: {
    200: z.object({
      results: z.array(
        z.object({ reviewId: z.string(), schedule: scheduleSchema.optional(), error: z.string().optional() }),
      ),
    }),
    400: problemSchema,
    403: problemSchema,
  },
};

export function addReviewApi(app: App, context: LearnerContext): void {
  const { now } = context;

  app.get('/api/v1/reviews/queue', { schema: queue }, async (request, reply) => {
    const { id, timeZone } = await requireLearner(context, request, reply);
    const study = await toStudy(context, id, request.query);
    return { cards: await readQueue(study, dayAt(now(), timeZone), request.query.limit ?? 20) };
  });

  app.get('/api/v1/reviews/pack', { schema: pack }, async (request, reply) => {
    const { id, timeZone, scheduler, targetRetention } = await requireLearner(context, request, reply);
    const study = await toStudy(context, id, request.query);
    const { source, target } = study.pair;
    const cards = await readPack(study);
    return {
      learnerId: id,
      timeZone,
      scheduler,
      targetRetention,
      title: english().phrase(titleOf(study)),
      titles: Object.fromEntries(
        context.pages.languages.translators.map((t) => [t.locale, t.phrase(titleOf(study))]),
      ),
      source_language: source,
      target_language: target,
      cards,
    };
  });

  app.post('/api/v1/reviews', { schema: review }, async (request, reply) => {
    if ((request.body.reviewedAt ?? 0) > now() + CLOCK_TOLERANCE_MS) {
      const message = 'reviewedAt is in the future.';
      throw new LemongroveError('usage', message, { errors: [{ field: 'reviewedAt', message }] });
    }
    const { id, timeZone } = await requireLearner(context, request, reply);
    return describeSchedule(await recordReview(context, id, request.body), timeZone);
  });

  app.post('/api/v1/reviews/batch', { schema: batch }, async (request, reply) => {
    const { id, timeZone } = await requireLearner(context, request, reply);
    const { reviews } = request.body;
    const outcomes = await recordReviews(context, id, reviews, now());
    const results = outcomes.map((outcome, index) => ({
      reviewId: (reviews[index] as Review).reviewId,
      ...(outcome instanceof Error
        ? { error: outcome.message }
        : { schedule: describeSchedule(outcome, timeZone) }),
    }));
    return { results };
  });
}

export async function recordReview(
  context: LearnerContext,
  learnerId: string,
  one: Review,
): Promise<CardRow> {
  const [outcome] = await recordReviews(context, learnerId, [one], context.now());
  if (outcome instanceof Error) throw outcome;
  return outcome as CardRow;
}
