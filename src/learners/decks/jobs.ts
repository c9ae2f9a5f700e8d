import { LemongroveError } from '../../base/errors.js';
import type { DeckLanguages, OwnTerm } from '../../decks/own/term.js';
import { termLexiconOf } from '../../decks/own/term-lexicon.js';
import { ownDeckKey } from '../../rdf/iris.js';
import { Store } from '../../store/store.js';
import { transact } from '../../store/transaction.js';
import { isError } from '../../validation/codes.js';
import { validateGraph } from '../../validation/shapes.js';
import { describeOwnDeck, type OwnDeckContent, writeDocument } from './document.js';
import { linkTerms } from './linking.js';
import { type Reading, type ReadRequest, readUpload } from './reading.js';
import type { ListedTerm } from './table.js';

/** What a job is given beside its own request. */
interface Bench {
  store: Store;
  /** For uploads, which are decoded as files are. */
  folder: string;
}

function read({ store, folder }: Bench, upload: ReadRequest): Promise<Reading> {
  return readUpload(store, folder, upload);
}

function link({ store }: Bench, deck: DeckLanguages & { terms: readonly ListedTerm[] }): OwnTerm[] {
  return store.snapshot(() => linkTerms(store, deck, deck.terms));
}

/** The deck as Turtle, once it fits the shapes. `unchecked` are terms whose concept a client chose. */
async function write(
  { store }: Bench,
  deck: OwnDeckContent & { unchecked: readonly OwnTerm[] },
): Promise<string> {
  for (const { word, concept } of deck.unchecked) {
    if (concept && !termLexiconOf(store).wordOf({ text: word, language: deck.language }, concept))
      throw new LemongroveError('data', `No lexicon has "${word}" as a word for ${concept}.`);
  }
  const [key, triples] = [ownDeckKey(deck.id), describeOwnDeck(deck)];
  // The validator reads a store, and the public one must never hold this deck.
  const scratch = new Store(':memory:');
  try {
    const findings = await transact(scratch, (transaction) => {
      transaction.add(key, triples);
      return validateGraph(transaction, key).filter(isError);
    });
    if (findings[0])
      throw new LemongroveError('data', `The deck is not valid. ${findings[0].result?.message}`);
  } finally {
    scratch.close();
  }
  return writeDocument(triples);
}

export const JOBS = { read, link, write };

export type Jobs = typeof JOBS;
