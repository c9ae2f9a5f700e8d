import { z } from 'zod';
import { FEWEST_PLAYERS, MOST_PLAYERS, USUAL_PLAYERS } from '../../classes/rooms/rules/room.js';
import { nameSchema } from '../../learners/account/learner.js';
import { gameSettingsSchema } from '../../quiz/settings.js';
import { startedSchema } from '../game/schemas.js';

const optionId = z.int().min(0);
const name = nameSchema.optional().describe('By default the learner’s own name');

export const codeSchema = z.object({ code: z.string().describe('Such as WOLF-42, in any letter case') });
export const joinSchema = z.object({ name });

export const maxPlayersSchema = z
  .union([z.number(), z.string().trim().regex(/^\d+$/).transform(Number)], {
    error: `Expected a whole number from ${FEWEST_PLAYERS} to ${MOST_PLAYERS}`,
  })
  .pipe(z.int().min(FEWEST_PLAYERS).max(MOST_PLAYERS))
  .default(USUAL_PLAYERS)
  .describe(`From ${FEWEST_PLAYERS} to ${MOST_PLAYERS}`);

export const roundTimeSchema = z.number().min(5).max(300);

export const newRoomSchema = gameSettingsSchema.extend({
  name,
  max_players: maxPlayersSchema,
  presenter: z
    .boolean()
    .optional()
    .describe('The maker runs the game and does not play, and takes no player’s seat'),
  auto_advance: z.boolean().optional().describe('With false, each result stays until the presenter moves on'),
  round_time: roundTimeSchema.optional().describe('Seconds for a question. By default the server’s'),
});

/** A word that is typed. Control characters could not be stored or shown. */
export const typedSchema = z
  .string()
  .max(300)
  .transform((text) => text.replace(/[\p{Cc}\p{Cs}]/gu, ' ').trim());

const scoreSchema = z.object({ playerId: z.string(), name: z.string(), score: z.int() });

const statusSchema = z.enum(['lobby', 'question', 'result', 'finished']);

export const roomSchema = z.object({
  code: z.string(),
  url: z.string().describe('The page to invite people to'),
  status: statusSchema,
  settings: z.record(z.string(), z.union([z.string(), z.number()]).optional()),
  maxPlayers: z.int(),
  hostId: z.string().nullable(),
  presenter: z
    .object({ playerId: z.string(), name: z.string().nullable(), isConnected: z.boolean() })
    .nullable(),
  players: z.array(
    scoreSchema.extend({ isHost: z.boolean(), isConnected: z.boolean(), hasAnswered: z.boolean() }),
  ),
  playerCount: z.int(),
  progress: z
    .object({ answered: z.int(), asked: z.int() })
    .nullable()
    .describe('How many have answered this round, of those whom it has or awaits'),
  round: z.int().describe('From 1; 0 in the lobby'),
  rounds: z.int(),
  timeLeft: z.number().nullable().describe('Seconds until the question or the result ends'),
  isPaused: z.boolean(),
  you: z
    .object({ playerId: z.string(), answerIds: z.array(optionId).nullable(), text: z.string().optional() })
    .nullable()
    .describe('The caller’s seat, and their own choice in this round'),
});

const partsSchema = z
  .object({ stage: z.string(), players: z.string(), controls: z.string(), roster: z.string() })
  .partial();
const playerSchema = z.object({ playerId: z.string() });
export const nextSchema = z.object({ round: z.int().optional(), status: statusSchema.optional() });
const nothing = z.object({}).nullish();

function message<Type extends string, Payload extends z.ZodType>(
  type: Type,
  payload: Payload,
): z.ZodObject<{ type: z.ZodLiteral<Type>; payload: Payload }> {
  return z.object({ type: z.literal(type), payload });
}

export const clientMessageSchema = z.discriminatedUnion('type', [
  message(
    'room:join',
    z.object({ code: z.string(), name, html: z.boolean().optional(), events: z.boolean().optional() }),
  ),
  message('room:leave', nothing),
  message('room:start', nothing),
  message('room:next', nextSchema.nullish()),
  message('room:pause', nothing),
  message('room:resume', nothing),
  message('room:end', nothing),
  message('room:remove', playerSchema),
  message('room:readmit', playerSchema),
  message(
    'game:answer',
    z
      .object({
        questionId: z.string(),
        answerId: optionId.optional(),
        answerIds: z.array(optionId).max(20).optional(),
        text: typedSchema.optional(),
      })
      .refine(
        ({ answerId, answerIds, text }) =>
          [answerId, answerIds, text].filter((one) => one !== undefined).length === 1,
        {
          path: ['answerId'],
          error: 'Give answerId, answerIds for parts, or text for typing',
        },
      ),
  ),
  message('ping', nothing),
]);

export const serverMessageSchema = z.discriminatedUnion('type', [
  message('room:state', roomSchema),
  message('room:html', partsSchema.extend({ timeLeft: z.number().nullable(), isPaused: z.boolean() })),
  message('room:left', z.object({ code: z.string(), isRemoved: z.boolean().optional() })),
  message(
    'game:question',
    z.object({
      id: z.string(),
      kind: startedSchema.shape.questions.element.shape.kind,
      round: z.int(),
      ...startedSchema.shape.questions.element.omit({ questionId: true, kind: true }).shape,
      timeLimit: z.number(),
      timeLeft: z.number(),
    }),
  ),
  message(
    'game:answer_result',
    z.object({
      questionId: z.string(),
      correct: z.boolean(),
      correctAnswerId: optionId.optional(),
      correctAnswerIds: z.array(optionId),
      correctText: z.string().optional(),
      slip: z.enum(['accent', 'letter']).optional(),
      concept: z.string(),
      answers: z.array(
        z.object({ playerId: z.string(), answerIds: z.array(optionId), correct: z.boolean() }),
      ),
      scores: z.array(scoreSchema),
    }),
  ),
  message('game:finished', z.object({ scores: z.array(scoreSchema), winner: z.string().nullable() })),
  message('error', z.object({ message: z.string() })),
  message('pong', nothing),
]);

export type Parts = z.infer<typeof partsSchema>;
export type Score = z.infer<typeof scoreSchema>;
export type RoomJson = z.infer<typeof roomSchema>;
export type ClientMessage = z.infer<typeof clientMessageSchema>;
export type ServerMessage = z.infer<typeof serverMessageSchema>;
