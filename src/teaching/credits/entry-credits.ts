import type { Key } from '../../rdf/keys.js';
import { lexinfo, lg, ontolex } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import type { InstalledLexicon } from '../../wordnet/lexicons/installed.js';
import { grammarKey, grammarOf } from '../grammar/grammar.js';
import { levelsKey } from '../levels/cefr.js';
import { listLevelLists } from '../levels/level-lists.js';
import { type Credit, packagedCredit } from './credit.js';
import { frequencyCredits, grammarCredits, listCredit, supplementCredits } from './graph-credits.js';

/** The sources of what Lemongrove adds to one entry, besides its own lexicon. */
export function entryCredits(
  store: Store,
  lexicon: InstalledLexicon,
  entry: Key,
): { level: Credit[]; grammar: Credit[]; supplements: { graph: Key; credits: Credit[] }[] } {
  const { id, language } = lexicon;
  const source = store.object(entry, lg('levelSource'), levelsKey(id));
  const usesFrequency = source === lg('Estimate') || store.object(entry, lg('frequencyRank'), levelsKey(id));
  const isBuiltIn = source === lg('Estimate') || source === lg('Starter');
  const lists = source && !isBuiltIn ? listLevelLists(store, language) : [];
  const hasGrammar =
    grammarOf(language) && store.match({ subject: entry, graph: grammarKey(id) }, 1).length > 0;
  const givers = new Set(
    [ontolex('otherForm'), lexinfo('gender')].flatMap((predicate) =>
      store.match({ subject: entry, predicate }).map((quad) => quad[3]),
    ),
  );
  return {
    level: [
      ...lists.filter(({ key }) => key === source).map(listCredit),
      ...(usesFrequency ? frequencyCredits(store, lexicon) : []),
      ...(isBuiltIn ? [packagedCredit('lemongrove')] : []),
    ],
    grammar: hasGrammar ? grammarCredits(language) : [],
    supplements: [...givers]
      .map((graph) => ({ graph, credits: supplementCredits(store, graph) }))
      .filter(({ credits }) => credits.length > 0),
  };
}
