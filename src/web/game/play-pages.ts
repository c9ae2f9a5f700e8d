import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { refusal } from '../../base/messages/english.js';
import { dealGame, planGame } from '../../learners/decks/games.js';
import type { Response } from '../../quiz/question.js';
import { secondTries } from '../../quiz/second-tries.js';
import type { Answer, Game, Round } from '../../quiz/solo.js';
import type { App } from '../context.js';
import { rememberPair } from '../languages/pair.js';
import { findLearner } from '../learners/identity.js';
import { creditAnswer } from '../learners/solo-games.js';
import type { PageView } from '../pages/pages.js';
import type { GameContext } from './context.js';
import { queryPath, roundView } from './round-view.js';
import { scoreView } from './score-view.js';
import { findTableKind, isGranted, setupFormSchema, toSettings, toWishes } from './setup-form.js';
import { setupView } from './setup-view.js';
import { withUsualPair } from './usual-pair.js';

const many = z
  .union([z.string().transform((text) => [text]), z.array(z.string())])
  .pipe(z.array(z.string().max(200)).max(20));
const answerFormSchema = z.object({
  option: many.optional(),
  form: many.optional(),
  late: z.string().optional(),
});
const gameParams = z.object({ id: z.string() });
const roundParams = gameParams.extend({ number: z.string() });

/** Every step is a page of its own and every change a POST, so reloading and going back are harmless. */
export function addPlayPages(app: App, context: GameContext): void {
  const { games, pages, store } = context;
  const show = (reply: FastifyReply, name: string, view: PageView): FastifyReply =>
    pages.send(reply.header('cache-control', 'no-store'), `game/${name}`, {
      section: 'play',
      width: 'narrow',
      styles: ['game-setup', 'game', 'game-words', 'game-score'],
      scriptMessages: ['script.game.'],
      scripts: ['play'],
      ...view,
    });
  const goTo = (reply: FastifyReply, game: Game, number?: number): FastifyReply =>
    reply.redirect(`${pages.root}/play/${game.id}${number ? `/${number}` : ''}`, 303);

  app.get('/play', { schema: { hide: true, querystring: setupFormSchema } }, async (request, reply) => {
    const { query } = request;
    const learnerId = (await findLearner(context, request))?.id;
    const setup = await planGame(context, toWishes(withUsualPair(context, request, query)), learnerId);
    if (setup && query.source_language && query.target_language)
      rememberPair(context, reply, setup.selection);
    const isDeckMissing =
      Boolean(query.deck) && query.category === undefined && setup?.selection.deck !== query.deck;
    return show(reply, 'setup', {
      ...setupView(pages.translator(request), store, setup, query),
      isDeckMissing,
    });
  });

  app.post('/play', { schema: { hide: true, body: setupFormSchema } }, async (request, reply) => {
    const { body } = request;
    const learnerId = (await findLearner(context, request))?.id;
    const setup = await planGame(context, toWishes(body), learnerId);
    // Without a script the form cannot follow each change, so it may ask for what does not go together.
    if (!setup || !isGranted(body, setup))
      return show(reply, 'setup', {
        ...setupView(pages.translator(request), store, setup, body),
        isAdjusted: true,
      });
    rememberPair(context, reply, setup.selection);
    const settings = toSettings(body, setup);
    const questions = await dealGame(context, settings, { learnerId, leastRounds: 1 });
    return goTo(reply, await games.start(settings, questions, findTableKind(body) !== undefined), 1);
  });

  app.get('/play/:id', { schema: { hide: true, params: gameParams } }, async ({ params }, reply) => {
    const game = await games.find(params.id);
    const answers = await games.answers(game);
    const open = firstOpen(game, answers);
    return open ? goTo(reply, game, open) : show(reply, 'score', scoreView(game, answers));
  });

  app.get('/play/:id/:number', { schema: { hide: true, params: roundParams } }, async ({ params }, reply) => {
    const game = await games.find(params.id);
    const answers = await games.answers(game);
    const again = secondTries(game, answers);
    const round = roundAt([...game.rounds, ...again], params.number);
    const open = firstOpen({ ...game, rounds: [...game.rounds, ...again] }, answers);
    if (!answers.has(round.id) && open !== Number(params.number)) return goTo(reply, game, open);
    // The query names the answer, so it waits until that is known.
    const howMade = answers.has(round.id) && queryPath(round, context.base);
    return show(reply, 'round', { ...roundView(game, round, answers, [], again), howMade });
  });

  app.post(
    '/play/:id/:number',
    { schema: { hide: true, params: roundParams, body: answerFormSchema.nullish() } },
    async (request, reply) => {
      const { params, body } = request;
      const game = await games.find(params.id);
      const answers = await games.answers(game);
      const again = secondTries(game, answers);
      const round = roundAt([...game.rounds, ...again], params.number);
      const response = toResponse(game, round, body ?? {});
      if (response) {
        await games.answer(game, round, response);
        if (!round.isSecondTry) await creditAnswer(context, request, { game, round }, reply);
        return goTo(reply, game, Number(params.number));
      }
      const view = roundView(game, round, answers, body?.option?.map(Number), again);
      return show(reply, 'round', { ...view, isIncomplete: true });
    },
  );
}

/** The number of the first round without an answer, or 0. */
function firstOpen({ rounds }: Game, answers: ReadonlyMap<string, Answer>): number {
  return rounds.findIndex(({ id }) => !answers.has(id)) + 1;
}

function roundAt(rounds: readonly Round[], number: string): Round {
  const round = rounds[Number(number) - 1];
  if (round) return round;
  throw refusal('not-found', 'game.error.noQuestion', { count: rounds.length });
}

/** Undefined when too few or too many options were picked, which is a slip and not an answer. */
function toResponse(game: Game, round: Round, form: z.infer<typeof answerFormSchema>): Response | undefined {
  if (game.isTyped || round.typing) return form.form && { typed: form.form };
  if (form.late !== undefined && round.timeLimit !== undefined) return { selected: [] };
  const selected = [...new Set(form.option?.map(Number))];
  return selected.length === round.correct.length ? { selected } : undefined;
}
