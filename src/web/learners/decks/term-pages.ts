import { z } from 'zod';
import { LemongroveError } from '../../../base/errors.js';
import type { OwnTerm } from '../../../decks/own/term.js';
import type { OwnDeck } from '../../../learners/decks/own-decks.js';
import { listSenses } from '../../../learners/decks/senses.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import type { App } from '../../context.js';
import { withQuery } from '../../pages/links.js';
import type { LearnerContext } from '../context.js';
import { readerLanguage } from '../languages.js';
import { frame } from '../views/frame.js';
import { deckParams, openDeck } from './api.js';
import { senseValue, TERMS_A_PAGE, termPage } from './views.js';

const TERM = '/my/decks/:id/terms/:position';

const number = z.coerce
  .number()
  .int()
  .min(1)
  .max(2 ** 30);
const params = deckParams.extend({ position: number });
const body = z.object({
  version: number,
  sense: z.string().optional(),
  moveTo: number.optional(),
  remove: z.string().optional(),
});

/** Correcting, moving and removing one word. Each form names the deck's version, since positions shift. */
export function addTermPages(app: App, context: LearnerContext): void {
  const { store, deckEditor: editor, pages } = context;

  app.get(TERM, { schema: { hide: true, params } }, async (request, reply) => {
    const deck = await openDeck(context, request);
    const { position } = request.params;
    const view = termPage(
      store,
      deck,
      { ...termAt(deck, position), position },
      await readerLanguage(context, request),
    );
    return pages.send(reply, 'learners/decks/term', frame('decks', view));
  });

  app.post(TERM, { schema: { hide: true, params, body } }, async (request, reply) => {
    const deck = await openDeck(context, request);
    const { position } = request.params;
    const { version, sense, moveTo = position, remove } = request.body;
    const term = termAt(deck, position);
    const corrected =
      listSenses(store, term, deck.language).find((other) => senseValue(other) === sense) ?? term;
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
  throw new LemongroveError('not-found', `This deck has words 1 to ${terms.length}.`);
}
