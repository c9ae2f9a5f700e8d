import type { Key, Triple } from '../rdf/keys.js';
import type { Transaction } from '../store/transaction.js';
import { type InstalledLexicon, listLexicons } from '../wordnet/lexicons/installed.js';
import { readEntryFacts } from '../wordnet/triples/entry-facts.js';
import { grammarKey } from './grammar/grammar.js';
import { updateGrammar } from './grammar/update.js';
import { hasNewInputs } from './inputs.js';
import { frequencySourcesFor, lexiconsIn } from './languages/lexicons.js';
import { levelsKey } from './levels/cefr.js';
import { listLevelLists } from './levels/level-lists.js';
import { describeLevels } from './levels/levels.js';
import { applySupplements } from './supplements/apply.js';
import { starterEdition } from './vocabulary/starter.js';

/**
 * Annotates each lexicon that changed, or whose levels draw on a graph that came, changed or went.
 * Returns those lexicons.
 */
export function annotateLexicons(transaction: Transaction, changed: readonly Key[]): InstalledLexicon[] {
  const { store } = transaction;
  const annotated: InstalledLexicon[] = [];
  // English goes first, because other languages borrow its frequencies.
  for (const lexicon of new Set([...lexiconsIn(store, 'en'), ...listLexicons(store)])) {
    const hasNewGrammar = updateGrammar(transaction, lexicon, changed);
    applySupplements(transaction, lexicon, hasNewGrammar ? [...changed, grammarKey(lexicon.id)] : changed);
    const graph = levelsKey(lexicon.id);
    const englishSources = frequencySourcesFor(store, lexicon.language);
    const sources = [
      lexicon.key,
      ...englishSources,
      ...listLevelLists(store, lexicon.language).map(({ key }) => key),
    ];
    if (
      !hasNewInputs(
        transaction,
        graph,
        { sources, starter: starterEdition(store, lexicon.language) },
        changed,
      )
    )
      continue;

    const words = readEntryFacts(store, lexicon.key);
    replaceGraph(transaction, graph, lexicon.key, describeLevels(store, lexicon, words, englishSources));
    annotated.push(lexicon);
  }
  return annotated;
}

function replaceGraph(transaction: Transaction, graph: Key, owner: Key, triples: Iterable<Triple>): void {
  transaction.clearGraph(graph);
  transaction.createGraph(graph, owner);
  transaction.add(graph, triples);
}
