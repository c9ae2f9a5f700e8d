import { languageLabel, message } from '../../base/messages/phrase.js';
import { graphCredits } from '../../decks/credits.js';
import { isDeckKey } from '../../rdf/iris.js';
import { literal, type Triple, toIri } from '../../rdf/keys.js';
import { dcat, dct, foaf, PREFIXES, rdf, voidTerm } from '../../rdf/vocabulary.js';
import { webAddress } from '../../rdf/web-address.js';
import { summarise } from '../../wordnet/lexicons/installed.js';
import { pathOf } from '../pages/links.js';
import type { Site } from '../pages/site.js';
import { creditViews } from '../pages/views/credits.js';
import { nameGraph } from '../pages/views/words.js';
import { creditsJson } from './credits.js';
import { about, citationOf, describeDataset } from './dataset.js';
import { listDumps } from './dump-list.js';
import type { WebResource } from './resource.js';

const KEY = '/.well-known/void';
const [DATASET, CATALOGUE, SERVICE] = [`${KEY}#dataset`, `${KEY}#catalogue`, `${KEY}#sparql`];
const TITLE = 'Datasets';
const VOCABULARIES = [PREFIXES.ontolex, PREFIXES.lime, PREFIXES.wn, PREFIXES.skos, PREFIXES.lg];

/** Everything that is published here, in VoID, DCAT and lime. Decks describe themselves. */
export function voidResource(site: Site): WebResource {
  const { store, repository, base } = site;
  const graphs = store.graphs().filter(({ key }) => !isDeckKey(key));
  const summaries = graphs.map(({ key, triples, modified }) => ({
    id: nameGraph(key),
    iri: toIri(key, base),
    triples,
    modified,
    lexicon: repository.graphs.find(({ lexicon }) => lexicon.key === key)?.lexicon,
    key,
  }));
  return {
    key: KEY,
    query: 'lexicons',
    triples: () =>
      withoutRepeats([
        ...describeService(base),
        ...graphs.flatMap((graph): Triple[] => [
          [DATASET, voidTerm('subset'), graph.key],
          [CATALOGUE, dcat('dataset'), graph.key],
          ...describeDataset(site, graph),
        ]),
      ]),
    json: () => ({
      iri: toIri(KEY, base),
      sparqlEndpoint: `${base}/sparql`,
      datasets: summaries.map(({ key, lexicon, ...graph }) => ({
        ...graph,
        ...(lexicon && { ...summarise(lexicon), citation: citationOf(site, key) ?? null }),
        sources: creditsJson(graphCredits(store, key), base),
        dumps: listDumps(site, key).map(({ path }) => base + path),
      })),
    }),
    page: () => {
      const rows = summaries.map(({ key, id, iri, triples, lexicon }) => ({
        iri,
        path: pathOf(key),
        name: lexicon?.label ?? id,
        language: lexicon ? languageLabel(lexicon.language) : null,
        license: lexicon?.license ?? null,
        licenseAddress: webAddress(lexicon?.license),
        triples,
        size: { number: triples },
        credits: creditViews(graphCredits(store, key)),
        dumps: listDumps(site, key),
      }));
      return {
        template: 'dictionary/datasets',
        styles: ['dictionary', 'datasets'],
        title: message('layout.datasets'),
        storedTitle: TITLE,
        lexicons: rows.filter(({ language }) => language),
        graphs: rows.filter(({ language }) => !language),
      };
    },
  };
}

/** Graphs share sources, and each describes its own. */
function withoutRepeats(triples: readonly Triple[]): Triple[] {
  return [...new Map(triples.map((triple) => [triple.join(' '), triple])).values()];
}

function describeService(base: string): Triple[] {
  return [
    ...about(KEY, [
      [rdf('type'), voidTerm('DatasetDescription')],
      [dct('title'), literal(TITLE, 'en')],
      [foaf('primaryTopic'), DATASET],
      [foaf('topic'), CATALOGUE],
    ]),
    ...about(DATASET, [
      [rdf('type'), voidTerm('Dataset')],
      [dct('title'), literal('Lemongrove')],
      [foaf('homepage'), '/'],
      [voidTerm('sparqlEndpoint'), '/sparql'],
      [voidTerm('uriSpace'), literal(`${base}/id/`)],
      [voidTerm('uriLookupEndpoint'), '/resource?iri='],
    ]),
    ...VOCABULARIES.map(
      (namespace): Triple => [DATASET, voidTerm('vocabulary'), namespace.replace(/#$/, '')],
    ),
    ...about(CATALOGUE, [
      [rdf('type'), dcat('Repository')],
      [dct('title'), literal('Lemongrove')],
      [dcat('service'), SERVICE],
    ]),
    ...about(SERVICE, [
      [rdf('type'), dcat('DataService')],
      [dcat('endpointURL'), '/sparql'],
      [dcat('servesDataset'), DATASET],
      [dct('conformsTo'), 'https://www.w3.org/TR/sparql11-protocol/'],
    ]),
  ];
}
