import { groupBy } from '../../../base/grouping.js';
import { joined, languageLabel } from '../../../base/messages/phrase.js';
import { iliKey } from '../../../rdf/iris.js';
import { languageOf, textOf } from '../../../rdf/keys.js';
import { lg, skos, wn } from '../../../rdf/vocabulary.js';
import { readPicture } from '../../../teaching/course/course-texts.js';
import type { Synset } from '../../../wordnet/model/synset.js';
import { topicName } from '../../languages/names.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { listFacts } from './facts.js';
import { chooseByLanguage, linkToWord, pathTo, rankLanguage } from './words.js';

export function conceptPage(
  { store }: Site,
  id: string,
  synsets: readonly Synset[],
  languages: readonly string[],
): ResourcePage {
  const ili = iliKey(id);
  const sorted = [...groupBy(synsets, ({ lang }) => lang).values()]
    .flat()
    .sort((a, b) => rankLanguage(a.lang, languages) - rankLanguage(b.lang, languages));
  const label = sorted.find((synset) => synset.senses().length > 0)?.label() ?? { text: id, lang: '' };
  const definitions = [
    ...sorted.flatMap((synset) => synset.definitions()),
    ...store
      .objects(ili, skos('definition'))
      .map((value) => ({ text: textOf(value), lang: languageOf(value) })),
  ];
  const [definition = null] = chooseByLanguage(definitions, languages);
  return {
    template: 'dictionary/concept',
    styles: ['dictionary'],
    title: `${label.text} (${id})`,
    summary: definition?.text,
    id,
    ili,
    label,
    picture: readPicture(store, ili),
    definition,
    synsets: sorted.map((synset) => ({
      iri: synset.iri,
      path: pathTo(synset),
      language: languageLabel(synset.lang),
      lexicon: synset.lexicon.label,
      words: synset.words().map(linkToWord),
      gloss: chooseByLanguage(synset.definitions(), languages)[0] ?? null,
    })),
    facts: listFacts([
      ['fact.ili', ili],
      ['fact.status', store.objects(ili, wn('status')).map(textOf).join(', ')],
      ['fact.topics', joined(store.objects(ili, lg('topic')).map(textOf).map(topicName))],
    ]),
  };
}
