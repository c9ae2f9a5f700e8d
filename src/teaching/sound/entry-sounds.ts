import type { Key } from '../../rdf/keys.js';
import { basePos } from '../../rdf/parts-of-speech.js';
import type { Store } from '../../store/store.js';
import type { Word } from '../../wordnet/model/word.js';
import { type Credit, distinctCredits, lexiconCredits, packagedCredit } from '../credits/credit.js';
import { supplementCredits } from '../credits/graph-credits.js';
import { supplementIdOf } from '../supplements/supplements.js';
import { dependsOnSense, isHeteronym } from './english.js';
import { borrowReadings, chooseReadings, deriveIpa, isEnglish, type SpokenWord } from './sound.js';
import { hasReadings, readStatedSounds, type StatedSound } from './stated-sounds.js';

export type ShownSound = Omit<StatedSound, 'graph'> & {
  /** None for IPA that comes from the CMU dictionary. */
  graph?: Key;
};

export interface EntrySounds {
  /** For the whole entry. Its own lexicon's pronunciations are not among them, but for its readings. */
  ofEntry: ShownSound[];
  /** By sense, where the senses differ or only some are known. */
  ofSenses: Map<Key, ShownSound[]>;
  /** The sources, besides the entry's own lexicon. */
  credits: Credit[];
}

/** All that an entry's page says of its sound, besides the transcriptions in its own lexicon. */
export function describeEntrySounds(store: Store, entry: Word): EntrySounds {
  const word: SpokenWord = {
    entry: entry.key,
    lemma: entry.lemma,
    language: entry.lang,
    pos: basePos(entry.pos),
  };
  const stated = readStatedSounds(store, word.entry);
  const isOwn = ({ graph }: StatedSound): boolean => supplementIdOf(graph) === undefined;
  const ipa = stated.filter(({ kind }) => kind === 'ipa');
  const derives = isEnglish(word) && !ipa.some(isOwn) && (ipa.length === 0 || isHeteronym(word.lemma));
  const readings = chooseReadings(word, stated);
  const derive = (concept?: Key): ShownSound[] => {
    if (!derives) return concept ? chooseReadings(word, borrowReadings(store, word, concept)) : [];
    const text = deriveIpa(store, word, concept);
    return text ? [{ kind: 'ipa', text, variety: 'en-US' }] : [];
  };
  const goesBySense = derives
    ? dependsOnSense(word.lemma, word.pos)
    : hasReadings(word.language) && readings.length === 0;
  const bySense = goesBySense
    ? entry.senses().map((sense) => [sense.key, derive(sense.synset()?.key)] as const)
    : [];
  const isUniform = new Set(bySense.map(([, sounds]) => sounds.map(({ text }) => text).join())).size <= 1;
  const common = isUniform ? (bySense[0]?.[1] ?? derive()) : [];
  const ofEntry = [...readings, ...common, ...(derives ? [] : ipa.filter((sound) => !isOwn(sound)))];
  const ofSenses = new Map(isUniform ? [] : bySense);
  const credits = [ofEntry, ...ofSenses.values()].flat().flatMap(({ graph }) => {
    if (graph === undefined) return packagedCredit('cmudict');
    return graph === entry.lexicon.key
      ? []
      : [...supplementCredits(store, graph), ...lexiconCredits(store, [graph])];
  });
  return { ofEntry, ofSenses, credits: distinctCredits(credits) };
}
