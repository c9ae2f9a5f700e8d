import type * as RDF from '@rdfjs/types';
import { isAbsoluteIri } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { isLanguageTag } from '../../rdf/languages.js';
import { toKey } from '../../rdf/terms.js';

/** Comunica's IRI and STRLANG take any text. What is no RDF term is an error, since no format could write it. */
export function keyOfComputed(term: RDF.Term, base: string): Key | null {
  if (term.termType === 'NamedNode' && !isAbsoluteIri(term.value)) return null;
  if (term.termType === 'Literal' && term.language !== '' && !isLanguageTag(term.language)) return null;
  return toKey(term, base);
}
