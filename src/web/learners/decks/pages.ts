import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { isRefusal } from '../../../base/errors.js';
import { describeOwnDeck } from '../../../learners/decks/document.js';
import { listOwnDecks } from '../../../learners/decks/own-decks.js';
import { exportDeckSheet } from '../../../learners/decks/senses.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import type { App } from '../../context.js';
import { choosePage } from '../../linked-data/paging.js';
import { sendResource } from '../../linked-data/resource.js';
import { withQuery } from '../../pages/links.js';
import { type LearnerContext, listStudyLanguages } from '../context.js';
import { findLearner, requireLearner } from '../identity.js';
import { choosePair, readerLanguage } from '../languages.js';
import { frame } from '../views/frame.js';
import { openDeck, ownDeckJson } from './api.js';
import { keepNotices, takeNotices } from './notices.js';
import { newDeckSchema, titleSchema, toUpload, uploadLimits, wordsSchema } from './uploads.js';
import { ownDeckPage, ownDecksPage, TERMS_A_PAGE } from './views.js';

const linkSchema = z.object({ key: z.string().optional() });
const settingsSchema = z.object({ title: titleSchema.optional(), shared: z.stringbool().optional() });
const reading = { schema: { hide: true, querystring: linkSchema.loose() } };

export function addOwnDeckPages(app: App, context: LearnerContext): void {
  const { database, store, deckEditor: editor, pages, base } = context;
  const goTo = (reply: FastifyReply, id: string): FastifyReply =>
    reply.redirect(pages.root + ownDeckKey(id), 303);

  async function showDecks(
    request: FastifyRequest,
    reply: FastifyReply,
    form: object = {},
  ): Promise<FastifyReply> {
    const learner = await findLearner(context, request);
    const decks = learner ? await listOwnDecks(database, learner.id) : [];
    const language = decks[0]?.language ?? (await choosePair(context, request))?.target;
    const view = ownDecksPage(decks, listStudyLanguages(context), context.settings, { language, ...form });
    return pages.send(reply, 'learners/decks/list', frame('decks', view));
  }

  app.get('/my/decks', { schema: { hide: true } }, (request, reply) => showDecks(request, reply));

  app.post(
    '/my/decks',
    { schema: { hide: true, body: newDeckSchema }, ...uploadLimits(context) },
    async (request, reply) => {
      const { title, language, text, columns } = request.body;
      const learner = await requireLearner(context, request, reply);
      try {
        await editor.checkRoom(learner.id);
        const reading = await editor.read({ ...(await toUpload(request.body)), language });
        const id = await editor.create(learner.id, { title, language, translationLanguage: null }, reading);
        keepNotices(context, reply, id, reading.warnings);
        return goTo(reply, id);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        // The form comes back as it was filled in, so that nothing typed is lost.
        return showDecks(request, reply.code(422), {
          title,
          language,
          text,
          columns,
          problem: error.message,
        });
      }
    },
  );

  app.get('/my/decks/:id', reading, async (request, reply) => {
    const deck = await openDeck(context, request, request.query.key);
    const key = deck.isMine ? undefined : request.query.key;
    const path = withQuery(ownDeckKey(deck.id), { key });
    const reader = await readerLanguage(context, request);
    return sendResource(context, request, reply, {
      key: ownDeckKey(deck.id),
      path,
      triples: () => describeOwnDeck(deck),
      json: () => ownDeckJson(deck, base),
      page: () => {
        const paging = choosePage(request.query, deck.termCount, TERMS_A_PAGE);
        return {
          ...frame('decks', ownDeckPage(context, deck, { path, key, paging, reader })),
          notices: takeNotices(context, request, reply, deck.id),
          template: 'learners/decks/deck',
        };
      },
    });
  });

  app.get('/my/decks/:id/words.csv', reading, async (request, reply) => {
    const deck = await openDeck(context, request, request.query.key);
    const sheet = await exportDeckSheet(store, deck, await readerLanguage(context, request));
    return reply.type('text/csv; charset=utf-8').header('content-disposition', 'attachment').send(sheet);
  });

  app.post('/my/decks/:id', { schema: { hide: true, body: settingsSchema } }, async (request, reply) => {
    const deck = await openDeck(context, request);
    await editor.change(deck, request.body);
    return goTo(reply, deck.id);
  });

  app.post(
    '/my/decks/:id/words',
    { schema: { hide: true, body: wordsSchema }, ...uploadLimits(context) },
    async (request, reply) => {
      const deck = await openDeck(context, request);
      const { language, translationLanguage } = deck;
      const reading = await editor.read({ ...(await toUpload(request.body)), language, translationLanguage });
      await editor.extend(deck, reading);
      keepNotices(context, reply, deck.id, reading.warnings);
      return goTo(reply, deck.id);
    },
  );

  app.post('/my/decks/:id/copy', { schema: { hide: true, body: linkSchema } }, async (request, reply) => {
    const deck = await openDeck(context, request, request.body.key);
    const learner = await requireLearner(context, request, reply);
    return goTo(reply, await editor.copy(learner.id, deck));
  });

  app.post('/my/decks/:id/delete', { schema: { hide: true } }, async (request, reply) => {
    await editor.remove(await openDeck(context, request));
    return reply.redirect(`${pages.root}/my/decks`, 303);
  });
}
