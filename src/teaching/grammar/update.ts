import { createHash } from 'node:crypto';
import { oncePerLanguage } from '../../languages/language-data.js';
import { verbRulesOf } from '../../languages/verbs/verb-rules.js';
import type { Key } from '../../rdf/keys.js';
import type { Transaction } from '../../store/transaction.js';
import { updateSearchIndex } from '../../wordnet/indexes/search-index.js';
import type { InstalledLexicon } from '../../wordnet/lexicons/installed.js';
import { readEntryFacts } from '../../wordnet/triples/entry-facts.js';
import { hasNewInputs } from '../inputs.js';
import { grammarKey, grammarOf } from './grammar.js';
import { describeGrammar } from './grammar-forms.js';

const fingerprintOf = oncePerLanguage((language) =>
  createHash('sha256')
    .update(JSON.stringify([grammarOf(language), verbRulesOf(language)]))
    .digest('hex'),
);

/** Writes a lexicon's graph of grammar if the lexicon or the rules of its language have changed, and says whether it did. */
export function updateGrammar(
  transaction: Transaction,
  lexicon: InstalledLexicon,
  changed: readonly Key[],
): boolean {
  const { store } = transaction;
  const { id, key, language } = lexicon;
  const [graph, grammar] = [grammarKey(id), grammarOf(language)];
  if (grammar === undefined) return false;
  if (!hasNewInputs(transaction, graph, { sources: [key], fingerprint: fingerprintOf(language) }, changed))
    return false;
  transaction.clearGraph(graph);
  transaction.createGraph(graph, key);
  transaction.add(graph, describeGrammar(store, graph, language, grammar, readEntryFacts(store, key)));
  updateSearchIndex(transaction, [graph]);
  return true;
}
