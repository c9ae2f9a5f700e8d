import { iliKey } from '../../../rdf/iris.js';
import { readPicture } from '../../../teaching/course/course-texts.js';
import { countHyponyms } from '../../../wordnet/model/borrowing.js';
import { HYPONYMS } from '../../../wordnet/model/relation-groups.js';
import type { Synset } from '../../../wordnet/model/synset.js';
import { posName } from '../../languages/names.js';
import { pathOf, withQuery } from '../links.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { crossLinkViews } from './cross-links.js';
import { listFacts, metadataFacts, originOf } from './facts.js';
import { drawNeighbourhood } from './neighbourhood.js';
import { type RelationView, relationsOf, relationViews } from './relations.js';
import { chooseDefinitions, statedTexts } from './texts.js';
import { trailsOf } from './trails.js';
import { translationViews } from './translations.js';
import { linkTo, pathTo } from './words.js';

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
    statedTexts(synset, 'definition'),
    translations,
    languages,
  );
  const relations = relationViews(relationsOf(synset), { offset, withRdfa: true });
  const label = synset.label();
  const self = linkTo(synset);
  const ili = synset.ili && iliKey(synset.ili);
  return {
    template: 'dictionary/synset',
    styles: ['dictionary', 'relations', 'drawing', 'search-box'],
    title: label.text,
    summary: definitions[0]?.text,
    scripts: ['search', 'hyponyms'],
    origin: originOf(synset, 'synset'),
    label,
    self,
    members: synset.members.map(({ sense, text, lang }) => ({
      text,
      lang,
      path: pathTo(sense),
      iri: sense.iri,
    })),
    pos: posName(synset.pos),
    ili,
    picture: ili && readPicture(site.store, ili),
    definitions,
    otherDefinitions,
    examples: statedTexts(synset, 'example'),
    translations: translationViews(translations, languages),
    relations: relations.filter(({ relation }) => !HYPONYMS.includes(relation)),
    branches: relations.filter(({ relation }) => HYPONYMS.includes(relation)).map(branchView),
    trails: trailsOf(site, synset),
    drawing: drawNeighbourhood(self, relations),
    crossLinks: crossLinkViews(
      site,
      synset.key,
      translations.flatMap(({ key, members }) => (members.length > 0 ? key : [])),
    ),
    comparePath: withQuery('/compare', { a: synset.id }),
    facts: [
      ...listFacts([
        ['fact.id', synset.id],
        ['fact.iliConcept', synset.ili, ili ? pathOf(ili) : undefined],
        ['fact.lexfile', synset.lexfile],
      ]),
      ...metadataFacts(synset),
    ],
  };
}

/** A hyponym also shows what it means, and how many hyponyms it has in its turn. */
function branchView(relation: RelationView): object {
  const hyponyms = relation.targets.map(({ text, lang, href, rdfa, standsIn, target }) => {
    const hyponym = target as Synset;
    return { text, lang, href, rdfa, standsIn, gloss: hyponym.gloss(), children: countHyponyms(hyponym) };
  });
  return Object.assign({ hyponyms, isOpen: relation.count <= LONGEST_OPEN_LIST }, relation);
}
