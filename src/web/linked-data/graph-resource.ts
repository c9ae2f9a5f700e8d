import { refusal } from '../../base/messages/english.js';
import { graphCredits } from '../../decks/credits.js';
import { type Key, type Triple, toIri } from '../../rdf/keys.js';
import { sliceGraph } from '../../wordnet/triples/graph-contents.js';
import { withLabels } from '../../wordnet/triples/labels.js';
import { pathOf } from '../pages/links.js';
import type { Site } from '../pages/site.js';
import { sourcesView } from '../pages/views/credits.js';
import { StatementViews } from '../pages/views/statements.js';
import { nameGraph } from '../pages/views/words.js';
import { creditsJson } from './credits.js';
import { describeDataset } from './dataset.js';
import { listDumps } from './dump-list.js';
import { choosePage } from './paging.js';
import { toPlainDescriptions } from './plain-json.js';
import type { WebResource } from './resource.js';

const TRIPLES_ON_A_PAGE = 200;

/** A linkset, an ILI file or a graph of annotations: its description, and a page of its triples. */
export function graphResource(site: Site, key: Key, query: unknown): WebResource {
  const { store, repository, base } = site;
  const graph = store.graphs().find((candidate) => candidate.key === key);
  if (!graph) throw refusal('not-found', 'error.noGraph', { id: nameGraph(key) });
  const paging = choosePage(query, graph.triples, TRIPLES_ON_A_PAGE);
  const contents = (): Triple[] => sliceGraph(store, key, paging.offset, paging.limit);
  const owner = graph.owner && repository.graphOf(graph.owner)?.lexicon;
  return {
    key,
    query: 'graph',
    paging,
    triples: () => [...describeDataset(site, graph), ...withLabels(repository, contents())],
    json: () => ({
      id: nameGraph(key),
      iri: toIri(key, base),
      triples: graph.triples,
      modified: graph.modified,
      sources: creditsJson(graphCredits(store, key), base),
      page: paging.page,
      pages: paging.pages,
      descriptions: toPlainDescriptions(contents(), base),
    }),
    page: (languages) => {
      const triples = contents();
      return {
        template: 'dictionary/graph',
        styles: ['dictionary', 'datasets'],
        title: nameGraph(key),
        size: graph.triples,
        owner: owner ? { label: owner.label, path: pathOf(owner.key) } : null,
        sources: sourcesView(graphCredits(store, key)),
        dumps: listDumps(site, key),
        subjects: new StatementViews(base, languages, withLabels(repository, triples)).subjects(triples),
      };
    },
  };
}
