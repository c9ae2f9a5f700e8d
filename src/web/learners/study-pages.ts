import { z } from 'zod';
import { message } from '../../base/messages/phrase.js';
import { VISITOR } from '../../learners/account/learner.js';
import { dayAt } from '../../learners/days.js';
import { readDeckProgress } from '../../learners/progress/deck-progress.js';
import { readStats } from '../../learners/progress/stats.js';
import { hasCardsIn } from '../../learners/reviews/cards.js';
import { countDue, readQueue } from '../../learners/reviews/queue.js';
import { recordSuspension } from '../../learners/reviews/suspension.js';
import type { App } from '../context.js';
import { rememberPair } from '../languages/pair.js';
import { findStudyDeck, type LearnerContext, toStudy } from './context.js';
import { findLearner, requireLearner } from './identity.js';
import { choosePair, listLanguagesOf } from './languages.js';
import { recordReview } from './review-api.js';
import { reviewSchema, studyQuerySchema } from './schemas.js';
import { cardsPage, cardsPath } from './views/cards.js';
import { frame } from './views/frame.js';
import { progressPage } from './views/progress.js';
import { studyPage } from './views/study.js';

const ratingSchema = reviewSchema
  .omit({ reviewedAt: true })
  .extend({ quality: z.coerce.number().pipe(reviewSchema.shape.quality) });
const suspendingSchema = reviewSchema.pick({ cardId: true, front: true });

/** Looking at these pages makes no learner, so crawlers leave nothing behind. */
export function addStudyPages(app: App, context: LearnerContext): void {
  const { database, pages, now } = context;

  app.get(
    '/study',
    { schema: { hide: true, querystring: studyQuerySchema.partial() } },
    async (request, reply) => {
      const { source_language: source, target_language: target, deck: deckId } = request.query;
      const learner = (await findLearner(context, request)) ?? VISITOR;
      const wanted = deckId === undefined ? undefined : await findStudyDeck(context, learner.id, deckId);
      const today = dayAt(now(), learner.timeZone);
      const languages = await listLanguagesOf(context, learner.id);
      const duePairs = (await countDue(database, learner.id, today)).filter((pair) =>
        [pair.source, pair.target].every((tag) => languages.includes(tag)),
      );
      const pair = await choosePair(context, request, { source, target, deck: wanted, due: duePairs });
      if (!pair)
        return pages.send(
          reply,
          'learners/study',
          frame('study', { title: message('layout.section.study') }),
        );
      if (source && target) rememberPair(context, reply, pair);
      const decks = await readDeckProgress(context, learner.id, pair, today);
      const hasCards = await hasCardsIn(database, learner.id, pair);
      const view = studyPage({ pair, wanted, languages, duePairs, decks, hasCards });
      return pages.send(reply, 'learners/study', frame('study', view));
    },
  );

  app.get(
    '/study/cards',
    { schema: { hide: true, querystring: studyQuerySchema } },
    async (request, reply) => {
      const learner = (await findLearner(context, request)) ?? VISITOR;
      const study = await toStudy(context, learner.id, request.query);
      const [card] = await readQueue(study, dayAt(now(), learner.timeZone), 1);
      if (learner !== VISITOR) rememberPair(context, reply, study.pair);
      return pages.send(reply, 'learners/cards', cardsPage({ study, card }));
    },
  );

  // Without a script, each card is a page and each rating a form.
  app.post(
    '/study/cards',
    { schema: { hide: true, querystring: studyQuerySchema, body: ratingSchema } },
    async (request, reply) => {
      const learner = await requireLearner(context, request, reply);
      const { pair, deck } = await toStudy(context, learner.id, request.query);
      await recordReview(context, learner.id, request.body);
      return reply.redirect(pages.root + cardsPath(pair, deck?.id), 303);
    },
  );

  app.post(
    '/study/suspend',
    { schema: { hide: true, querystring: studyQuerySchema, body: suspendingSchema } },
    async (request, reply) => {
      const learner = await requireLearner(context, request, reply);
      const { pair, deck } = await toStudy(context, learner.id, request.query);
      await recordSuspension(context, learner.id, { ...request.body, suspended: true }, now());
      return reply.redirect(pages.root + cardsPath(pair, deck?.id), 303);
    },
  );

  app.get('/progress', { schema: { hide: true } }, async (request, reply) => {
    const learner = await findLearner(context, request);
    const view = progressPage(pages.translator(request), await readStats(context, learner ?? VISITOR, now()));
    return pages.send(
      reply,
      'learners/progress',
      frame('progress', { ...view, lacksZone: learner?.hasTimeZone === false }),
    );
  });
}
