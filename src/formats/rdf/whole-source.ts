import { graphKey, lexiconKey } from '../../rdf/iris.js';
import { isBlank, isLiteral, type Key, literal } from '../../rdf/keys.js';
import { lg, ontolex, owl, PREFIXES, rdf, rdfs, skos, vartrans, wn } from '../../rdf/vocabulary.js';
import { faultReporter, type ReadOptions, type Sink, type SourceFile, syntaxError } from '../reader.js';
import { findRoles } from './canonical/roles.js';
import { respellGraph } from './canonical/spelling.js';
import { divide } from './division.js';
import { identify, type NamedPart } from './identity.js';
import { Naming } from './naming.js';
import type { SourceGraphs } from './source-graphs.js';
import { storePublished } from './store-published.js';
import { RELATIVE_BASE } from './syntaxes/statements.js';
import type { TripleIndex } from './triple-index.js';

const LINK_VOCABULARIES = [
  PREFIXES.skos,
  PREFIXES.ontolex,
  PREFIXES.vartrans,
  PREFIXES.wn,
  owl('sameAs'),
  rdfs('seeAlso'),
];

const WORDING = [
  ...['canonicalForm', 'lexicalForm', 'otherForm', 'writtenRep'].map(ontolex),
  ...[rdfs('label'), skos('prefLabel'), skos('definition'), wn('definition')],
];

/** Stores a source that has been read whole: as one or more lexicons, or as a linkset. */
export function storeSource(source: SourceGraphs, file: SourceFile, options: ReadOptions, sink: Sink): void {
  const parts = identify(divide([...source.graphs.values()]), file, options);
  const naming = new Naming(parts, options.base, sink.installed);
  reportGraphNames(source, parts, file, sink);
  const [first] = parts as [NamedPart];
  if (first.node === undefined && isLinkset(first.triples, file)) {
    storeLinkset(first, naming, file, sink);
    return;
  }

  for (const part of parts) {
    const key = lexiconKey(part.id);
    const name = naming.within(part, key);
    const triples = part.triples.map(name);
    const lines = new Map<Key, number>();
    for (const subject of part.triples.subjects()) lines.set(name(subject), source.lines.get(subject) ?? 1);
    if (part.isNative) {
      storeNative(part.id, triples, lines, sink);
      continue;
    }
    const lexiconKeys = new Map(
      parts.flatMap(({ node, id }) => (node ? [[name(node), lexiconKey(id)] as const] : [])),
    );
    const isElsewhere = (synset: Key): boolean =>
      parts.some((other) => other !== part && other.triples.describes(synset)) ||
      sink.installed
        .objects(synset, skos('inScheme'))
        .some((scheme) => scheme.startsWith('/id/') && scheme !== key);
    const node = part.node && name(part.node);
    storePublished({ id: part.id, node, triples, lines, lexiconKeys, isElsewhere }, file, options, sink);
  }
}

/** A file that links entries or synsets is no lexicon for typing them: it would have to word or define one. */
function isLinkset(source: TripleIndex, file: SourceFile): boolean {
  const triples = respellGraph(source, (term) => term);
  const { entry, synset } = findRoles(triples);
  if ([...entry, ...synset].some((key) => triples.objects(key, ...WORDING).length > 0)) return false;
  let hasLinks = false;
  triples.each((subject, predicate, object) => {
    hasLinks ||= isLink(subject, predicate, object);
  });
  if (hasLinks || entry.size + synset.size > 0) return hasLinks;
  const lacking = 'no entry (ontolex:LexicalEntry), no lexicon (lime:Lexicon) and no links between resources';
  throw syntaxError(file, undefined, `it is RDF, but it has ${lacking}.`);
}

function storeNative(id: string, triples: TripleIndex, lines: Map<Key, number>, sink: Sink): void {
  const key = lexiconKey(id);
  const emit = sink.graph(key);
  triples.each((subject, predicate, object) => {
    emit(subject, predicate, subject === key && predicate === lg('sourceId') ? literal(id) : object);
  });
  for (const [subject, line] of lines) sink.locate(subject, line);
}

function storeLinkset(part: NamedPart, naming: Naming, file: SourceFile, sink: Sink): void {
  const graph = graphKey(part.id);
  const [name, emit] = [naming.within(part, graph), sink.graph(graph)];
  part.triples.each((subject, predicate, object) => emit(name(subject), name(predicate), name(object)));
  const message = `It has no entries, so it is kept as the linkset ${graph}.`;
  faultReporter(file, sink)('W021', part.id, null, message);
}

function isLink(subject: Key, predicate: Key, object: Key): boolean {
  if (isLiteral(object) || isBlank(object) || predicate === rdf('type')) return false;
  if (isBlank(subject)) return predicate === vartrans('target');
  return LINK_VOCABULARIES.some((start) => predicate.startsWith(start));
}

/** Each lexicon is one graph here, so the source's own names for graphs have no place. */
function reportGraphNames(source: SourceGraphs, parts: NamedPart[], file: SourceFile, sink: Sink): void {
  const isKept = (name: Key): boolean =>
    parts.some(
      ({ node, formerKey, id }) => name === node || name.endsWith(formerKey) || name.endsWith(graphKey(id)),
    );
  for (const name of source.graphs.keys()) {
    if (name === '' || isBlank(name) || isKept(name)) continue;
    const shown = name.replace(RELATIVE_BASE, '');
    faultReporter(file, sink)(
      'W026',
      shown,
      null,
      `The triples of the graph <${shown}> are kept, but not its name.`,
    );
  }
}
