import type { Translator } from '../../../base/messages/translator.js';
import { listDecks } from '../../../decks/stored-decks.js';
import { primaryLanguage } from '../../../languages/language-data.js';
import type { Key } from '../../../rdf/keys.js';
import { basePos } from '../../../rdf/parts-of-speech.js';
import { lg } from '../../../rdf/vocabulary.js';
import { explainVerdict, readVerdict } from '../../../teaching/vocabulary/verdict.js';
import { Vocabulary } from '../../../teaching/vocabulary/vocabulary.js';
import type { Sense } from '../../../wordnet/model/sense.js';
import type { Word } from '../../../wordnet/model/word.js';
import { deckTitle } from '../../languages/names.js';
import { pathOf } from '../links.js';
import type { Site } from '../site.js';

/** The vocabulary as one state of the store has it. */
function vocabularyOf({ repository, store }: Site): Vocabulary {
  return repository.derive('vocabulary', () => new Vocabulary(store));
}

/** A word's commonest sense, if this entry has it. Another lexicon of its language may have a commoner one. */
export function findCommonestSense(site: Site, word: Word): Key | undefined {
  const { wordnet } = site;
  const options = {
    lang: primaryLanguage(word.lang),
    forms: false,
    normalize: false,
    lemmatizer: false,
  } as const;
  const others = wordnet
    .words(word.lemma, options)
    .filter((other) => basePos(other.pos) === basePos(word.pos));
  const vocabulary = vocabularyOf(site);
  const commonest = vocabulary.commonestSense([word.key, ...others.map(({ key }) => key)]);
  return vocabulary.sensesOf([word.key]).find(({ concept }) => concept === commonest?.concept)?.sense;
}

/** What `partials/teaching` shows: whether a sense is taught, and why. */
export function teachingView(
  { store }: Site,
  sense: Sense,
  commonest: Key | undefined,
  t: Translator,
): object {
  const verdict = readVerdict(store, sense, sense.key === commonest);
  const choosers = store.objects(sense.key, lg('chosenBy'));
  const decks = choosers.length > 0 ? listDecks(store).filter(({ key }) => choosers.includes(key)) : [];
  return {
    ...explainVerdict(store, verdict, t),
    isTaught: verdict.isTaught,
    decks: decks.map((deck) => ({ title: deckTitle(deck), path: pathOf(deck.key) })),
  };
}
