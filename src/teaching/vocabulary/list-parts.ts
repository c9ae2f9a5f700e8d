import { randomUUID } from 'node:crypto';
import { groupBy } from '../../base/grouping.js';
import { type Key, type Triple, textOf } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import { readEntryFacts } from '../../wordnet/triples/entry-facts.js';
import { describeScope, type LanguageContext } from './describe-scope.js';
import type { Meaning, MeaningFinder } from './meanings.js';
import type { ListVersion } from './parts.js';
import type { Scope } from './scopes.js';
import { vocabularyKey } from './taught-words.js';
import { describeMeanings } from './triples.js';
import { wordClassOf } from './word-class.js';

/** What a list put into its language's vocabulary, so that it can be taken out when the list has gone. */
interface ListPart {
  subjects: Key[];
  spellings: string[];
}

const attachmentOf = (list: Key): string => `part of ${list}`;

export function addListPart(
  transaction: Transaction,
  context: LanguageContext,
  scope: Scope,
  list: Key,
): { part: ListVersion; spellings: string[] } {
  const graph = vocabularyKey(context.language);
  const triples = [...describeScope(context, scope)];
  const spellings = new Set([...readEntryFacts(transaction.store, list)].map(({ lemma }) => lemma));
  const part: ListPart = {
    subjects: [...new Set(triples.map(([subject]) => subject))],
    spellings: [...spellings],
  };
  transaction.add(graph, triples);
  transaction.attach(graph, attachmentOf(list), JSON.stringify(part));
  const classes = triples.flatMap(
    ([sense, predicate, pos]) => (predicate === lg('taughtAs') && wordClassOf(pos, sense)) || [],
  );
  return { part: { list, version: randomUUID(), classes: [...new Set(classes)] }, spellings: part.spellings };
}

/** Returns the spellings that the list had. */
export function removeListPart(transaction: Transaction, language: string, list: Key): string[] {
  const graph = vocabularyKey(language);
  const noted = transaction.store.attachment(graph, attachmentOf(list));
  if (noted === undefined) return [];
  const { subjects, spellings } = JSON.parse(noted) as ListPart;
  transaction.remove(
    graph,
    subjects.flatMap((subject) => readTriples(transaction.store, { subject, graph })),
  );
  transaction.detach(graph, attachmentOf(list));
  return spellings;
}

/** A word in a vocabulary or a deck may mean whatever any lexicon of its language says of its spelling, a list included. */
export function renewMeanings(
  transaction: Transaction,
  finder: MeaningFinder,
  spellings: Iterable<string>,
): void {
  const { store } = transaction;
  const meanings = new Map(
    [...spellings].flatMap((text) => finder.meaningsOf(text)).map((one) => [one.sense, one]),
  );
  const played = [...meanings.keys()].flatMap((subject) =>
    store.match({ subject, predicate: lg('taughtWord') }),
  );
  for (const [graph, words] of groupBy(played, ([, , , graph]) => graph)) {
    transaction.exchange(
      graph,
      words.flatMap(([subject]) => readTriples(store, { subject, predicate: lg('mayMean'), graph })),
      words.flatMap(([sense, , word]) =>
        describeMeanings(meanings.get(sense) as Meaning, textOf(word), finder),
      ),
    );
  }
}

function readTriples(store: Store, pattern: Parameters<Store['match']>[0]): Triple[] {
  return store.match(pattern).map(([subject, predicate, object]) => [subject, predicate, object]);
}
