import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { message } from '../../base/messages/phrase.js';
import { erasePlayer, eraseReport } from '../../classes/reports/erasure.js';
import { makeMissedDeck } from '../../classes/reports/missed-deck.js';
import { findReport, listReports } from '../../classes/reports/reading.js';
import type { Report } from '../../classes/reports/report.js';
import { SHEETS, writeSheet } from '../../classes/reports/sheets.js';
import type { App, WebContext } from '../context.js';
import { findLearner } from '../learners/identity.js';
import { withQuery } from '../pages/links.js';
import { asSheet, reportPath } from './links.js';
import { sendClassPage } from './page.js';
import { reportView, summaryView } from './report-view.js';

const PAGE_SIZE = 50;
/** Without it, Excel reads the file in the computer's old code page. */
const BYTE_ORDER_MARK = '\uFEFF';

const hidden = { hide: true, params: z.object({ id: z.string() }) };
const pageSchema = z.object({ page: z.coerce.number().int().min(1).max(10_000).catch(1) });
const sheetSchema = z.object({ by: z.enum(SHEETS).default('pupil') });
const deckFormSchema = z
  .object({ question: z.union([z.string(), z.array(z.string()).max(100)]).optional() })
  .nullish();
const playerFormSchema = z.object({ playerId: z.string().max(100) });

export function addReportPages(app: App, context: WebContext): void {
  const { pages } = context;
  const find = async (request: FastifyRequest<{ Params: { id: string } }>): Promise<Report> =>
    findReport(context, (await findLearner(context, request))?.id, { id: request.params.id });

  app.get('/reports', { schema: { hide: true, querystring: pageSchema } }, async (request, reply) => {
    const { page } = request.query;
    const learner = await findLearner(context, request);
    const found = await listReports(context, learner?.id ?? '', {
      limit: PAGE_SIZE + 1,
      offset: (page - 1) * PAGE_SIZE,
    });
    const t = pages.translator(request);
    return sendClassPage(pages, reply, 'classes/reports', {
      title: message('report.list.title'),
      styles: ['reports'],
      reports: found.slice(0, PAGE_SIZE).map((report) => summaryView(context, t, report, learner?.timeZone)),
      newer: page > 1 && withQuery('/reports', { page: page - 1 }),
      older: found.length > PAGE_SIZE && withQuery('/reports', { page: page + 1 }),
      reportDays: context.settings.reportDays,
    });
  });

  app.get('/reports/:id', { schema: hidden }, async (request, reply) => {
    const learner = await findLearner(context, request);
    const report = await findReport(context, learner?.id, { id: request.params.id });
    return sendClassPage(pages, reply, 'classes/report', {
      ...reportView(context, pages.translator(request), report, learner?.timeZone),
      width: 'wide',
      styles: ['reports'],
      scripts: ['classes'],
      scriptMessages: ['script.share.'],
    });
  });

  app.get(
    '/reports/:id/sheet',
    { schema: { ...hidden, querystring: sheetSchema } },
    async (request, reply) => {
      const report = await find(request);
      const t = pages.translator(request);
      // Where a comma marks decimals, spreadsheets expect semicolons between cells.
      const delimiter = t.number(0.5).includes(',') ? ';' : ',';
      const { by } = request.query;
      return asSheet(reply, report, by).send(BYTE_ORDER_MARK + writeSheet(report, by, t, delimiter));
    },
  );

  app.post('/reports/:id/deck', { schema: { ...hidden, body: deckFormSchema } }, async (request, reply) => {
    const chosen = [request.body?.question ?? []].flat();
    const id = await makeMissedDeck(context, await find(request), pages.translator(request), chosen);
    return reply.redirect(`${pages.root}/my/decks/${id}`, 303);
  });

  app.post(
    '/reports/:id/remove',
    { schema: { ...hidden, body: playerFormSchema } },
    async (request, reply) => {
      const report = await find(request);
      await erasePlayer(context, report, request.body.playerId);
      return reply.redirect(`${pages.root}${reportPath(report)}#pupils`, 303);
    },
  );

  app.post('/reports/:id/delete', { schema: hidden }, async (request, reply) => {
    await eraseReport(context, await find(request));
    return reply.redirect(`${pages.root}/reports`, 303);
  });
}
