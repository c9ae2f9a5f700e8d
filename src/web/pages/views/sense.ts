import { message } from '../../../base/messages/phrase.js';
import { iliKey } from '../../../rdf/iris.js';
import { readPicture } from '../../../teaching/course/course-texts.js';
import type { Sense } from '../../../wordnet/model/sense.js';
import { messageOr, posName } from '../../languages/names.js';
import type { WordView } from '../links.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { crossLinkViews } from './cross-links.js';
import { listFacts, metadataFacts, originOf } from './facts.js';
import { relationsOf, relationViews } from './relations.js';
import { chooseDefinitions, type Definitions, statedTexts, withoutRdfa } from './texts.js';
import { translationViews } from './translations.js';
import { linkTo, linkToWord, pathTo } from './words.js';

interface Meaning extends Definitions {
  synonyms: WordView[];
  [name: string]: unknown;
}

/** What an entry's page and a sense's own both say of a sense, within an element that is about it. */
export function describeMeaning(site: Site, sense: Sense, languages: readonly string[]): Meaning {
  const synset = sense.synset();
  const translations = synset?.translate() ?? [];
  const own = statedTexts(sense, 'definition');
  const definitions = own.length > 0 ? own : withoutRdfa(synset?.definitions() ?? []);
  const position = sense.adjectivePosition;
  return {
    ...chooseDefinitions(definitions, translations, languages),
    picture: synset?.ili ? readPicture(site.store, iliKey(synset.ili)) : null,
    examples: [
      ...statedTexts(sense, 'example'),
      ...withoutRdfa(synset ? statedTexts(synset, 'example') : []),
    ],
    synonyms: (synset?.words() ?? []).filter((word) => !word.equals(sense.word())).map(linkToWord),
    translations: translationViews(
      translations.filter(({ lang }) => lang !== synset?.lang),
      languages,
    ),
    frames: sense.frames().map((text) => ({ text, lang: sense.lexicon.language })),
    position: position && messageOr(`sense.position.${position}`, position),
    concept: synset && { iri: synset.iri, path: pathTo(synset) },
    crossLinks: crossLinkViews(site, sense.key),
  };
}

export function sensePage(
  site: Site,
  sense: Sense,
  languages: readonly string[],
  offset: number,
): ResourcePage {
  const [word, synset] = [sense.word(), sense.synset()];
  const meaning = describeMeaning(site, sense, languages);
  const siblings = word.senses();
  const number = siblings.findIndex((sibling) => sibling.equals(sense)) + 1;
  const neighbour = (index: number): string | null => (siblings[index] ? pathTo(siblings[index]) : null);
  return {
    ...meaning,
    template: 'dictionary/sense',
    styles: ['dictionary', 'relations', 'search-box'],
    title: number > 0 ? message('sense.title', { word: word.lemma, number }) : word.lemma,
    summary: meaning.definitions[0]?.text,
    scripts: ['search'],
    origin: originOf(sense, 'sense'),
    word: linkToWord(word),
    pos: posName(word.pos),
    place: number > 0 && {
      number,
      of: siblings.length,
      previous: neighbour(number - 2),
      next: neighbour(number),
    },
    relations: relationViews(relationsOf(sense), { offset, withRdfa: true }),
    conceptRelations: relationViews(relationsOf(synset), { limit: 12 }),
    facts: [
      ...listFacts([
        ['fact.entry', word.lemma, pathTo(word)],
        ['fact.synset', synset && (synset.name ?? linkTo(synset).text), synset ? pathTo(synset) : undefined],
        ['fact.id', sense.id],
        ['fact.senseKey', sense.senseKey],
        ['fact.count', sense.count],
      ]),
      ...metadataFacts(sense).filter(({ value }) => value !== sense.senseKey),
    ],
  };
}
