import type { StarterRow } from '../../formats/starter.js';
import type { Store } from '../../store/store.js';
import { hasStarter, starterRows } from '../../teaching/vocabulary/starter.js';
import type { DeckContent, Term } from '../deck.js';

const STEPS = [
  { id: 'starter-1', title: 'First words', levels: ['A1'] },
  { id: 'starter-2', title: 'Getting by', levels: ['A2'] },
  { id: 'starter-3', title: 'Holding a conversation', levels: ['B1', 'B2'] },
  { id: 'starter-4', title: 'The finer points', levels: ['C1', 'C2'] },
];

/** The starter's English words, easiest first, and within a level the greetings first. */
export function starterTerms(wanted: (row: StarterRow) => boolean): Term[] {
  const greets = ({ topic }: StarterRow): number => Number(topic === 'greetings');
  return starterRows()
    .filter(wanted)
    .sort((a, b) => a.words.en.level.localeCompare(b.words.en.level, 'en') || greets(b) - greets(a))
    .map(({ words, concept }) => ({ word: words.en.lemma, concept }));
}

export function starterDecks(store: Store): DeckContent[] {
  if (!hasStarter(store, 'en')) return [];
  return STEPS.map(({ id, title, levels }) => ({
    id,
    title,
    description: `The starter lexicon's concepts whose English word is ${levels.join(' or ')}. Its words and levels are model-labelled.`,
    category: 'everyday',
    sourceLanguage: 'en',
    terms: starterTerms(({ words }) => levels.includes(words.en.level)),
  }));
}
