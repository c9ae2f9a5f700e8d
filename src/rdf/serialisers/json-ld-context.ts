import type { Key } from '../keys.js';
import { SENSE_RELATIONS, SYNSET_RELATIONS } from '../relations.js';
import { PREFIXES } from '../vocabulary.js';
import type { Prefix } from './prefixes.js';

/** What a bare JSON string or array means under a term. */
export type TermKind = 'class' | 'text' | 'link' | 'links' | 'list';

export interface ContextTerm {
  name: string;
  prefix: Prefix;
  kind: TermKind;
}

// A term is the local name of its IRI. Anything that is not here is written as a prefixed name.
const NAMES: Record<TermKind, string> = {
  class: `lime:Lexicon ontolex:LexicalEntry ontolex:Form ontolex:LexicalSense ontolex:LexicalConcept
    synsem:SyntacticFrame skos:Collection lg:Deck`,
  text: `rdfs:label rdf:value ontolex:writtenRep ontolex:phoneticRep lime:language owl:versionInfo lg:sourceId
    wn:n wn:lexfile wn:lexicalized wn:status wn:note wn:confidenceScore dct:identifier`,
  link: `ontolex:canonicalForm ontolex:isLexicalizedSenseOf skos:inScheme wn:partOfSpeech cc:license`,
  links: `lime:entry ontolex:otherForm ontolex:sense synsem:synBehavior wn:definition wn:example wn:count wn:tag
    ${[...SYNSET_RELATIONS, ...SENSE_RELATIONS].map((relation) => `wn:${relation}`).join(' ')}`,
  list: 'wn:memberList',
};

const DEFINITIONS: Record<TermKind, object | undefined> = {
  class: undefined,
  text: undefined,
  link: { '@type': '@id' },
  links: { '@type': '@id', '@container': '@set' },
  list: { '@type': '@id', '@container': '@list' },
};

/** The terms of the context, by the IRI that each stands for. */
export const CONTEXT_TERMS: ReadonlyMap<Key, ContextTerm> = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    names.split(/\s+/).map((prefixed): [Key, ContextTerm] => {
      const [prefix, name] = prefixed.split(':') as [Prefix, string];
      return [PREFIXES[prefix] + name, { name, prefix, kind: kind as TermKind }];
    }),
  ),
);

/** Lemongrove's JSON-LD context: the value of `@context`. */
export const JSON_LD_CONTEXT: Readonly<Record<string, string | object>> = {
  ...PREFIXES,
  ...Object.fromEntries(
    [...CONTEXT_TERMS.values()].map(({ name, prefix, kind }) => {
      const iri = `${prefix}:${name}`;
      return [name, DEFINITIONS[kind] ? { '@id': iri, ...DEFINITIONS[kind] } : iri];
    }),
  ),
};
