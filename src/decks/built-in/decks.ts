import { lexiconsIn } from '../../annotations/languages.js';
import { hasStarter } from '../../annotations/starter.js';
import { iliIdOf } from '../../rdf/iris.js';
import { literal } from '../../rdf/keys.js';
import { languageName } from '../../rdf/languages.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { Wordnet } from '../../wordnet/wordnet.js';
import type { DeckContent, Term } from '../deck.js';
import { listTopics } from '../topics.js';
import { rankTerms } from './ranked-words.js';
import { starterDecks, starterTerms } from './starter.js';

const TIER_SIZE = 1000;
const TIERS = ['first', 'second', 'third'];
const SMALLEST_TIER = 100;
const SMALLEST_TOPIC = 20;

/** How far down the English words the topics look for more than the starter gives them. */
const TOPIC_DEPTH = 7000;

/** The decks that follow from what is installed. Those of the starter and the topics are in English. */
export function makeBuiltInDecks(store: Store, language: string): DeckContent[] {
  const depth = language === 'en' ? TOPIC_DEPTH : TIER_SIZE * TIERS.length;
  const isWorthRanking = lexiconsIn(store, language).some(({ entries }) => entries >= SMALLEST_TOPIC);
  const ranked = isWorthRanking ? rankTerms(store, language, depth) : [];
  if (language !== 'en') return makeTiers(language, ranked);
  return [
    ...(hasStarter(store, 'en') ? starterDecks() : []),
    ...makeTiers('en', ranked),
    ...makeTopics(store, ranked),
  ];
}

function makeTiers(language: string, ranked: readonly Term[]): DeckContent[] {
  const name = languageName(language);
  return TIERS.flatMap((ordinal, index): DeckContent[] => {
    const terms = ranked.slice(index * TIER_SIZE, (index + 1) * TIER_SIZE);
    if (terms.length < SMALLEST_TIER) return [];
    return [
      {
        id: `${language}-core-${(index + 1) * TIER_SIZE}`,
        title: `Core ${name}: the ${ordinal} thousand`,
        description: `The words of the installed ${name} lexicons by frequency, each in its commonest sense.`,
        category: 'everyday',
        sourceLanguage: language,
        terms,
      },
    ];
  });
}

function makeTopics(store: Store, ranked: readonly Term[]): DeckContent[] {
  const wordnet = new Wordnet(store, { lang: 'en' });
  // A synset's later members are mostly slang or jargon: "hooter" for the nose, "gob" for a sailor.
  const isPlainWord = ({ word, concept }: Term): boolean =>
    wordnet.synsets(undefined, { ili: iliIdOf(concept) ?? '' }).some((synset) => synset.lemmas()[0] === word);

  return listTopics().flatMap(({ id, label }): DeckContent[] => {
    const chosen = hasStarter(store, 'en') ? starterTerms(({ topic }) => topic === id) : [];
    const isNew = (term: Term): boolean =>
      !chosen.some(({ word, concept }) => word === term.word || concept === term.concept);
    const concepts = new Set(store.subjects(lg('topic'), literal(id)));
    const terms = [
      ...chosen,
      ...ranked.filter((term) => concepts.has(term.concept) && isNew(term) && isPlainWord(term)),
    ];
    if (terms.length < SMALLEST_TOPIC) return [];
    return [{ id: `topic-${id}`, title: label, category: 'topics', sourceLanguage: 'en', terms }];
  });
}
