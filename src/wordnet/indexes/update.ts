import { DEFAULT_BASE, type Key, type Triple } from '../../rdf/keys.js';
import { ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import { scanSubjects } from '../../store/scans.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import { groupExtensions } from '../lexicons/dependencies.js';
import { listLexicons } from '../lexicons/installed.js';
import { Repository } from '../model/repository.js';
import { COUNTED_WEIGHTS } from '../taxonomy/counted-weights.js';
import { TAXONOMY_DEPTHS } from '../taxonomy/hierarchy.js';
import { indexGraphs } from './derived-tables.js';
import { NAME_INDEX } from './name-index.js';
import { updatePrecomputed } from './precomputed.js';
import { RESOURCE_LISTS } from './resource-lists.js';
import { SEARCH_INDEX, updateSearchIndex } from './search-index.js';
import { SYNSET_INDEX } from './synset-index.js';

const LEXICON_INDEXES = [NAME_INDEX, SYNSET_INDEX];
const PRECOMPUTED = [...Object.values(RESOURCE_LISTS), TAXONOMY_DEPTHS, COUNTED_WEIGHTS];

/** Brings up to date all that reading relies on, in a settled transaction that added, replaced or removed graphs. */
export function updateIndexes(transaction: Transaction, changed: readonly Key[]): void {
  const { store } = transaction;
  updateSearchIndex(transaction, [...changed, ...findExtensions(store, changed)]);
  const repository = new Repository(store, { base: DEFAULT_BASE });
  const lexicons = repository.graphs.map(({ lexicon }) => lexicon.key).filter((key) => changed.includes(key));
  for (const index of LEXICON_INDEXES) indexGraphs(transaction, index, lexicons);
  updatePrecomputed(transaction, repository, PRECOMPUTED, { graphs: changed });
}

export interface TripleChange {
  lexicon: Key;
  remove: readonly Triple[];
  add: readonly Triple[];
}

/** Changes some triples of a lexicon, and with them the rows of just the resources that they belong to. */
export function changeIndexedTriples(transaction: Transaction, { lexicon, remove, add }: TripleChange): void {
  const { store } = transaction;
  const triples = [...remove, ...add];
  const indexes = [SEARCH_INDEX, ...LEXICON_INDEXES];
  const touched = findDependents(store, lexicon, triples);
  const readIds = (): number[] => [...touched].flatMap((key) => store.termId(key) ?? []);
  for (const index of indexes) index.delete(store, lexicon, readIds());
  transaction.remove(lexicon, remove);
  transaction.add(lexicon, add);
  transaction.settle();
  for (const index of indexes) index.insert(store, lexicon, scanSubjects(store, lexicon, readIds()));

  const predicates = new Set(triples.map(([, predicate]) => predicate));
  if (predicates.has(wn('partOfSpeech'))) updateSearchIndex(transaction, findExtensions(store, [lexicon]));
  const repository = new Repository(store, { base: DEFAULT_BASE });
  updatePrecomputed(transaction, repository, PRECOMPUTED, { graphs: [lexicon], predicates });
}

/** An extension's forms are filed with the part of speech that its base gives their entries. */
function findExtensions(store: Store, bases: readonly Key[]): Key[] {
  return [...groupExtensions(store, listLexicons(store))]
    .filter(([, extension]) => extension.bases.some(({ key }) => bases.includes(key)))
    .map(([{ key }]) => key);
}

/** The resources whose rows read one of these triples: a lemma names its entry, its senses and perhaps their synsets. */
function findDependents(store: Store, lexicon: Key, triples: readonly Triple[]): Set<Key> {
  const found = new Set(
    triples.flatMap(([subject, predicate, object]) =>
      predicate === ontolex('sense') ? [subject, object] : subject,
    ),
  );
  const addOwners = (...predicates: Key[]): void => {
    for (const key of [...found])
      for (const owner of predicates.flatMap((predicate) => store.subjects(predicate, key, lexicon)))
        found.add(owner);
  };
  addOwners(ontolex('canonicalForm'), ontolex('otherForm'), wn('definition'), ontolex('sense'));
  for (const key of [...found])
    for (const sense of store.objects(key, ontolex('sense'), lexicon)) found.add(sense);
  addOwners(rdf('first'));
  addOwners(wn('memberList'));
  return found;
}
