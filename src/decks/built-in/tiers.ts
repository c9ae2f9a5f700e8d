import { profileOf } from '../../languages/language-profile.js';
import { languageName } from '../../rdf/languages.js';
import type { Store } from '../../store/store.js';
import type { TaughtWord } from '../../teaching/vocabulary/taught-words.js';
import type { DeckContent } from '../deck.js';
import { commonWordSources, distinctTerms } from './common-words.js';

const TIERS = ['first', 'second', 'third'];
const TIER_SIZE = 1000;
const SMALLEST_TIER = 100;
const LARGE_LEXICON_ENTRIES = 5000;

/** A language's most frequent taught words, a thousand at a time. */
export function tierDecks(store: Store, language: string, common: readonly TaughtWord[]): DeckContent[] {
  const { functionWords } = profileOf(language);
  const ranked = distinctTerms(common.filter(({ text }) => !functionWords.has(text.toLowerCase())));
  const name = languageName(language);
  const isLarge = commonWordSources(store, language).some(({ entries }) => entries >= LARGE_LEXICON_ENTRIES);
  // A large lexicon always has three decks, so that links to them hold however few of its words are confirmed.
  const isShort = isLarge && ranked.length < 2 * TIER_SIZE + SMALLEST_TIER;
  const size = isShort ? Math.ceil(ranked.length / TIERS.length) : TIER_SIZE;
  return TIERS.map(
    (ordinal, index): DeckContent => ({
      id: `${language}-core-${(index + 1) * TIER_SIZE}`,
      title: `Core ${name}: the ${ordinal} ${isShort ? 'part' : 'thousand'}`,
      description: `The words that are taught in ${name} by frequency, each in its commonest sense.`,
      category: 'everyday',
      sourceLanguage: language,
      terms: ranked.slice(index * size, (index + 1) * size),
    }),
  ).filter(({ terms }) => terms.length >= SMALLEST_TIER);
}
