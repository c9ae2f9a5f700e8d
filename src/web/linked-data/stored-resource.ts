import { refusal } from '../../base/messages/english.js';
import type { Translator } from '../../base/messages/translator.js';
import { idOf } from '../../rdf/iris.js';
import { isOwn, type Key, type Quad, toIri } from '../../rdf/keys.js';
import { Sense } from '../../wordnet/model/sense.js';
import { Word } from '../../wordnet/model/word.js';
import { findByKey } from '../../wordnet/search/refs.js';
import type { AnyResource } from '../../wordnet/search/results.js';
import { describeResource } from '../../wordnet/triples/description.js';
import { withLabels } from '../../wordnet/triples/labels.js';
import { MOST_VALUES } from '../../wordnet/triples/quad-reader.js';
import { pathOf, withQuery } from '../pages/links.js';
import type { ResourcePage } from '../pages/pages.js';
import type { Site } from '../pages/site.js';
import { entryPage } from '../pages/views/entry.js';
import { sensePage } from '../pages/views/sense.js';
import { groupByLexicon, statementsPage } from '../pages/views/statement-groups.js';
import { synsetPage } from '../pages/views/synset.js';
import { choosePage } from './paging.js';
import { toPlainDescriptions } from './plain-json.js';
import type { WebResource } from './resource.js';

/**
 * An entry, sense or synset, or anything else that the store mentions. Where several lexicons describe
 * another publisher's IRI, `lexicon` chooses whose page and plain JSON to give.
 */
export function storedResource(site: Site, key: Key, query: unknown, lexicon?: string): WebResource {
  const { repository, wordnet, base } = site;
  const pages = repository.statements.countPages(key);
  const mentions = pages === 0 && !isOwn(key) ? repository.statements.mentions(key) : [];
  if (pages === 0 && mentions.length === 0) {
    throw refusal('not-found', 'error.noResource', { iri: toIri(key, base) });
  }
  const paging = choosePage(query, pages * MOST_VALUES, MOST_VALUES);
  const statements = (): Quad[] => (pages === 0 ? mentions : describeResource(repository, key, paging));
  const find = (): AnyResource[] =>
    findByKey(lexicon === undefined ? site.scope : wordnet.scope({ lexicon }), key);

  return {
    key,
    path: withQuery(pathOf(key), { lexicon }),
    paging,
    query: pages === 0 ? 'uses' : 'statements',
    triples: () => withLabels(repository, statements()),
    json: () => {
      const found = find();
      if (found.length === 1) return found[0];
      const lexicons = found.map((one) => ({ lexicon: one.lexicon.id, ...one.toJSON() }));
      if (found[0]) return { ...found[0].toJSON(), lexicons };
      const descriptions = toPlainDescriptions(withLabels(repository, statements()), base);
      return { id: idOf(key), iri: toIri(key, base), descriptions };
    },
    page: (languages, t) => {
      const found = find();
      const [first] = found;
      if (!first || found.length > 1) return statementsPage(site, key, statements(), found, languages);
      const page = dictionaryPage(site, first, languages, paging.offset, t);
      if (isOwn(key)) return page;
      // Another publisher's dialect may say things for which a dictionary page has no place.
      const groups = groupByLexicon(site, statements(), wordnet.at(key), languages);
      return { ...page, groups, styles: [...(page.styles ?? []), 'datasets'] };
    },
  };
}

function dictionaryPage(
  site: Site,
  found: AnyResource,
  languages: readonly string[],
  offset: number,
  t: Translator,
): ResourcePage {
  if (found instanceof Word) return entryPage(site, found, languages, offset, t);
  if (found instanceof Sense) return sensePage(site, found, languages, offset);
  return synsetPage(site, found, languages, offset);
}
