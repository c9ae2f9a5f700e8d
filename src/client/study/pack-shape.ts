import * as z from 'zod/mini';
import { isTimeZone } from '../../learners/days.js';
import type { Flashcard } from '../../learners/reviews/flashcard.js';
import { DEFAULT_SCHEDULING, RETENTION_RANGE, SCHEDULERS } from '../../learners/reviews/schedule.js';

// What a device keeps of a deck. A field that a released version did not store is optional here.

export type Card = Omit<Flashcard, 'ili' | 'mastery' | 'leech'>;

const text = { text: z.string(), language: z.string() };
const nounPhrase = { text: z.string(), article: z.nullable(z.string()), withArticle: z.string() };

export const scheduleSchema = z.object({
  ease: z.number().check(z.gte(1), z.lte(10_000)),
  interval: z.int().check(z.gte(0), z.lte(100_000)),
  repetitions: z.int(),
  reviewedOn: z.nullable(z.iso.date()),
  lapses: z.optional(z.int()),
  memory: z.optional(
    z.object({ stability: z.number().check(z.gte(0.001)), difficulty: z.number().check(z.gte(1)) }),
  ),
});

const cardSchema: z.ZodMiniType<Card> = z.object({
  cardId: z.string(),
  front: z.string(),
  back: z.string(),
  concept: z.string(),
  standsAlone: z.optional(z.boolean()),
  pos: z.nullable(z.string()),
  definition: z.nullable(z.object(text)),
  gloss: z.optional(z.object(text)),
  picture: z.optional(z.string()),
  ipa: z.optional(z.string()),
  reading: z.optional(z.string()),
  noun: z.optional(
    z.object({
      ...nounPhrase,
      genders: z.array(z.string()),
      hidesGender: z.boolean(),
      plurals: z.array(z.object(nounPhrase)),
      isPluralOnly: z.boolean(),
    }),
  ),
  simple: z.nullable(z.object({ ...text, lead: z.string() })),
  example: z.nullable(
    z.object({ ...text, pieces: z.optional(z.array(z.string())), translation: z.nullish(z.object(text)) }),
  ),
  schedule: scheduleSchema,
  dueOn: z.nullable(z.string()),
  suspended: z.optional(z.boolean()),
});

export const packSchema = z.object({
  learnerId: z.string(),
  timeZone: z.string().check(z.refine(isTimeZone)),
  scheduler: z._default(z.enum(SCHEDULERS), DEFAULT_SCHEDULING.scheduler),
  targetRetention: z._default(
    z.number().check(z.gte(RETENTION_RANGE.least), z.lte(RETENTION_RANGE.most)),
    DEFAULT_SCHEDULING.targetRetention,
  ),
  title: z.string(),
  titles: z.optional(z.record(z.string(), z.string())),
  source_language: z.string(),
  target_language: z.string(),
  cards: z.array(cardSchema),
  /** By the device's clock. The pack counts every change that was made here before it. */
  syncedAt: z.number(),
});

export type Pack = z.infer<typeof packSchema>;
