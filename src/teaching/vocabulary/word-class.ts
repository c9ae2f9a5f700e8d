import { isInStarter } from '../../formats/starter.js';
import type { Key } from '../../rdf/keys.js';
import { basePos, POS_NAMES, posOfKey } from '../../rdf/parts-of-speech.js';
import { wn } from '../../rdf/vocabulary.js';

export const PARTS_OF_SPEECH = ['noun', 'verb', 'adjective', 'adverb'] as const;
export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

/** A teacher's list need not say what its words are. `other` is for the starter's greetings and small words. */
export type WordClass = PartOfSpeech | 'unknown' | 'other';

/** For an entry or a sense. Undefined for pronouns and the like, of which only the starter's are taught. */
export function wordClassOf(partOfSpeech: Key | undefined, resource: Key): WordClass | undefined {
  const pos = basePos(posOfKey(partOfSpeech ?? '') ?? 'u');
  if (pos === 'x' && isInStarter(resource)) return 'other';
  return pos === 'u' ? 'unknown' : PARTS_OF_SPEECH.find((name) => name === POS_NAMES[pos]);
}

export function wordClassKey(wordClass: WordClass): Key {
  return wn(wordClass === 'unknown' || wordClass === 'other' ? `${wordClass}_pos` : wordClass);
}
