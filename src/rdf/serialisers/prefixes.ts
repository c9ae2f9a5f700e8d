import { datatypeOf, isLiteral, type Key } from '../keys.js';
import { PREFIXES } from '../vocabulary.js';

export type Prefix = keyof typeof PREFIXES;

const BY_NAMESPACE = new Map<string, Prefix>(
  Object.entries(PREFIXES).map(([prefix, iri]) => [iri, prefix as Prefix]),
);
const PREFIX_AS_SCHEME = new RegExp(`^(?:${Object.keys(PREFIXES).join('|')}):`);

/** The prefix and local name of an IRI in a known namespace. */
export function splitIri(iri: string): [Prefix, string] | undefined {
  const end = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1;
  const prefix = BY_NAMESPACE.get(iri.slice(0, end));
  return prefix && /^[A-Za-z_][\w-]*$/.test(iri.slice(end)) ? [prefix, iri.slice(end)] : undefined;
}

/** The IRI that shows when a term is written: its own, or a literal's datatype. */
export function shownIri(key: Key): Key {
  return isLiteral(key) ? datatypeOf(key) : key;
}

/** Whether a term has an IRI such as `<xsd:string>`, which must not be taken for a prefixed name. */
export function looksPrefixed(key: Key): boolean {
  return PREFIX_AS_SCHEME.test(shownIri(key));
}
