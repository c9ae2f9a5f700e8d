import { z } from 'zod';
import { LONGEST_CARD_ID } from '../../learners/reviews/card-id.js';
import { CARD_MARKS } from '../../learners/reviews/card-list.js';
import { flashcardSchema, markFields, memorySchema } from '../../learners/reviews/flashcard.js';
import { MASTERIES, QUALITIES, SCHEDULERS } from '../../learners/reviews/schedule.js';
import { gameSettingsSchema } from '../../quiz/settings.js';
import { optional } from '../lexicon-api/parameters.js';

export const studyQuerySchema = gameSettingsSchema
  .pick({ source_language: true, target_language: true })
  .extend({
    deck: optional(z.string().max(200).describe('A public deck, or one of the learner’s own')),
  });

export type StudyQuery = z.infer<typeof studyQuerySchema>;

const instantSchema = z.union([z.iso.datetime({ offset: true }).transform(Date.parse), z.int().min(0)], {
  error: 'Expected a time such as 2030-01-31T08:00:00Z, or milliseconds since 1970',
});

export const reviewSchema = z.object({
  reviewId: z
    .guid()
    .toLowerCase()
    .describe('A UUID of the client’s making. Sending it again changes nothing'),
  cardId: z.string().min(1).max(LONGEST_CARD_ID),
  quality: z.literal(Object.values(QUALITIES)).describe('1 again, 3 hard, 4 good, 5 easy'),
  reviewedAt: instantSchema.optional().describe('Any time in the past; now by default'),
  front: z.string().max(1000).optional().describe('The front as it was shown, which a new card then keeps'),
});

export const suspensionSchema = reviewSchema.pick({ cardId: true, front: true }).extend({
  suspended: z.boolean().describe('False resumes the card'),
  changedAt: instantSchema
    .optional()
    .describe('Now by default. A change older than the card’s last is ignored'),
});

export const cardListSchema = studyQuerySchema.omit({ deck: true }).extend({
  only: optional(z.enum(CARD_MARKS)),
  q: optional(z.string().max(200).describe('Part of the word or of its meaning')),
});

const scheduling = { scheduler: z.enum(SCHEDULERS), targetRetention: z.number() };

export const scheduleSchema = z.object({
  interval: z.int().describe('In days'),
  ease: z.number(),
  repetitions: z.int(),
  due: z.iso.datetime().describe('The start of the learner’s day on which the card is due'),
  mastery: z.enum(MASTERIES),
  memory: memorySchema,
  ...markFields,
});

export const learnerSchema = z.object({
  id: z.string(),
  name: z.string().nullable(),
  timeZone: z.string(),
  hasTimeZone: z.boolean().describe('False while `timeZone` is only the default, UTC'),
  dailyGoal: z.int(),
  ...scheduling,
  interfaceLanguage: z.string().nullable(),
  anonymous: z.boolean(),
  identities: z.array(z.object({ provider: z.string(), email: z.string().nullable() })),
});

export const packSchema = z.object({
  learnerId: z.string(),
  timeZone: z.string(),
  ...scheduling,
  title: z.string(),
  titles: z.record(z.string(), z.string()).describe('The title in each language of the interface'),
  source_language: z.string(),
  target_language: z.string(),
  cards: z.array(flashcardSchema),
});

const count = z.int();
const pair = { source_language: z.string(), target_language: z.string() };
const mastery = z.record(z.enum(MASTERIES), count);

export const statsSchema = z.object({
  today: z.iso.date(),
  games: count,
  roomGames: count,
  wins: count,
  winRate: z.number().describe('Of the games against others, from 0 to 1'),
  accuracy: z.number().describe('The share of right answers in all games'),
  bestScores: z.array(z.object({ ...pair, kind: z.string(), rounds: count, score: count })),
  streak: count.describe('Days in a row, up to today or yesterday'),
  longestStreak: count,
  reviews: count,
  reviewsToday: count,
  dailyGoal: count,
  mastery,
  comingDue: z.array(z.object({ day: z.iso.date(), cards: count })),
  activity: z.array(z.object({ day: z.iso.date(), reviews: count, games: count })),
  decks: z.array(
    z.object({
      id: z.string(),
      title: z.string(),
      ...pair,
      cards: count,
      due: count,
      mastery,
      isFinished: z.boolean(),
    }),
  ),
  achievements: z.array(
    z.object({
      id: z.string(),
      title: z.string(),
      description: z.string(),
      progress: count,
      goal: count,
      earned: z.boolean(),
    }),
  ),
});
