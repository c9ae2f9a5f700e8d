import { languageLabel, message } from '../../../base/messages/phrase.js';
import { iliIdOf } from '../../../rdf/iris.js';
import { literal } from '../../../rdf/keys.js';
import { lg } from '../../../rdf/vocabulary.js';
import type { Synset } from '../../../wordnet/model/synset.js';
import { posName } from '../../languages/names.js';
import { pathOf } from '../links.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { glossOf } from './texts.js';
import { translationViews } from './translations.js';
import { linkTo, rankLanguage } from './words.js';

const DAY = 86_400_000;
const TOPIC_OF_THE_DAY = literal('food');
const MOST_TRIES = 200;

export function homePage(site: Site, languages: readonly string[]): ResourcePage {
  const lexicons = site.wordnet.lexicons();
  return {
    template: 'dictionary/home',
    styles: ['dictionary', 'search-box', 'finding'],
    title: message('home.title'),
    summary: message('home.summary'),
    scripts: ['search'],
    featured: featureConcept(site, languages),
    lexicons: lexicons.map(({ key, label, language, entries, synsets }) => ({
      label,
      path: pathOf(key),
      language: languageLabel(language),
      entries,
      synsets,
    })),
  };
}

/** A different concept each day, from among those that have words in the most lexicons. */
function featureConcept(
  { store, wordnet, repository, now }: Site,
  languages: readonly string[],
): object | null {
  const day = Math.floor(now() / DAY);
  const synsets = repository.remember(`concept of day ${day}`, () => {
    const concepts = store.subjects(lg('topic'), TOPIC_OF_THE_DAY).flatMap((key) => iliIdOf(key) ?? []);
    let best: Synset[] = [];
    for (let step = 0; step < Math.min(MOST_TRIES, concepts.length); step++) {
      const ili = concepts[(day * MOST_TRIES + step) % concepts.length];
      const found = wordnet.synsets(undefined, { ili }).filter((synset) => synset.senses().length > 0);
      if (found.length > best.length) best = found;
    }
    return best;
  });
  const [shown, ...others] = synsets.toSorted(
    (a, b) => rankLanguage(a.lang, languages) - rankLanguage(b.lang, languages),
  );
  if (!shown) return null;
  return {
    word: linkTo(shown),
    pos: posName(shown.pos),
    gloss: glossOf(shown, languages),
    translations: translationViews(others, languages).slice(0, 6),
  };
}
