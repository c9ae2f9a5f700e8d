import type { Finding } from '../formats/finding.js';
import { isInStarter } from '../formats/starter.js';
import { idOf, parseKey } from '../rdf/iris.js';
import type { Key } from '../rdf/keys.js';
import { rdf } from '../rdf/vocabulary.js';
import { findMentioned } from '../store/graph-overlaps.js';
import type { Store } from '../store/store.js';
import { createFinding } from '../validation/codes.js';
import { counted } from '../validation/names.js';
import { listImportedGraphs } from '../wordnet/lexicons/imported-graphs.js';
import { listLexicons } from '../wordnet/lexicons/installed.js';

/** Warns of each lexicon and linkset that stays, and mentions resources which go with the `changed` graphs. */
export function findBrokenLinks(before: Store, after: Store, changed: readonly Key[]): Finding[] {
  const staying = [...listLexicons(before), ...listImportedGraphs(before)].filter(
    // The starter's lexicons match one another's synsets, and each is whole without the others.
    ({ key }) => !changed.includes(key) && !isInStarter(key),
  );
  return changed.flatMap((graph) =>
    staying.flatMap(({ id, key }) => {
      const lost = findMentioned(before, graph, key).filter(
        (resource) => after.object(resource, rdf('type')) === undefined,
      );
      if (lost[0] === undefined) return [];
      const name = parseKey(graph)?.lexicon ?? graph;
      const what = `${counted(lost.length, 'resource')} that went with the former ${name}`;
      const message = `${id} still refers to ${what}, such as ${idOf(lost[0])}. Mend ${id} and add it again, or remove it.`;
      return createFinding('W808', id, message);
    }),
  );
}
