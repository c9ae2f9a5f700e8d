import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { isRefusal } from '../../../base/errors.js';
import { describeOwnDeck } from '../../../learners/decks/document.js';
import { listOwnDecks } from '../../../learners/decks/own-decks.js';
import type { TableReading } from '../../../learners/decks/reading.js';
import { exportDeckSheet } from '../../../learners/decks/senses.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import type { App } from '../../context.js';
import { choosePage } from '../../linked-data/paging.js';
import { sendResource } from '../../linked-data/resource.js';
import { withQuery } from '../../pages/links.js';
import type { LearnerContext } from '../context.js';
import { findLearner, requireLearner } from '../identity.js';
import { openDeck, ownDeckJson } from './api.js';
import { keepNotices, takeNotices } from './notices.js';
import { likelyPair, readerLanguage } from './reader.js';
import { type Purpose, sendTable } from './table-view.js';
import { newDeckSchema, titleSchema, toUpload, uploadLimits, wordsSchema } from './uploads.js';
import { ownDeckPage, ownDecksPage, TERMS_A_PAGE } from './views.js';

const linkSchema = z.object({ key: z.string().optional() });
const settingsSchema = z.object({ title: titleSchema.optional(), shared: z.stringbool().optional() });
const reading = { schema: { hide: true, querystring: linkSchema.loose() } };

export function addOwnDeckPages(app: App, context: LearnerContext): void {
  const { database, store, deckEditor: editor, pages, base } = context;
  const goTo = (reply: FastifyReply, id: string): FastifyReply =>
    reply.redirect(pages.root + ownDeckKey(id), 303);

  const preview = (
    reply: FastifyReply,
    { table, notices, translationLanguage }: TableReading,
    purpose: Purpose,
  ): FastifyReply =>
    sendTable(context, reply, {
      table,
      page: 1,
      purpose,
      translationLanguage,
      notices: notices.flatMap(({ shown }) => shown ?? []),
    });

  async function showDecks(
    request: FastifyRequest,
    reply: FastifyReply,
    form: object = {},
  ): Promise<FastifyReply> {
    const learner = await findLearner(context, request);
    const decks = learner ? await listOwnDecks(database, learner.id) : [];
    const [[last], { source, target }] = [decks, likelyPair(context, request)];
    const usual = {
      language: last?.language ?? target,
      translation_language: last?.translationLanguage ?? source,
    };
    const view = ownDecksPage(context, pages.translator(request), decks, { ...usual, ...form });
    return pages.send(reply, 'learners/decks/list', view);
  }

  app.get('/my/decks', { schema: { hide: true } }, (request, reply) => showDecks(request, reply));

  app.post(
    '/my/decks',
    { schema: { hide: true, body: newDeckSchema }, ...uploadLimits(context) },
    async (request, reply) => {
      const { file: _, ...form } = request.body;
      const { title, language, translation_language: translationLanguage = null } = form;
      const learner = await requireLearner(context, request, reply);
      try {
        await editor.checkRoom(learner.id);
        const read = await editor.read({ ...(await toUpload(request.body)), language, translationLanguage });
        if ('table' in read) return preview(reply, read, { mode: 'new', title, language });
        const id = await editor.create(learner.id, { title, language, translationLanguage }, read);
        keepNotices(context, reply, id, read.notices);
        return goTo(reply, id);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        // The form comes back as it was filled in, so that nothing typed is lost.
        return showDecks(request, reply.code(422), {
          ...form,
          problem: pages.translator(request).error(error),
        });
      }
    },
  );

  app.get('/my/decks/:id', reading, async (request, reply) => {
    const deck = await openDeck(context, request, request.query.key);
    const key = deck.isMine ? undefined : request.query.key;
    const path = withQuery(ownDeckKey(deck.id), { key });
    return sendResource(context, request, reply, {
      key: ownDeckKey(deck.id),
      path,
      triples: () => describeOwnDeck(deck),
      json: () => ownDeckJson(deck, base),
      page: (_languages, t) => {
        const paging = choosePage(request.query, deck.termCount, TERMS_A_PAGE);
        return {
          ...ownDeckPage(context, t, deck, { path, key, paging, reader: readerLanguage(context, request) }),
          notices: takeNotices(context, request, reply, deck.id),
          template: 'learners/decks/deck',
        };
      },
    });
  });

  app.get('/my/decks/:id/words.csv', reading, async (request, reply) => {
    const deck = await openDeck(context, request, request.query.key);
    const sheet = await exportDeckSheet(store, deck, readerLanguage(context, request));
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
      const { language, version } = deck;
      const translationLanguage = deck.translationLanguage ?? request.body.translation_language ?? null;
      const read = await editor.read({ ...(await toUpload(request.body)), language, translationLanguage });
      if ('table' in read) return preview(reply, read, { mode: 'add', deck, version });
      await editor.change({ ...deck, missing: read.missing }, { added: read.terms });
      keepNotices(context, reply, deck.id, read.notices);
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
