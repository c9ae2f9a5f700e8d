import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { isRefusal } from '../../../base/errors.js';
import { refusal } from '../../../base/messages/english.js';
import { message } from '../../../base/messages/phrase.js';
import { tableOfTerms, termsOfTable } from '../../../learners/decks/table.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import type { App } from '../../context.js';
import type { LearnerContext } from '../context.js';
import { requireLearner } from '../identity.js';
import { openDeck } from './api.js';
import { readerLanguage } from './reader.js';
import {
  addRows,
  ROWS_A_PAGE,
  readTableForm,
  type TablePage,
  tableFormSchema,
  tableStepSchema,
  takeStep,
} from './table-form.js';
import { type Purpose, sendTable } from './table-view.js';
import { countSchema, languageSchema, titleSchema, uploadLimits } from './uploads.js';

const newSchema = tableFormSchema.extend({
  title: titleSchema,
  language: languageSchema,
  translation_language: languageSchema,
});
const changeSchema = tableFormSchema.extend({
  mode: z.enum(['add', 'edit']),
  version: countSchema,
  translation_language: languageSchema.optional(),
});

/** A form's encodings make a table up to this many times as long as its file. */
const FORM_GROWTH = 4;
const BLANK_ROWS = 2;

/** The table in which a list is checked before it is saved, and in which a deck is edited. */
export function addTablePages(app: App, context: LearnerContext): void {
  const { deckEditor: editor, pages, settings } = context;
  const limits = uploadLimits(context, FORM_GROWTH);

  /** Saves the table, unless another button was pressed. A refusal brings it back as it was filled in. */
  async function answer(
    request: FastifyRequest<{
      Body: z.infer<typeof tableFormSchema>;
      Querystring: z.infer<typeof tableStepSchema>;
    }>,
    reply: FastifyReply,
    about: { purpose: Purpose; translationLanguage: string },
    save: (table: TablePage['table']) => Promise<string>,
  ): Promise<FastifyReply> {
    const { step } = request.query;
    const sent = readTableForm(request.body, settings.deckMaxTerms);
    if (step) return sendTable(context, reply, { ...about, ...takeStep(sent, step, settings.deckMaxTerms) });
    try {
      if (!sent.table.roles.includes('word')) throw refusal('data', 'myDecks.error.noWordColumn');
      return reply.redirect(pages.root + ownDeckKey(await save(sent.table)), 303);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const { purpose } = about;
      const faultyRow = error.details.row as number | undefined;
      return sendTable(context, reply.code(error.kind === 'conflict' ? 409 : 422), {
        ...about,
        // Once told, she may save over the other change.
        purpose: purpose.mode === 'new' ? purpose : { ...purpose, version: purpose.deck.version },
        table: sent.table,
        page: faultyRow ? Math.ceil(faultyRow / ROWS_A_PAGE) : sent.page,
        faultyRow,
        problem:
          error.kind === 'conflict'
            ? message('myDecks.table.conflict')
            : pages.translator(request).error(error),
      });
    }
  }

  app.post(
    '/my/decks/table',
    { schema: { hide: true, body: newSchema, querystring: tableStepSchema }, ...limits },
    async (request, reply) => {
      const { title, language, translation_language: translationLanguage } = request.body;
      const { id } = await requireLearner(context, request, reply);
      return answer(
        request,
        reply,
        { purpose: { mode: 'new', title, language }, translationLanguage },
        (table) =>
          editor.createFromPairs(id, { title, language, translationLanguage, terms: termsOfTable(table) }),
      );
    },
  );

  app.get('/my/decks/:id/table', { schema: { hide: true } }, async (request, reply) => {
    const deck = await openDeck(context, request);
    return sendTable(context, reply, {
      purpose: { mode: 'edit', deck, version: deck.version },
      translationLanguage: deck.translationLanguage ?? readerLanguage(context, request),
      table: addRows(tableOfTerms(deck.terms), BLANK_ROWS, settings.deckMaxTerms),
      page: 1,
    });
  });

  app.post(
    '/my/decks/:id/table',
    { schema: { hide: true, body: changeSchema, querystring: tableStepSchema }, ...limits },
    async (request, reply) => {
      const deck = await openDeck(context, request);
      const { mode, version, translation_language } = request.body;
      const translationLanguage = deck.translationLanguage ?? translation_language ?? deck.language;
      return answer(
        request,
        reply,
        { purpose: { mode, deck, version }, translationLanguage },
        async (table) => {
          const terms = termsOfTable(table);
          await editor.change(deck, {
            translationLanguage,
            ...(mode === 'add' ? { added: terms } : { terms, version }),
          });
          return deck.id;
        },
      );
    },
  );
}
