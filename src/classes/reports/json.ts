import { z } from 'zod';
import { english } from '../../base/messages/english.js';
import { toIri } from '../../rdf/keys.js';
import { namePlayers } from '../names.js';
import type { Report, ReportHeading } from './report.js';
import { tallyQuestions } from './tally.js';

const instant = z.iso.datetime();

export const headingSchema = z.object({
  id: z.string(),
  type: z.enum(['room', 'assignment']),
  code: z.string().nullable().describe('A room’s'),
  url: z.string().nullable().describe('An assignment’s page, for pupils'),
  title: z.string().nullable(),
  settings: z.record(z.string(), z.union([z.string(), z.number()]).optional()),
  createdAt: instant,
  due: instant.nullable(),
  keptUntil: instant.describe('When the report is erased'),
});

export const reportSchema = headingSchema.extend({
  players: z
    .array(
      z.object({
        playerId: z.string(),
        name: z.string(),
        score: z.int(),
        answers: z.array(
          z.object({
            questionId: z.string(),
            text: z.string().nullable().describe('What was chosen or typed. Null if the time ran out'),
            correct: z.boolean(),
          }),
        ),
      }),
    )
    .describe('Best first'),
  questions: z.array(
    z.object({
      questionId: z.string(),
      kind: z.string(),
      prompt: z.string(),
      answer: z.string(),
      concept: z.string(),
      right: z.int(),
      wrong: z.int(),
      unanswered: z.int().describe('How many let the time run out'),
      commonestWrong: z.object({ text: z.string(), count: z.int() }).nullable(),
    }),
  ),
});

const iso = (time: number): string => new Date(time).toISOString();

export function assignmentPath({ id }: { id: string }): string {
  return `/assignments/${id}`;
}

export function describeHeading(report: ReportHeading, base: string): z.infer<typeof headingSchema> {
  const { id, code, title, settings, createdAt, due, keptUntil } = report;
  return {
    id,
    type: due ? 'assignment' : 'room',
    code,
    url: due && base + assignmentPath(report),
    title,
    settings,
    createdAt: iso(createdAt),
    due: due && iso(due.at),
    keptUntil: iso(keptUntil),
  };
}

/** For the API, and for its maker's data export. */
export function describeReport(report: Report, base: string): z.infer<typeof reportSchema> {
  return {
    ...describeHeading(report, base),
    players: namePlayers(report.players).map(({ id, label, score, answers }) => ({
      playerId: id,
      name: english().phrase(label),
      score,
      answers: answers.map(({ place, text, isRight }) => ({
        questionId: report.questions[place]?.id as string,
        text,
        correct: isRight,
      })),
    })),
    questions: tallyQuestions(report).map(({ question: { id, kind, concept }, place: _, ...tally }) => ({
      questionId: id,
      kind,
      concept: toIri(concept, base),
      ...tally,
    })),
  };
}
