import { splitParticle } from '../../decks/own/wording.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { describeNoun } from '../../teaching/grammar/noun-display.js';
import { isCapitalised } from '../../teaching/vocabulary/spelling.js';
import { PARTS_OF_SPEECH } from '../../teaching/vocabulary/word-class.js';
import { inRandomOrder, type Random } from '../dealing/random.js';
import { suitsDifficulty } from '../difficulty.js';
import type { PoolCache } from '../pools/pool-cache.js';
import { listLanguages } from '../setup/availability.js';
import type { PoolWord } from '../word.js';
import type { OptionStyle } from './distractors.js';
import type { Item } from './item.js';
import type { OwnMaterial } from './material.js';

const MOST_SPARES = 40;
const MOST_TRIED = 600;

/** The tag of the installed lexicons that a deck's language stands for, if there are any. */
export function installedLanguage({ store }: PoolCache, language: string): string | undefined {
  const tags = listLanguages(store);
  return tags.includes(language) ? language : tags.find((tag) => primaryLanguage(tag) === language);
}

/** Easy taught words, written as the answer is, for a deck that has too few distractors of its own. */
export async function findSpares(
  { pools, deck, comparison }: OwnMaterial,
  answer: Item,
  { show, isRuledOut }: OptionStyle,
  random: Random,
): Promise<Item[]> {
  const [source, target] = [deck.source, deck.target].map((tag) => installedLanguage(pools, tag));
  if (target === undefined) return [];
  const told = comparison.posOf(answer);
  const wordClass = PARTS_OF_SPEECH.find((name) => name === told) ?? 'noun';
  const { known, learnt } = await pools.wordsOfPair(source ?? target, target, wordClass);
  const spares: Item[] = [];
  let tried = 0;
  for (const word of inRandomOrder(learnt.words, random)) {
    if (word.isSecondChoice || word.needsGloss || !suitsDifficulty(word.level, 'easy')) continue;
    if (++tried > MOST_TRIED) break;
    const translation = source && source !== target ? known.wordFor(word.concept) : undefined;
    const text = writeLike(pools, word, answer.word);
    if (text === undefined) continue;
    const meaning = translation && writeLike(pools, translation, answer.meaning ?? '');
    const spare = { word: text, meaning, isOwn: false, concept: word.concept, key: word.synset };
    if (show(spare) === undefined || isRuledOut?.(spare)) continue;
    if (spares.push(spare) === MOST_SPARES) break;
  }
  return spares;
}

/** With an article, a "to" or a capital if the model has one. Undefined if the word's article is not known. */
function writeLike({ store }: PoolCache, word: PoolWord, model: string): string | undefined {
  const language = primaryLanguage(word.language);
  const { particle, pos } = splitParticle(model, language);
  let text: string | undefined = word.text;
  if (pos === 'verb' || particle === 'the') text = `${particle} ${text}`;
  else if (pos && language === 'en') text = `${/^[aeiou]/.test(text) ? 'an' : 'a'} ${text}`;
  else if (pos) text = describeNoun(store, word.entry, word.concept)?.withArticle;
  if (text === undefined || (pos && text === word.text)) return undefined;
  return isCapitalised(model) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
