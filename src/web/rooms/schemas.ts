import { z } from 'zod';
import { FEWEST_PLAYERS, MOST_PLAYERS, USUAL_PLAYERS } from '../../classes/rooms/rules/room.js';
import { nameSchema } from '../../learners/account/learner.js';
import { KIND_NAMES } from '../../quiz/kinds/registry.js';
import { gameSettingsSchema } from '../../quiz/settings.js';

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

export const newRoomSchema = gameSettingsSchema.extend({ name, max_players: maxPlayersSchema });

const scoreSchema = z.object({ playerId: z.string(), name: z.string(), score: z.int() });

export const roomSchema = z.object({
  code: z.string(),
  url: z.string().describe('The page to invite people to'),
  status: z.enum(['lobby', 'question', 'result', 'finished']),
  settings: z.record(z.string(), z.union([z.string(), z.number()]).optional()),
  maxPlayers: z.int(),
  hostId: z.string().nullable(),
  players: z.array(
    scoreSchema.extend({ isHost: z.boolean(), isConnected: z.boolean(), hasAnswered: z.boolean() }),
  ),
  round: z.int().describe('From 1; 0 in the lobby'),
  rounds: z.int(),
  timeLeft: z.number().nullable().describe('Seconds until the question or the result ends'),
  you: z
    .object({ playerId: z.string(), answerIds: z.array(optionId).nullable() })
    .nullable()
    .describe('The caller’s seat, and their own choice in this round'),
});

const partsSchema = z.object({ stage: z.string(), players: z.string(), controls: z.string() }).partial();
const nothing = z.object({}).nullish();

function message<Type extends string, Payload extends z.ZodType>(
  type: Type,
  payload: Payload,
): z.ZodObject<{ type: z.ZodLiteral<Type>; payload: Payload }> {
  return z.object({ type: z.literal(type), payload });
}

export const clientMessageSchema = z.discriminatedUnion('type', [
  message('room:join', z.object({ code: z.string(), name, html: z.boolean().optional() })),
  message('room:leave', nothing),
  message('room:start', nothing),
  message(
    'game:answer',
    z
      .object({
        questionId: z.string(),
        answerId: optionId.optional(),
        answerIds: z.array(optionId).max(20).optional(),
      })
      .refine(({ answerId, answerIds }) => (answerId === undefined) !== (answerIds === undefined), {
        path: ['answerId'],
        error: 'Give answerId, or answerIds for parts',
      }),
  ),
  message('ping', nothing),
]);

export const serverMessageSchema = z.discriminatedUnion('type', [
  message('room:state', roomSchema),
  message('room:html', partsSchema),
  message('room:left', z.object({ code: z.string() })),
  message(
    'game:question',
    z.object({
      id: z.string(),
      kind: z.enum(KIND_NAMES),
      round: z.int(),
      prompt: z.string(),
      gloss: z.string().nullable(),
      options: z.array(z.object({ optionId, text: z.string() })),
      slots: z.int().optional(),
      timeLimit: z.number(),
      timeLeft: z.number(),
    }),
  ),
  message(
    'game:answer_result',
    z.object({
      questionId: z.string(),
      correct: z.boolean(),
      correctAnswerId: optionId,
      correctAnswerIds: z.array(optionId),
      concept: z.string().nullable(),
      answers: z.array(
        z.object({ playerId: z.string(), answerIds: z.array(optionId), correct: z.boolean() }),
      ),
      scores: z.array(scoreSchema),
    }),
  ),
  message('game:finished', z.object({ scores: z.array(scoreSchema), winner: z.string() })),
  message('error', z.object({ message: z.string() })),
  message('pong', nothing),
]);

export type Parts = z.infer<typeof partsSchema>;
export type Score = z.infer<typeof scoreSchema>;
export type RoomJson = z.infer<typeof roomSchema>;
export type ClientMessage = z.infer<typeof clientMessageSchema>;
export type ServerMessage = z.infer<typeof serverMessageSchema>;
