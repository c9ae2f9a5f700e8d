import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { refusal } from '../../base/messages/english.js';
import { message, type Phrase } from '../../base/messages/phrase.js';
import { findOwnTitle } from '../../classes/deck-title.js';
import { nameSchema } from '../../learners/account/learner.js';
import { planGame } from '../../learners/decks/games.js';
import { isOwnDeckId } from '../../learners/decks/own-decks.js';
import { KINDS } from '../../quiz/kinds/registry.js';
import { type GameSettings, MOST_ROUNDS } from '../../quiz/settings.js';
import type { Setup } from '../../quiz/setup/plan.js';
import type { WebContext } from '../context.js';
import { findTableKind, type SetupForm, tableKind, toSettings, toWishes } from '../game/setup-form.js';
import { withUsualPair } from '../game/usual-pair.js';
import { withQuery } from '../pages/links.js';
import { describeWords, nameWords } from './game-summary.js';

/** A form sends an empty field where a program would leave it out. */
export const nameField = z.preprocess(
  (name) => (typeof name === 'string' && name.trim() === '' ? undefined : name),
  nameSchema.optional(),
);

export interface ClassGame {
  setup: Setup;
  settings: GameSettings;
  title: Phrase | undefined;
  isTyped: boolean;
}

/** The game that a form for a room or an assignment asks for. With her own deck, a teacher means all of its words. */
export async function planClassGame(
  context: WebContext,
  request: FastifyRequest,
  form: SetupForm,
  learnerId: string | undefined,
): Promise<ClassGame> {
  const rounds = form.rounds ?? (isOwnDeckId(form.deck ?? '') ? String(MOST_ROUNDS) : undefined);
  const wishes = toWishes(withUsualPair(context, request, { ...form, rounds }));
  const setup = await planGame(context, wishes, learnerId);
  if (form.deck && form.category === undefined && setup?.selection.deck !== form.deck)
    throw refusal('data', 'classes.error.deck');
  if (!setup) throw refusal('data', 'classes.error.nothing');
  const settings = toSettings(form, setup);
  const title = nameWords(
    context.store,
    settings,
    await findOwnTitle(context.state.database, settings.deck, learnerId),
  );
  return { setup, settings, title, isTyped: findTableKind(form) === settings.kind };
}

/** What `classes/game-fields` shows. Only a game that is played alone can be a table to fill in. */
export function gameFieldsView({ setup, settings, title, isTyped }: ClassGame, hasTables: boolean): object {
  const { kind, rounds, ...fixed } = settings;
  const chosenKind = hasTables && isTyped && kind ? tableKind(kind) : kind;
  const kinds = [...setup.kinds.keys()].flatMap((one) =>
    hasTables && KINDS[one].view.hasTable ? [one, tableKind(one)] : [one],
  );
  const select = (name: string, offers: object[]): object => ({
    name,
    legend: message(`game.field.${name}`),
    offers,
  });
  return {
    game: describeWords(settings, title),
    fields: Object.entries(fixed).flatMap(([field, value]) => (value ? [{ field, value }] : [])),
    selects: [
      select(
        'kind',
        kinds.map((value) => ({
          value,
          label: message(`game.kind.${value}`),
          isChosen: value === chosenKind,
        })),
      ),
      select(
        'rounds',
        setup.lengths.map((value) => ({ value, label: value, isChosen: value === rounds })),
      ),
    ],
    setupPath: withQuery('/play', settings),
    assignmentPath: withQuery('/assignments/new', settings),
  };
}
