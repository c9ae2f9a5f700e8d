import { z } from 'zod';
import { message } from '../../base/messages/phrase.js';
import { VISITOR } from '../../learners/account/learner.js';
import { type Day, dayAt, daysBetween } from '../../learners/days.js';
import type { LanguagePair } from '../../learners/reviews/card-id.js';
import { CARD_MARKS, findCardIds } from '../../learners/reviews/card-list.js';
import { facesOf } from '../../learners/reviews/faces.js';
import type { Flashcard } from '../../learners/reviews/flashcard.js';
import { toFlashcards } from '../../learners/reviews/queue.js';
import { recordSuspension } from '../../learners/reviews/suspension.js';
import type { App } from '../context.js';
import { choosePage, itemsOnPage, pagerView } from '../linked-data/paging.js';
import { withQuery } from '../pages/links.js';
import { type LearnerContext, toStudy } from './context.js';
import { findLearner, requireLearner } from './identity.js';
import { cardListSchema, suspensionSchema } from './schemas.js';
import { pairPath } from './views/cards.js';
import { frame } from './views/frame.js';
import { pairName } from './views/study.js';

const PATH = '/study/my-cards';
const CARDS_A_PAGE = 50;

const querystring = cardListSchema.extend({ page: z.coerce.number().int().min(1).optional() });
const body = suspensionSchema.pick({ cardId: true }).extend({
  suspended: z.stringbool(),
  place: z.coerce.number().int().min(0).optional(),
});

/** All of a learner's cards in one pair of languages, where any of them can be suspended and resumed. */
export function addCardListPages(app: App, context: LearnerContext): void {
  const { pages, now } = context;

  app.get(PATH, { schema: { hide: true, querystring } }, async (request, reply) => {
    const { only, q, page = 1 } = request.query;
    const learner = (await findLearner(context, request)) ?? VISITOR;
    const study = await toStudy(context, learner.id, request.query);
    const { pair } = study;
    const found = await findCardIds(study, request.query);
    // Resuming the last card of the last page takes that page away.
    const last = Math.max(1, Math.ceil(found.length / CARDS_A_PAGE));
    const paging = choosePage({ page: String(Math.min(page, last)) }, found.length, CARDS_A_PAGE);
    const cards = await toFlashcards(study, itemsOnPage(found, paging));
    const path = pairPath(PATH, pair, { only, q });
    const today = dayAt(now(), learner.timeZone);
    const view = {
      title: message('study.list.title'),
      pair: { ...pair, name: pairName(pair) },
      only,
      q,
      total: found.length,
      filters: [undefined, ...CARD_MARKS].map((mark) => ({
        label: message(`study.list.only.${mark ?? 'all'}`),
        path: pairPath(PATH, pair, { only: mark, q }),
        isCurrent: mark === only,
      })),
      isLeeches: only === 'leech',
      formPath: withQuery(path, { page: paging.page }),
      cards: cards.map((card, place) => ({ ...cardRow(card, pair, today), place })),
      pager: pagerView(path, paging),
    };
    return pages.send(reply, 'learners/card-list', frame('study', view));
  });

  app.post(PATH, { schema: { hide: true, querystring, body } }, async (request, reply) => {
    const { id } = await requireLearner(context, request, reply);
    await recordSuspension(context, id, request.body, now());
    const { place = 0 } = request.body;
    return reply.redirect(`${pages.root}${withQuery(PATH, request.query)}#card-${place}`, 303);
  });
}

function cardRow(card: Flashcard, pair: LanguagePair, today: Day): object {
  const { word, answer } = facesOf(card, pair, { simple: false, reversed: pair.source !== pair.target });
  const { cardId, suspended = false, leech = false, dueOn } = card;
  const days = dueOn === null || dueOn <= today ? 0 : daysBetween(today, dueOn);
  return { cardId, word, meaning: answer, suspended, leech, days };
}
