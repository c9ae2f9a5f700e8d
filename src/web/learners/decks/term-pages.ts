import { z } from 'zod';
import { refusal } from '../../../base/messages/english.js';
import type { OwnTerm } from '../../../decks/own/term.js';
import type { OwnDeck } from '../../../learners/decks/own-decks.js';
import { listSenses } from '../../../learners/decks/senses.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import type { App } from '../../context.js';
import { withQuery } from '../../pages/links.js';
import type { LearnerContext } from '../context.js';
import { deckParams, openDeck } from './api.js';
import { readerLanguage } from './reader.js';
import { countSchema, ownTextFields } from './uploads.js';
import { senseValue, TERMS_A_PAGE, termPage } from './views.js';

const TERM = '/my/decks/:id/terms/:position';

const params = deckParams.extend({ position: countSchema });
const body = z.object({
  version: countSchema,
  sense: z.string().optional(),
  moveTo: countSchema.optional(),
  remove: z.string().optional(),
  word: z.string().optional(),
  ...ownTextFields,
});

/** Correcting, moving and removing one word. Each form names the deck's version, since positions shift. */
export function addTermPages(app: App, context: LearnerContext): void {
  const { store, deckEditor: editor, pages } = context;

  app.get(TERM, { schema: { hide: true, params } }, async (request, reply) => {
    const deck = await openDeck(context, request);
    const { position } = request.params;
    const view = termPage(store, deck, termAt(deck, position), position, readerLanguage(context, request));
    return pages.send(reply, 'learners/decks/term', view);
  });

  app.post(TERM, { schema: { hide: true, params, body } }, async (request, reply) => {
    const deck = await openDeck(context, request);
    const { position } = request.params;
    const { version, sense, moveTo = position, remove, word, ...texts } = request.body;
    const term = termAt(deck, position);
    const chosen =
      listSenses(store, term, deck.language).find((other) => senseValue(other) === sense) ?? term;
    // The form sends the word back also when a sense of another spelling was chosen.
    const corrected = { ...chosen, ...texts, word: word && word !== term.word ? word : chosen.word };
    const others = deck.terms.toSpliced(position - 1, 1);
    const terms = remove === undefined ? others.toSpliced(moveTo - 1, 0, corrected) : others;
    await editor.change(deck, { terms, version });

    const shown = Math.min(moveTo, (await openDeck(context, request)).termCount);
    const page = withQuery(ownDeckKey(deck.id), { page: Math.ceil(shown / TERMS_A_PAGE) });
    return reply.redirect(`${pages.root}${page}#term-${shown}`, 303);
  });
}

function termAt({ terms }: OwnDeck, position: number): OwnTerm {
  const term = terms[position - 1];
  if (term) return term;
  throw refusal('not-found', 'myDecks.error.noTerm', { count: terms.length });
}
