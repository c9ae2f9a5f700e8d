import { message, type Phrase } from '../../base/messages/phrase.js';
import { isBlank, isOwn, type Key, type Triple, toIri } from '../../rdf/keys.js';
import { PREFIXES } from '../../rdf/vocabulary.js';
import { ontologyTriples, shapeTriples } from '../../validation/model.js';
import { StatementViews } from '../pages/views/statements.js';
import { toPlainDescriptions } from './plain-json.js';
import type { WebResource } from './resource.js';

const DOCUMENTS = {
  '/ontology': {
    title: message('layout.ontology'),
    summary: message('model.ontology', { namespace: PREFIXES.lg }),
    read: ontologyTriples,
  },
  '/shapes': {
    title: message('layout.shapes'),
    summary: message('model.shapes'),
    read: shapeTriples,
  },
};

export type ModelPath = keyof typeof DOCUMENTS;
export const MODEL_PATHS = Object.keys(DOCUMENTS) as ModelPath[];

/** The ontology or the shapes, whole. */
export function modelResource(base: string, path: ModelPath): WebResource {
  const { read, ...heading } = DOCUMENTS[path];
  return documentResource(base, path, read(), heading);
}

/** One term of the ontology, or one shape. */
export function findModelTerm(base: string, key: Key): WebResource | undefined {
  const all = [...ontologyTriples(), ...shapeTriples()];
  const triples = all.filter(([subject]) => subject === key);
  for (const [, , object] of triples) {
    if (isBlank(object)) triples.push(...all.filter(([subject]) => subject === object));
  }
  if (triples.length === 0) return undefined;
  return documentResource(base, key, triples, {
    title: new StatementViews(base, ['en'], triples).label(key).text,
  });
}

function documentResource(
  base: string,
  key: Key,
  triples: readonly Triple[],
  heading: { title: Phrase; summary?: Phrase },
): WebResource {
  return {
    key,
    query: isOwn(key) ? 'classes' : 'uses',
    triples: () => triples,
    json: () => ({ iri: toIri(key, base), descriptions: toPlainDescriptions(triples, base) }),
    page: (languages) => ({
      template: 'dictionary/model',
      styles: ['dictionary', 'datasets'],
      ...heading,
      subjects: new StatementViews(base, languages, triples).subjects(triples),
    }),
  };
}
