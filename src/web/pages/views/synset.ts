import { iliKey } from '../../../rdf/iris.js';
import { wn } from '../../../rdf/vocabulary.js';
import { HYPONYMS } from '../../../wordnet/relation-groups.js';
import type { Synset } from '../../../wordnet/synset.js';
import { pathOf, withQuery } from '../links.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { crossLinkViews } from './cross-links.js';
import { listFacts, metadataFacts, originOf } from './facts.js';
import { drawNeighbourhood } from './neighbourhood.js';
import { type AnyRelation, relationsOf, relationViews, type TargetView } from './relations.js';
import { chooseDefinitions, examplesOf, statedTexts } from './texts.js';
import { translationViews } from './translations.js';
import { linkTo, linkToWord, namePos, pathTo } from './words.js';

const MOST_PATHS = 3;
/** A longer list of hyponyms starts folded. */
const LONGEST_OPEN_LIST = 24;

export function synsetPage(
  site: Site,
  synset: Synset,
  languages: readonly string[],
  offset: number,
): ResourcePage {
  const translations = synset.translate();
  const { definitions, otherDefinitions } = chooseDefinitions(
    statedTexts(synset, wn('definition')),
    translations,
    languages,
  );
  const relations = relationViews(relationsOf(synset), { offset, withRdfa: true }, addBranch);
  const label = synset.label();
  const self = linkTo(synset);
  const ili = synset.ili && iliKey(synset.ili);
  return {
    template: 'dictionary/synset',
    styles: ['dictionary', 'relations', 'drawing', 'search-box'],
    title: label.text,
    summary: definitions[0]?.text,
    scripts: ['search', 'hyponyms'],
    origin: originOf(synset, 'Synset'),
    label,
    self,
    members: synset
      .senses()
      .map((sense) => ({ ...linkToWord(sense.word()), path: pathTo(sense), iri: sense.iri })),
    pos: namePos(synset.pos),
    ili,
    definitions,
    otherDefinitions,
    examples: examplesOf(synset),
    translations: translationViews(translations, languages),
    relations: relations.filter(({ relation }) => !HYPONYMS.includes(relation)),
    branches: relations
      .filter(({ relation }) => HYPONYMS.includes(relation))
      .map((relation) => ({ ...relation, isOpen: relation.count <= LONGEST_OPEN_LIST })),
    paths: trailViews(synset),
    drawing: drawNeighbourhood(self, relations),
    crossLinks: crossLinkViews(site, synset.key),
    comparePath: withQuery('/compare', { a: synset.id }),
    facts: [
      ...listFacts([
        ['Id', synset.id],
        ['In all languages', synset.ili, ili ? pathOf(ili) : undefined],
        ['File', synset.lexfile],
      ]),
      ...metadataFacts(synset),
    ],
  };
}

/** Each way down from a root. A later one starts where it leaves the first. */
function trailViews(synset: Synset): object[] {
  const paths = synset.hypernymPaths({ limit: MOST_PATHS }).map((path) => path.toReversed());
  return paths.map((path, index) => {
    const fork = index === 0 ? 0 : path.findIndex((step, depth) => !paths[0]?.[depth]?.equals(step));
    const start = Math.max(0, fork - 1);
    const steps = path.slice(start).map((step) => ({ ...linkTo(step), standsIn: step.inferred }));
    return { isShortened: start > 0, steps };
  });
}

/** A hyponym also shows what it means, and how many hyponyms it has in its turn. */
function addBranch(view: TargetView, { name, target }: AnyRelation): TargetView {
  if (!HYPONYMS.includes(name)) return view;
  const hyponym = target as Synset;
  return Object.assign(view, { gloss: hyponym.gloss(), children: hyponym.hyponyms().length });
}
