import { z } from 'zod';
import { BANDS } from '../../quiz/difficulty.js';
import { KIND_NAMES } from '../../quiz/kinds/registry.js';
import { PARTS_OF_SPEECH } from '../../teaching/vocabulary/word-class.js';

const optionId = z.int().min(0);
const reading = z.string().optional().describe('The pinyin or kana of a Chinese or Japanese word');

export const startedSchema = z.object({
  sessionId: z.guid(),
  questions: z.array(
    z.object({
      questionId: z.guid(),
      kind: z.enum(KIND_NAMES).describe("The game's kind. A mixed game has translation and typing questions"),
      prompt: z.string().describe('For picture an emoji, and for listening the word to be spoken'),
      gloss: z.string().nullable(),
      glossIsBroader: z.boolean().optional().describe('The gloss is a broader word, and no definition'),
      options: z.array(z.object({ optionId, text: z.string(), article: z.string().optional(), reading })),
      keys: z
        .array(z.string())
        .optional()
        .describe("For typing: the language's letters that a keyboard may lack"),
      slots: z.int().optional().describe('For parts: how many options to pick'),
      timeLimit: z.int().optional().describe('For parts: the seconds that a client should allow'),
    }),
  ),
});

const ANSWER_FIELDS = ['selectedOptionId', 'selectedOptionIds', 'text'] as const;

export const answerSchema = z
  .object({
    sessionId: z.string().max(100),
    questionId: z.string().max(100),
    selectedOptionId: optionId.optional(),
    selectedOptionIds: z
      .array(optionId)
      .max(100)
      .optional()
      .describe('For parts. None means that time ran out'),
    text: z.string().max(200).optional().describe('For typing'),
  })
  .refine((body) => ANSWER_FIELDS.filter((field) => body[field] !== undefined).length === 1, {
    path: ['selectedOptionId'],
    error: 'Give selectedOptionId, or selectedOptionIds for parts, or text for typing',
  });

export const resultSchema = z.object({
  questionId: z.guid(),
  isCorrect: z.boolean(),
  correctOptionId: optionId.optional(),
  selectedOptionId: optionId.optional(),
  correctOptionIds: z.array(optionId).optional(),
  selectedOptionIds: z.array(optionId).optional(),
  correctText: z.string().optional().describe('For typing: the right word that is nearest to what was typed'),
  slip: z
    .enum(['accent', 'letter'])
    .optional()
    .describe('For typing: a wrong answer that is only this far off'),
  score: z.int().describe('The running total'),
  concept: z
    .string()
    .describe('The IRI of the synset that was asked about, or of an own deck’s term that no lexicon has'),
  lesson: z
    .object({ text: z.string(), iri: z.string() })
    .describe('One line that teaches, such as what the chosen wrong word means, and the IRI of that word'),
  word: z
    .object({
      text: z.string(),
      article: z.string().optional(),
      reading,
      ipa: z.string().optional(),
      plural: z.string().optional(),
      meaning: z.string().optional(),
      picture: z.string().optional(),
      example: z.string().optional(),
      exampleTranslation: z.string().optional(),
    })
    .optional()
    .describe('The word that the question teaches'),
  confirmed: z
    .boolean()
    .describe('False when only one source gives the prompt or the key, which may then be wrong'),
  query: z.string().optional().describe('The SPARQL query that the question was made with'),
});

const countsSchema = z.object({
  words: z.int(),
  pos: z.partialRecord(z.enum(PARTS_OF_SPEECH), z.partialRecord(z.enum(BANDS), z.int())),
});

export const pairSchema = z.object({ source_language: z.string(), target_language: z.string() });

export const pairsSchema = z.object({
  pairs: z.array(pairSchema.extend({ kind: z.enum(KIND_NAMES), ...countsSchema.shape })),
});

export const pairDetailsSchema = pairSchema.extend({
  kinds: z.partialRecord(z.enum(KIND_NAMES), countsSchema),
  topics: z.record(z.string(), z.int()),
  decks: z.record(z.string(), z.int()),
});
