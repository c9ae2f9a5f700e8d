import { message, type Phrase } from '../../../base/messages/phrase.js';
import type { Resource } from '../../../wordnet/model/resource.js';
import { messageOr, spellOut } from '../../languages/names.js';
import { pathOf } from '../links.js';

/** A row of `partials/facts`. */
export interface Fact {
  name: Phrase;
  value: Phrase;
  path: string | null;
}

/** The rows that have a value, each named by the key of a message. */
export function listFacts(rows: [key: string, value: Phrase | null, path?: string][]): Fact[] {
  return rows
    .filter((row) => row[1])
    .map((row) => ({ name: message(row[0]), value: row[1] as Phrase, path: row[2] ?? null }));
}

/** Whatever its makers noted about a resource, such as its source or their confidence. */
export function metadataFacts(resource: Resource): Fact[] {
  return Object.entries(resource.metadata())
    .filter(([, value]) => value)
    .map(([name, value]) => ({
      name: messageOr(`fact.${name}`, name.charAt(0).toUpperCase() + spellOut(name).slice(1)),
      value,
      path: null,
    }));
}

/** What `partials/origin` shows above a headword. */
export function originOf({ lexicon }: Resource, kind: 'entry' | 'sense' | 'synset'): object {
  const language = { language: lexicon.language };
  return {
    kind: message(`origin.${kind}`, { language }),
    label: lexicon.label,
    language,
    path: pathOf(lexicon.key),
  };
}
