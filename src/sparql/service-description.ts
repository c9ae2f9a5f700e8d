import { integerLiteral, type Key, type Triple } from '../rdf/keys.js';
import { namespace, rdf, rdfs, voidTerm } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';

const sd = namespace('http://www.w3.org/ns/sparql-service-description#');
const formats = namespace('http://www.w3.org/ns/formats/');

const RESULT_FORMATS = [
  ...['JSON', 'XML', 'CSV', 'TSV'].map((name) => `SPARQL_Results_${name}`),
  ...['Turtle', 'JSON-LD', 'N-Triples', 'RDF_XML'],
];

/** The endpoint and its graphs, by SPARQL 1.1 Service Description. */
export function describeService(store: Store): Triple[] {
  const [service, dataset, defaultGraph]: [Key, Key, Key] = ['/sparql', '_:dataset', '_:default'];
  return [
    [service, rdf('type'), sd('Service')],
    [service, sd('endpoint'), service],
    [service, sd('supportedLanguage'), sd('SPARQL11Query')],
    [service, sd('feature'), sd('UnionDefaultGraph')],
    ...RESULT_FORMATS.map((name): Triple => [service, sd('resultFormat'), formats(name)]),
    [service, rdfs('seeAlso'), '/.well-known/void'],
    [service, sd('defaultDataset'), dataset],
    [dataset, rdf('type'), sd('Dataset')],
    [dataset, sd('defaultGraph'), defaultGraph],
    [defaultGraph, rdf('type'), sd('Graph')],
    ...store.graphs().flatMap(({ key, triples }, index): Triple[] => {
      const [named, graph] = [`_:named${index}`, `_:graph${index}`];
      return [
        [dataset, sd('namedGraph'), named],
        [named, rdf('type'), sd('NamedGraph')],
        [named, sd('name'), key],
        [named, sd('graph'), graph],
        [graph, rdf('type'), sd('Graph')],
        [graph, voidTerm('triples'), integerLiteral(triples)],
      ];
    }),
  ];
}
