import { primaryLanguage } from '../../languages/language-data.js';
import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import { findBroaderWord } from '../../teaching/course/broader-word.js';
import type { Text } from '../../teaching/course/course-texts.js';
import { isCoarse } from '../../teaching/vocabulary/coarse-words.js';
import { conceptOfSynset } from '../../teaching/vocabulary/concepts.js';
import { bestWord, type ConceptWord } from '../../teaching/vocabulary/vocabulary.js';
import type { Synset } from '../../wordnet/model/synset.js';
import type { CardKey } from './card-id.js';
import { LEADS, type Note } from './faces.js';

interface Subject {
  card: CardKey;
  /** Its word in the learner's language. */
  meaning: string | undefined;
  synsets: readonly Synset[];
  words: readonly ConceptWord[];
}

/** Such as "a kind of" and "dog": the nearest broader word in the learner's language, or else in the one being learnt. */
export function findKind(
  store: Store,
  wordsFor: (concept: Key) => readonly ConceptWord[],
  { card, meaning, synsets, words }: Subject,
): Note | null {
  const pos = synsets[0]?.pos;
  if (pos !== 'n' && pos !== 'v') return null;
  const taught = words.find(({ place }) => place !== undefined);
  for (const language of new Set([card.source, card.target])) {
    const wordFor = (concept: Key): string | undefined => {
      const word = bestWord(wordsFor(concept), language)?.lemma;
      return word === meaning || word === card.word ? undefined : word;
    };
    for (const synset of synsets) {
      const [parent] = synset.related('hypernym');
      const text = parent && wordFor(conceptOfSynset(store, parent.key));
      if (text) return { lead: LEADS[pos], text, language };
    }
    const text = taught && findBroaderWord(store, taught.sense, wordFor);
    if (text) return { lead: LEADS[pos], text, language };
  }
  return null;
}

/** The start of a definition, for a concept that has no broader word. */
export function shorten({ text, language }: Text): Note {
  const [start = ''] = text.replace(/\([^()]*\)\s*/g, '').split(/[;:]/);
  return { lead: '', text: start.trim() || text, language };
}

/** Examples belong to a synset, and may use any of its words. The best use the card's own. */
export function findExample(
  synsets: readonly Synset[],
  card: CardKey,
  meaning: string | undefined,
): Text | null {
  const examplesIn = (language: string): Text[] =>
    synsets
      .filter(({ lang }) => primaryLanguage(lang) === language)
      .flatMap((synset) => synset.examples().map((text) => ({ text, language: synset.lang })))
      .filter(({ text }) => !isCoarse(text, language));
  const using = (word: string | undefined, examples: readonly Text[]): Text | undefined => {
    // Without its last letter, a word is also found in most of its inflections.
    const stem = word && word.length > 4 ? word.slice(0, -1) : word;
    return examples.find(({ text }) => stem && text.includes(stem));
  };
  const [learnt, known] = [examplesIn(card.target), examplesIn(card.source)];
  return using(card.word, learnt) ?? using(meaning, known) ?? known[0] ?? learnt[0] ?? null;
}
