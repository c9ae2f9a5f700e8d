import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { english } from '../../base/messages/english.js';
import { erasePlayer, eraseReport } from '../../classes/reports/erasure.js';
import { describeHeading, describeReport, headingSchema, reportSchema } from '../../classes/reports/json.js';
import { makeMissedDeck } from '../../classes/reports/missed-deck.js';
import { findReport, listReports } from '../../classes/reports/reading.js';
import type { Report } from '../../classes/reports/report.js';
import { SHEETS, writeSheet } from '../../classes/reports/sheets.js';
import { readCode } from '../../classes/rooms/codes.js';
import type { App, WebContext } from '../context.js';
import { problemSchema } from '../http/problems.js';
import { findLearner } from '../learners/identity.js';
import { codeSchema } from '../rooms/schemas.js';
import { asSheet } from './links.js';

const REPORTS = '/api/v1/reports';
const tags = ['reports'];
const params = z.object({ id: z.string() });

const formatSchema = z.object({
  format: z.enum(['json', 'csv']).default('json'),
  by: z.enum(SHEETS).default('pupil').describe('What the CSV has one row for'),
});
const read = {
  tags,
  description: 'For its maker alone. Anyone else is told that there is none.',
  produces: ['application/json', 'text/csv'],
  querystring: formatSchema,
  response: { 200: z.union([reportSchema, z.string()]), 404: problemSchema },
};
const summarySchema = headingSchema.extend({
  playerCount: z.int(),
  accuracy: z.number().nullable().describe('The share of all answers that were right'),
});
const list = {
  tags,
  summary: 'The caller’s reports and assignments, the newest first',
  querystring: z.object({
    limit: z.coerce.number().int().min(1).max(500).default(100),
    offset: z.coerce.number().int().min(0).max(1_000_000).default(0),
  }),
  response: { 200: z.object({ reports: z.array(summarySchema) }) },
};
const erased = { 204: z.undefined().describe('Erased'), 404: problemSchema };
const erase = { tags, params, summary: 'Erase a report, and with it an assignment', response: erased };
const erasePupil = {
  tags,
  params: params.extend({ playerId: z.string() }),
  summary: 'Erase one player’s name and answers from a report',
  response: erased,
};
const makeDeck = {
  tags,
  params,
  summary: 'Make an own deck of the words that were missed, the hardest first',
  body: z
    .object({
      questionIds: z.array(z.string()).max(100).optional().describe('By default all that anyone missed'),
    })
    .nullish(),
  response: { 200: z.object({ id: z.string() }), 404: problemSchema, 422: problemSchema },
};

export function addReportApi(app: App, context: WebContext): void {
  const { base } = context;
  const find = async (request: FastifyRequest, wanted: { id: string } | { code: string }): Promise<Report> =>
    findReport(context, (await findLearner(context, request))?.id, wanted);

  function present(
    reply: FastifyReply,
    report: Report,
    { format, by }: z.infer<typeof formatSchema>,
  ): z.infer<typeof reportSchema> | string {
    if (format === 'json') return describeReport(report, base);
    asSheet(reply, report, by);
    return writeSheet(report, by, english());
  }

  app.get(
    '/api/v1/rooms/:code/report',
    { schema: { ...read, params: codeSchema, summary: 'The report of a room’s latest game' } },
    async (request, reply) =>
      present(reply, await find(request, { code: readCode(request.params.code) ?? '' }), request.query),
  );
  const summaries = {
    '/api/v1/assignments/:id/report': 'An assignment’s report',
    [`${REPORTS}/:id`]: 'Any report',
  };
  for (const [url, summary] of Object.entries(summaries))
    app.get(url, { schema: { ...read, params, summary } }, async (request, reply) =>
      present(reply, await find(request, request.params), request.query),
    );

  app.get(REPORTS, { schema: list }, async (request) => {
    const reports = await listReports(
      context,
      (await findLearner(context, request))?.id ?? '',
      request.query,
    );
    return {
      reports: reports.map(({ playerCount, accuracy, ...report }) => ({
        ...describeHeading(report, base),
        playerCount,
        accuracy,
      })),
    };
  });

  app.delete(`${REPORTS}/:id`, { schema: erase }, async (request, reply) => {
    await eraseReport(context, await find(request, request.params));
    return reply.code(204).send(undefined);
  });

  app.delete(`${REPORTS}/:id/players/:playerId`, { schema: erasePupil }, async (request, reply) => {
    const { id, playerId } = request.params;
    await erasePlayer(context, await find(request, { id }), playerId);
    return reply.code(204).send(undefined);
  });

  app.post(`${REPORTS}/:id/deck`, { schema: makeDeck }, async (request) => ({
    id: await makeMissedDeck(
      context,
      await find(request, request.params),
      english(),
      request.body?.questionIds,
    ),
  }));
}
