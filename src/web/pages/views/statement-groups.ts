import { message } from '../../../base/messages/phrase.js';
import type { Key, Quad } from '../../../rdf/keys.js';
import { Word } from '../../../wordnet/model/word.js';
import type { TaggedText } from '../../../wordnet/results.js';
import type { AnyResource } from '../../../wordnet/search/results.js';
import { withLabels } from '../../../wordnet/triples/labels.js';
import { pathOf } from '../links.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { StatementViews, type SubjectView } from './statements.js';
import { chooseByLanguage, nameGraph, pathTo } from './words.js';

interface StatementGroup {
  name: string;
  path: string;
  /** The resource as this lexicon alone has it. */
  reading: { path: string; definitions: TaggedText[] } | null;
  subjects: SubjectView[];
}

/** Statements under the lexicon, linkset or deck that makes them. An annotation goes with its lexicon. */
export function groupByLexicon(
  site: Site,
  statements: readonly Quad[],
  found: readonly AnyResource[],
  languages: readonly string[],
): StatementGroup[] {
  const { repository, base } = site;
  const views = new StatementViews(base, languages, withLabels(repository, statements));
  const sourceOf = ([, , , graph]: Quad): Key => repository.graphOf(graph)?.lexicon.key ?? graph;
  return [...new Set(statements.map(sourceOf))].map((source) => {
    const own = found.find(({ lexicon }) => lexicon.key === source);
    const meanings = own instanceof Word ? own.senses() : own ? [own] : [];
    const definitions = meanings.flatMap((meaning) => chooseByLanguage(meaning.definitions(), languages));
    return {
      name: repository.graphOf(source)?.lexicon.label ?? nameGraph(source),
      path: pathOf(source),
      reading: own ? { path: pathTo(own), definitions } : null,
      subjects: views.subjects(statements.filter((quad) => sourceOf(quad) === source)),
    };
  });
}

/** The page of what is no word, sense or synset, or is one in several lexicons. */
export function statementsPage(
  site: Site,
  key: Key,
  statements: readonly Quad[],
  found: readonly AnyResource[],
  languages: readonly string[],
): ResourcePage {
  const label = new StatementViews(site.base, languages, withLabels(site.repository, statements)).label(key);
  return {
    template: 'dictionary/statements',
    styles: ['dictionary', 'datasets'],
    title: label.text,
    label,
    kind:
      found.length > 1
        ? message('statements.describedBy', { count: found.length })
        : message('statements.resource'),
    groups: groupByLexicon(site, statements, found, languages),
  };
}
