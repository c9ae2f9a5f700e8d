import { refusal } from '../../base/messages/english.js';
import { type Triple, toIri } from '../../rdf/keys.js';
import { lime, skos } from '../../rdf/vocabulary.js';
import { type InstalledLexicon, summarise } from '../../wordnet/lexicons/installed.js';
import { describeResource } from '../../wordnet/triples/description.js';
import { withLabels } from '../../wordnet/triples/labels.js';
import { posName } from '../languages/names.js';
import type { Site } from '../pages/site.js';
import { lexiconOverview } from '../pages/views/lexicon.js';
import { linkTo, linkToWord } from '../pages/views/words.js';
import { citationOf, describeDataset } from './dataset.js';
import { listDumps } from './dump-list.js';
import { choosePage } from './paging.js';
import type { WebResource } from './resource.js';

const ITEMS_ON_A_PAGE = 100;

export function findLexicon({ repository }: Site, id: string): InstalledLexicon {
  const found = repository.graphs.find(({ lexicon }) => lexicon.id === id);
  if (found) return found.lexicon;
  throw refusal('not-found', 'error.noLexicon', { id });
}

/** A lexicon's description, with one page of its entries and one of its synsets. */
export function lexiconResource(site: Site, lexicon: InstalledLexicon, query: unknown): WebResource {
  const { repository, wordnet, store, base } = site;
  const { key } = lexicon;
  const paging = choosePage(query, Math.max(lexicon.entries, lexicon.synsets), ITEMS_ON_A_PAGE);
  const [start, end] = [paging.offset, paging.offset + paging.limit];
  const words = wordnet.list('word', { lexicon: lexicon.id }).slice(start, end);
  const synsets = wordnet.list('synset', { lexicon: lexicon.id }).slice(start, end);
  const citation = citationOf(site, key);
  return {
    key,
    paging,
    triples: () => [
      ...withLabels(repository, [
        ...describeResource(repository, key, { except: lime('entry') }),
        ...words.map((word): Triple => [key, lime('entry'), word.key]),
        ...synsets.map((synset): Triple => [synset.key, skos('inScheme'), key]),
      ]),
      ...store
        .graphs()
        .flatMap((graph) => (graph.key === key && start === 0 ? describeDataset(site, graph) : [])),
    ],
    json: () => ({
      ...summarise(lexicon),
      iri: toIri(key, base),
      citation: citation ?? null,
      dumps: listDumps(site, key).map(({ path }) => base + path),
      page: paging.page,
      pages: paging.pages,
      entryIds: words.map(({ id }) => id),
      synsetIds: synsets.map(({ id }) => id),
    }),
    page: () => ({
      template: 'dictionary/lexicon',
      styles: ['dictionary', 'datasets', 'search-box'],
      title: lexicon.label,
      scripts: ['search'],
      id: lexicon.id,
      overview: start === 0 && { ...lexiconOverview(site, lexicon), citation, dumps: listDumps(site, key) },
      words: words.map((word) => ({ ...linkToWord(word), iri: word.iri, pos: posName(word.pos) })),
      synsets: synsets.map((synset) => ({ ...linkTo(synset), pos: posName(synset.pos) })),
    }),
  };
}
