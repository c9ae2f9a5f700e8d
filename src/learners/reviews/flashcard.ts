import { z } from 'zod';
import { MASTERIES } from './schedule.js';

const text = z.object({ text: z.string(), language: z.string() });

const nounPhrase = z.object({
  text: z.string(),
  article: z.string().nullable(),
  withArticle: z.string().describe('Such as "il cane" or "l\'acqua"'),
});
const nounSchema = nounPhrase.extend({
  genders: z
    .array(z.string())
    .describe('`masculine`, `feminine` or `neuter`; two for a noun of either gender'),
  hidesGender: z.boolean().describe('True where the article does not show the gender'),
  plurals: z.array(nounPhrase).describe('The usual one first'),
  isPluralOnly: z.boolean(),
});
const exampleSchema = text.extend({
  pieces: z
    .array(z.string())
    .optional()
    .describe('The sentence in pieces, of which every second one is the word'),
  translation: text.nullable().optional(),
});

export const memorySchema = z
  .object({
    stability: z.number().describe('The days until the chance of recall falls to 90%'),
    difficulty: z.number().describe('From 1 to 10'),
  })
  .optional()
  .describe('Only under FSRS');

/** Each is left out unless it is true. */
export const markFields = {
  leech: z.boolean().optional().describe('True for a card that keeps being forgotten'),
  suspended: z.boolean().optional().describe('True for a card that is in no queue until it is resumed'),
};

export const flashcardSchema = z.object({
  cardId: z.string(),
  front: z.string().describe('The word in the source language; within one language, the word itself'),
  back: z.string().describe('The word in the target language; within one language, its definition'),
  concept: z.string().describe('The IRI of the synset'),
  standsAlone: z
    .boolean()
    .optional()
    .describe('True for a learner’s own term that no lexicon has, and so no synset'),
  ili: z.string().nullable(),
  mastery: z.enum(MASTERIES),
  pos: z.string().nullable(),
  definition: text.nullable().describe('In one of the two languages'),
  gloss: text.optional().describe('A plain definition for beginners, where the starter lexicon has one'),
  picture: z.string().optional().describe('An emoji'),
  ipa: z
    .string()
    .optional()
    .describe('How the word in the target language is said, with its slashes or brackets'),
  reading: z.string().optional().describe('Its pinyin or kana, for Chinese and Japanese'),
  noun: nounSchema.optional().describe('The word in the target language, with its article and plural'),
  simple: text.extend({ lead: z.string() }).nullable().describe('Such as "a kind of" and "dog"'),
  example: exampleSchema.nullable(),
  schedule: z.object({
    ease: z.number(),
    interval: z.int(),
    repetitions: z.int(),
    reviewedOn: z.string().nullable(),
    lapses: z.int().optional().describe('The days on which it was forgotten, if any'),
    memory: memorySchema,
  }),
  dueOn: z.string().nullable().describe('A day of the learner’s own; null for a card never met'),
  ...markFields,
});

export type Flashcard = z.infer<typeof flashcardSchema>;
