import type { z } from 'zod';
import { LemongroveError } from '../../base/errors.js';
import { dealGame } from '../../learners/decks/games.js';
import { picksSeveral } from '../../quiz/question.js';
import { gameSettingsSchema } from '../../quiz/settings.js';
import { findLanguage } from '../../quiz/setup/availability.js';
import { describePair, listLanguagePairs } from '../../quiz/setup/language-pairs.js';
import { findRound } from '../../quiz/solo.js';
import { canonicalLanguage } from '../../rdf/languages.js';
import type { App } from '../context.js';
import { problemSchema } from '../http/problems.js';
import { findLearner } from '../learners/identity.js';
import { creditAnswer } from '../learners/solo-games.js';
import type { GameContext } from './context.js';
import { toResult, withoutKey } from './json.js';
import {
  answerSchema,
  pairDetailsSchema,
  pairSchema,
  pairsSchema,
  resultSchema,
  startedSchema,
} from './schemas.js';

const tags = ['game'];

export function addGameApi(app: App, context: GameContext): void {
  const { quiz, games, store, base } = context;
  app.post(
    '/api/v1/game/start',
    {
      schema: {
        summary: 'Start a game',
        tags,
        body: gameSettingsSchema,
        response: { 200: startedSchema, 400: problemSchema, 422: problemSchema },
      },
    },
    async (request) => {
      const { body } = request;
      const learner = body.deck ? await findLearner(context, request) : undefined;
      const game = await games.start(body, await dealGame(context, body, { learnerId: learner?.id }));
      return { sessionId: game.id, questions: game.rounds.map(withoutKey) };
    },
  );

  app.post(
    '/api/v1/game/answer',
    {
      schema: {
        summary: 'Answer a question; the first answer stands',
        tags,
        body: answerSchema,
        response: { 200: resultSchema, 400: problemSchema, 404: problemSchema },
      },
    },
    async (request) => {
      const { sessionId, questionId, selectedOptionId, selectedOptionIds, text } = request.body;
      const game = await games.find(sessionId);
      const round = findRound(game, questionId);
      const field = round.typing ? 'text' : picksSeveral(round) ? 'selectedOptionIds' : 'selectedOptionId';
      if (request.body[field] === undefined) {
        const message = `A ${round.kind} question is answered with ${field}.`;
        throw new LemongroveError('usage', message, { errors: [{ field, message }] });
      }
      const selected = [...new Set(selectedOptionIds ?? [selectedOptionId as number])].sort((a, b) => a - b);
      const answer = await games.answer(game, round, text === undefined ? { selected } : { typed: [text] });
      await creditAnswer(context, request, { game, round });
      return toResult(round, answer, base);
    },
  );

  app.get(
    '/api/v1/language-pairs',
    {
      schema: { summary: 'The pairs of languages that can be played', tags, response: { 200: pairsSchema } },
    },
    async () => {
      const pairs = await listLanguagePairs(quiz.pools);
      return {
        pairs: pairs.map((pair) => ({ ...pair, ...spell(pair.source_language, pair.target_language) })),
      };
    },
  );

  app.get(
    '/api/v1/language-pairs/:source_language/:target_language',
    {
      schema: {
        summary: 'The kinds, topics and decks that can be played in one pair of languages',
        tags,
        params: pairSchema,
        response: { 200: pairDetailsSchema, 422: problemSchema },
      },
    },
    async ({ params }) => {
      const source = findLanguage(store, params.source_language);
      const target = findLanguage(store, params.target_language);
      return { ...spell(source, target), ...(await describePair(quiz.pools, source, target)) };
    },
  );
}

function spell(source: string, target: string): z.infer<typeof pairSchema> {
  return {
    source_language: canonicalLanguage(source) ?? source,
    target_language: canonicalLanguage(target) ?? target,
  };
}
