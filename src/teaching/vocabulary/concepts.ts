import { compareText } from '../../base/compare.js';
import { iliIdOf, parseKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { skos, wn } from '../../rdf/vocabulary.js';
import { PreparedSelect, type Solution } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';

/**
 * A concept is what every language knows a meaning by: a synset's ILI id, or else the first of the synsets that
 * it matches exactly. This gives the concept of each synset that has no ILI id but does have a match.
 */
export function readMatchedConcepts(store: Store): Map<Key, Key> {
  const matches = new PreparedSelect<Solution<'synset' | 'other', 'ili' | 'otherIli'>>(
    store,
    'teaching/queries/matches',
  );
  const joined = new Map<Key, Key>();
  const conceptOf = (key: Key): Key => {
    let concept = key;
    while (joined.has(concept)) concept = joined.get(concept) as Key;
    if (concept !== key) joined.set(key, concept);
    return concept;
  };
  for (const { synset, ili, other, otherIli } of matches.stream()) {
    const [first, second] = [conceptOf(ili ?? synset), conceptOf(otherIli ?? other)].sort(iliFirst) as [
      Key,
      Key,
    ];
    if (first !== second && !iliIdOf(second)) joined.set(second, first);
  }
  return new Map([...joined.keys()].map((synset) => [synset, conceptOf(synset)]));
}

/** A synset's ILI id, or the English synset of one of the starter's own concepts. Any other key is given back. */
export function conceptOfSynset(store: Store, synset: Key): Key {
  if (iliIdOf(synset)) return synset;
  return (
    store.object(synset, wn('ili')) ?? store.objects(synset, skos('exactMatch')).find(isOwnConcept) ?? synset
  );
}

function isOwnConcept(key: Key): boolean {
  return parseKey(key)?.lexicon === 'starter-en';
}

function iliFirst(one: Key, other: Key): number {
  const rank = (key: Key): number => (iliIdOf(key) ? 0 : isOwnConcept(key) ? 1 : 2);
  return rank(one) - rank(other) || compareText(one, other);
}
