import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { LemongroveError } from '../../base/errors.js';
import { matchesLanguage } from '../../rdf/languages.js';
import type { Store } from '../../store/store.js';
import { lexiconsIn } from '../../teaching/languages/lexicons.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';
import { type DealRequest, deal } from '../dealing/deal.js';
import type { QuestionPool } from '../dealing/question-pool.js';
import { seededRandom } from '../dealing/random.js';
import { type Selection, selectPool, versionOf } from '../dealing/selection.js';
import { defaultDistractors } from '../difficulty.js';
import type { PoolCache } from '../pools/pool-cache.js';
import { digest } from '../pools/versions.js';

/** The languages that have words, in lower case and in the order of their arrival. */
export function listLanguages(store: Store): string[] {
  const lexicons = listLexicons(store).filter(({ senses, language }) => senses > 0 && language !== 'und');
  return [...new Set(lexicons.map(({ language }) => language.toLowerCase()))];
}

/** The installed language that a tag asks for: itself, or else a variety of it. */
export function findLanguage(store: Store, tag: string): string {
  const languages = listLanguages(store);
  const found = languages.includes(tag.toLowerCase())
    ? tag.toLowerCase()
    : languages.find((language) => matchesLanguage(language, tag));
  if (found !== undefined) return found;
  const available = languages.join(', ') || 'none';
  throw new LemongroveError('data', `No lexicon has the language "${tag}". Available: ${available}.`, {
    languages,
  });
}

/** Keeps something that is worked out from a selection's pool. */
function countFor<Value>(
  pools: PoolCache,
  selection: Selection,
  what: unknown[],
  work: (pool: QuestionPool, pools: PoolCache) => Value,
): Promise<Value> {
  const { source, target, kind, pos, difficulty, deck, topic } = selection;
  const fixed = { source, target, kind, pos, difficulty, deck, topic };
  return pools.count(
    [...what, ...Object.values(fixed)],
    digest(versionOf(pools.versions, fixed)),
    async (exact) => {
      const pool = await selectPool(exact, fixed);
      await yieldToOthers();
      return work(pool, exact);
    },
  );
}

function dealRounds(
  pool: QuestionPool,
  { fairness }: PoolCache,
  request: Omit<DealRequest, 'random'>,
): number {
  return deal(pool, fairness, { ...request, random: seededRandom(1) }).length;
}

/** How many questions a selection really gives, up to `most`. It is found by dealing them. */
export function countRounds(
  pools: PoolCache,
  selection: Selection,
  most: number,
  distractors = defaultDistractors(selection.difficulty),
): Promise<number> {
  const request = { rounds: most, difficulty: selection.difficulty, distractors };
  return countFor(pools, selection, ['rounds', most, distractors], (pool, exact) =>
    dealRounds(pool, exact, request),
  );
}

/** How many words a selection holds, or 0 when no question can be made of them. */
export function countWords(pools: PoolCache, selection: Selection): Promise<number> {
  const { difficulty } = selection;
  const request = { rounds: 1, difficulty, distractors: defaultDistractors(difficulty) };
  return countFor(
    pools,
    selection,
    ['words'],
    (pool, exact) => dealRounds(pool, exact, request) && pool.pairs.length,
  );
}

/** The words that each value of one setting would give. Values that give none are left out. */
export async function countBy<Setting extends keyof Selection, Value extends Selection[Setting]>(
  pools: PoolCache,
  selection: Selection,
  setting: Setting,
  values: readonly Value[],
): Promise<Map<Value, number>> {
  const counts = new Map<Value, number>();
  for (const value of values) {
    const count = await countWords(pools, { ...selection, [setting]: value });
    if (count > 0) counts.set(value, count);
  }
  return counts;
}

/** The languages in which a selection has words that no second source confirms. */
export function findUnconfirmed(pools: PoolCache, selection: Selection): Promise<string[]> {
  return countFor(pools, selection, ['unconfirmed'], ({ pairs }) => {
    const words = pairs.flatMap(({ answer, prompt }) => [answer, prompt ?? answer]);
    return [...new Set(words.filter(({ isUnconfirmed }) => isUnconfirmed).map(({ language }) => language))];
  });
}

/** From this many senses on, the pools of a language take seconds to build. */
const LARGE_LANGUAGE = 20_000;
const PREPARED = 'prepared languages';

/**
 * The languages to offer now. A large one that has just been added is left out until its pools are built, so that
 * it holds nobody up. `wished` ones are offered anyway.
 */
export async function listOfferedLanguages(
  pools: PoolCache,
  wished: readonly (string | undefined)[] = [],
): Promise<string[]> {
  const { store, isRenewedAhead, keepers } = pools;
  const [, prepared] = ((isRenewedAhead && (await keepers.counts.find(PREPARED))) || []) as [
    string?,
    string[]?,
  ];
  const isSmall = (language: string): boolean =>
    lexiconsIn(store, language).every(({ senses }) => senses < LARGE_LANGUAGE);
  return listLanguages(store).filter(
    (language) =>
      !prepared?.length || prepared.includes(language) || wished.includes(language) || isSmall(language),
  );
}

export function notePrepared({ keepers }: PoolCache, languages: readonly string[]): Promise<void> {
  return keepers.counts.set(PREPARED, '', languages);
}
