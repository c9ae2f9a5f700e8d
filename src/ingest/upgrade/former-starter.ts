import { createHash } from 'node:crypto';
import { isBlank, type Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';

/** The starter lexicons of earlier releases. One that somebody has changed is theirs, and is never replaced. */
const FORMER_EDITIONS: readonly { synsets: number; digests: Readonly<Record<string, string>> }[] = [
  {
    synsets: 1748,
    digests: {
      'starter-it': 'e8a89965c043c2e3cb4aad5e',
      'starter-es': '33fba96d55c5181115834fb7',
      'starter-fr': '67abaa0ad9b6678ac0601b8b',
      'starter-de': 'f1bb4a4b6607be77a07f1df1',
    },
  },
];

/** The languages whose starter lexicon is exactly as an earlier release added it. */
export function findFormerStarters(store: Store): string[] {
  return listLexicons(store).flatMap(({ id, key, language, synsets }) => {
    const digest = FORMER_EDITIONS.find((edition) => edition.synsets === synsets)?.digests[id];
    return digest !== undefined && digest === digestOf(store, key) ? language : [];
  });
}

function digestOf(store: Store, graph: Key): string {
  const lines = [...store.triples(graph)].map((triple) =>
    triple.map((key) => (isBlank(key) ? '[]' : key)).join(' '),
  );
  return createHash('sha256').update(lines.sort().join('\n')).digest('hex').slice(0, 24);
}
