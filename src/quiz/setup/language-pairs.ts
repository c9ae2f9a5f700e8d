import { listDecks } from '../../decks/stored-decks.js';
import { listTopics } from '../../decks/topics.js';
import type { PartOfSpeech } from '../../teaching/vocabulary/word-class.js';
import { PARTS_OF_SPEECH } from '../../teaching/vocabulary/word-class.js';
import type { Selection } from '../dealing/selection.js';
import type { Band } from '../difficulty.js';
import { BANDS } from '../difficulty.js';
import type { Kind } from '../kinds/registry.js';
import { defaultKind, KIND_NAMES } from '../kinds/registry.js';
import type { PoolCache } from '../pools/pool-cache.js';
import { countBy, countWords, listOfferedLanguages } from './availability.js';

/** How many words can be asked, in all and by part of speech and difficulty. What has none is left out. */
export interface Counts {
  words: number;
  pos: Partial<Record<PartOfSpeech, Partial<Record<Band, number>>>>;
}

export interface LanguagePair extends Counts {
  source_language: string;
  target_language: string;
  kind: Kind;
}

export interface PairDetails {
  kinds: Partial<Record<Kind, Counts>>;
  topics: Record<string, number>;
  decks: Record<string, number>;
}

/** Every word of a pair of languages, in the kind of question that is its default. */
export function wholePair(source: string, target: string): Selection {
  return {
    source,
    target,
    kind: defaultKind(source, target),
    pos: 'any',
    difficulty: 'any',
  };
}

export async function isPlayable(pools: PoolCache, source: string, target: string): Promise<boolean> {
  // The smallest pools come first, so that a yes is quick.
  for (const pos of PARTS_OF_SPEECH.toReversed()) {
    if (await countWords(pools, { ...wholePair(source, target), pos })) return true;
  }
  return false;
}

/** Every pair that can be played, or those that have one of the languages in `involving`. */
export async function listLanguagePairs(
  pools: PoolCache,
  involving?: readonly string[],
): Promise<LanguagePair[]> {
  const languages = await listOfferedLanguages(pools);
  const pairs: LanguagePair[] = [];
  for (const source of languages) {
    for (const target of languages) {
      if (involving && !involving.includes(source) && !involving.includes(target)) continue;
      const selection = wholePair(source, target);
      const counts = await tabulate(pools, selection);
      if (counts)
        pairs.push({ source_language: source, target_language: target, kind: selection.kind, ...counts });
    }
  }
  return pairs;
}

export async function describePair(pools: PoolCache, source: string, target: string): Promise<PairDetails> {
  const selection = wholePair(source, target);
  const kinds: PairDetails['kinds'] = {};
  for (const kind of KIND_NAMES) {
    const counts = await tabulate(pools, { ...selection, kind });
    if (counts) kinds[kind] = counts;
  }
  const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);
  return {
    kinds,
    topics: Object.fromEntries(await countBy(pools, selection, 'topic', idsOf(listTopics()))),
    decks: Object.fromEntries(await countBy(pools, selection, 'deck', idsOf(listDecks(pools.store)))),
  };
}

async function tabulate(pools: PoolCache, selection: Selection): Promise<Counts | undefined> {
  const counts: Counts = { words: 0, pos: {} };
  for (const [pos, words] of await countBy(pools, selection, 'pos', PARTS_OF_SPEECH)) {
    counts.words += words;
    counts.pos[pos] = Object.fromEntries(await countBy(pools, { ...selection, pos }, 'difficulty', BANDS));
  }
  return counts.words > 0 ? counts : undefined;
}
