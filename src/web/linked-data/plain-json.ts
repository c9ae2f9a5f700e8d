import { type Key, type Triple, textOf, toIri } from '../../rdf/keys.js';
import { abbreviate } from '../../rdf/vocabulary.js';

export interface PlainDescription {
  iri: string;
  /** Text and IRIs alike as strings, under names such as `rdfs:label`. */
  properties: Record<string, string[]>;
}

/** The plain JSON of what is no word, sense or synset: an object for each subject. */
export function toPlainDescriptions(triples: readonly Triple[], base: string): PlainDescription[] {
  const subjects = new Map<Key, Record<string, string[]>>();
  for (const [subject, predicate, object] of triples) {
    const properties = subjects.get(subject) ?? {};
    const name = abbreviate(toIri(predicate, base));
    const value = textOf(toIri(object, base));
    properties[name] ??= [];
    if (!properties[name].includes(value)) properties[name].push(value);
    subjects.set(subject, properties);
  }
  return [...subjects].map(([subject, properties]) => ({ iri: toIri(subject, base), properties }));
}
