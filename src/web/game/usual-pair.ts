import type { FastifyRequest } from 'fastify';
import { listDecks } from '../../decks/stored-decks.js';
import { listLanguages } from '../../quiz/setup/availability.js';
import type { WebContext } from '../context.js';
import { preferredPair } from '../languages/pair.js';
import type { SetupForm } from './setup-form.js';

/** Fills in the languages that a set-up form leaves open, from the visitor's last pair or their browser. */
export function withUsualPair(context: WebContext, request: FastifyRequest, form: SetupForm): SetupForm {
  const { store } = context;
  // An own deck has both of its languages, and a public one says which is learnt.
  if (form.deck && !listDecks(store).some(({ id }) => id === form.deck)) return form;
  const asked = { source: form.source_language, target: form.target_language };
  const pair = preferredPair(context, request, listLanguages(store), asked);
  return {
    ...form,
    source_language: form.source_language ?? pair?.source,
    target_language: form.target_language ?? (form.deck ? undefined : pair?.target),
  };
}
