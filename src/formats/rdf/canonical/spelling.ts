import { iliIdOf } from '../../../rdf/iris.js';
import { isLiteral, type Key } from '../../../rdf/keys.js';
import { relationOf } from '../../../rdf/relations.js';
import { ontolex, owl, PREFIXES, rdf, skos, synsem, vartrans, wn } from '../../../rdf/vocabulary.js';
import type { TripleIndex } from '../triple-index.js';

const NAMESPACES: Readonly<Record<string, string>> = {
  'http://globalwordnet.github.io/schemas/wn#': PREFIXES.wn,
  'http://wordnet-rdf.princeton.edu/ontology#': PREFIXES.wn,
  'http://ili.globalwordnet.org/ili/': PREFIXES.ili,
  'https://ili.globalwordnet.org/ili/': PREFIXES.ili,
  'https://globalwordnet.org/ili/': PREFIXES.ili,
  'http://purl.org/dc/elements/1.1/': PREFIXES.dct,
  'http://www.lexinfo.net/ontology/2.0/lexinfo#': PREFIXES.lexinfo,
  'https://schema.org/': PREFIXES.schema,
};
const OTHER_SPELLING = new RegExp(`^(?:${Object.keys(NAMESPACES).join('|').replaceAll('.', '\\.')})(?=.)`);

const INVERSES = new Map([
  [ontolex('isSenseOf'), ontolex('sense')],
  [ontolex('lexicalizedSense'), ontolex('isLexicalizedSenseOf')],
  [ontolex('isReferenceOf'), ontolex('reference')],
  [ontolex('isEvokedBy'), ontolex('evokes')],
  [ontolex('isDenotedBy'), ontolex('denotes')],
  [wn('senseSubcat'), synsem('synBehavior')],
]);

/** A term in the spelling that Lemongrove uses. */
export function respell(term: Key): Key {
  const respelt = OTHER_SPELLING.test(term)
    ? term.replace(OTHER_SPELLING, (start) => NAMESPACES[start] as string)
    : term;
  // The Global WordNet Association's own example has this.
  return respelt === wn('sense') ? ontolex('sense') : respelt;
}

/** A copy of a graph in our spelling, with the direct triple beside each inverse or reified one. */
export function respellGraph(source: TripleIndex, rename: (term: Key) => Key): TripleIndex {
  const view = source.map((term) => respell(rename(term)));
  view.each((subject, predicate, object) => {
    if (isLiteral(object)) return;
    const inverse = INVERSES.get(predicate);
    if (inverse) view.add(object, inverse, subject);
    else if (predicate === vartrans('category'))
      addReified(view, subject, object, vartrans('source'), vartrans('target'));
    else if (predicate === rdf('predicate')) addReified(view, subject, object, rdf('subject'), rdf('object'));
    else if ((predicate === owl('sameAs') || predicate === skos('exactMatch')) && iliIdOf(object)) {
      if (view.objects(subject, wn('ili')).length === 0) view.add(subject, wn('ili'), object);
    }
  });
  return view;
}

function addReified(view: TripleIndex, node: Key, category: Key, from: Key, to: Key): void {
  if (relationOf(category) === undefined) return;
  for (const source of view.objects(node, from)) {
    for (const target of view.objects(node, to)) if (!isLiteral(source)) view.add(source, category, target);
  }
}
