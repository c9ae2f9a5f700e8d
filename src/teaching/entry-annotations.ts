import { type Message, message } from '../base/messages/phrase.js';
import { type Key, textOf } from '../rdf/keys.js';
import { dct, lg, rdfs } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';

export interface EntryAnnotations {
  /** `source` reads on from the level: "B1, estimated from word frequency". */
  level: { level: string; source: Message; isEstimate: boolean } | null;
  frequencyRank: number | null;
}

/** What Lemongrove adds to an entry, for people to read. */
export function describeAnnotations(store: Store, entry: Key): EntryAnnotations {
  const level = store.object(entry, lg('cefrLevel'));
  const source = store.object(entry, lg('levelSource')) ?? '';
  const rank = store.object(entry, lg('frequencyRank'));
  return {
    level: level
      ? { level: textOf(level), source: describeSource(store, source), isEstimate: source === lg('Estimate') }
      : null,
    frequencyRank: rank ? Number(textOf(rank)) : null,
  };
}

function describeSource(store: Store, source: Key): Message {
  if (source === lg('Estimate')) return message('level.estimate');
  if (source === lg('Starter')) return message('level.starter');
  const name = store.object(source, dct('title')) ?? store.object(source, rdfs('label'));
  return message('level.listed', { list: name ? textOf(name) : source });
}
