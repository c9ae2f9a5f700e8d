import { readPackageText } from '../base/package.js';
import { graphKey, iliKey } from '../rdf/iris.js';
import { type Key, literal, type Triple } from '../rdf/keys.js';
import { lg } from '../rdf/vocabulary.js';
import type { Solution } from '../sparql/prepared.js';
import { PreparedSelect } from '../sparql/prepared.js';
import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import { hasStarter, starterRows } from '../teaching/vocabulary/starter.js';

export interface Topic {
  id: string;
  label: string;
}

export const TOPICS_GRAPH: Key = graphKey('topics');

/** `roots` are the concepts under which everything belongs to the topic. */
const TOPICS = readPackageText('data', 'topics.tsv')
  .split('\n')
  .slice(1)
  .filter(Boolean)
  .map((line) => {
    const [id = '', label = '', roots = ''] = line.split('\t');
    return { id, label, roots: roots.split(' ').filter(Boolean).map(iliKey) };
  });

export function listTopics(): Topic[] {
  return TOPICS.map(({ id, label }) => ({ id, label }));
}

/** Gives concepts their topics: those of the starter's rows, and those that follow from the taxonomies. */
export function updateTopics(transaction: Transaction, taxonomies: readonly Key[]): void {
  const triples = [...describeTopics(transaction.store, taxonomies)];
  transaction.dropGraph(TOPICS_GRAPH);
  if (triples.length > 0) transaction.add(TOPICS_GRAPH, triples);
}

function* describeTopics(store: Store, taxonomies: readonly Key[]): Generator<Triple> {
  for (const { concept, topic } of hasStarter(store, 'en') ? starterRows() : []) {
    yield [concept, lg('topic'), literal(topic)];
  }
  const below = new PreparedSelect<Solution<'concept'>>(store, 'teaching/queries/concepts-below');
  for (const lexicon of taxonomies) {
    for (const { id, roots } of TOPICS) {
      for (const root of roots) {
        for (const { concept } of below.all({ lexicon, root })) {
          yield [concept, lg('topic'), literal(id)];
        }
      }
    }
  }
}
