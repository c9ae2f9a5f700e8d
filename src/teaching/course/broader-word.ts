import type { Key } from '../../rdf/keys.js';
import { lg, wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { conceptOfSynset } from '../vocabulary/concepts.js';

/** Further up, words such as "thing" and "act" explain nothing. */
const MOST_STEPS = 3;
const TOP_FIELD = 'noun.Tops';

/**
 * What stands in for a gloss that neither of a learner's languages has: the nearest broader concept of a taught
 * sense for which `wordFor` gives something.
 */
export function findBroaderWord<Word>(
  store: Store,
  sense: Key,
  wordFor: (concept: Key) => Word | undefined,
): Word | undefined {
  let synsets = store.objects(sense, lg('means'));
  for (let step = 0; step < MOST_STEPS; step++) {
    synsets = synsets.flatMap((synset) => store.objects(synset, wn('hypernym')));
    for (const synset of synsets) {
      const word = wordFor(conceptOfSynset(store, synset));
      if (word !== undefined) return word;
    }
    synsets = synsets.filter((synset) => !store.object(synset, wn('lexfile'))?.includes(TOP_FIELD));
  }
  return undefined;
}
