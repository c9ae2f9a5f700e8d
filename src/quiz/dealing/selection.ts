import { setTimeout as sleep } from 'node:timers/promises';
import { primaryLanguage } from '../../languages/language-data.js';
import { deckKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import type { PartOfSpeech, WordClass } from '../../teaching/vocabulary/word-class.js';
import { PARTS_OF_SPEECH } from '../../teaching/vocabulary/word-class.js';
import type { Difficulty } from '../difficulty.js';
import { suitsDifficulty } from '../difficulty.js';
import type { Kind } from '../kinds/registry.js';
import { KINDS } from '../kinds/registry.js';
import type { Derived } from '../pools/memory.js';
import type { PoolCache } from '../pools/pool-cache.js';
import type { Versions } from '../pools/versions.js';
import type { PoolWord } from '../word.js';
import type { Material, Pair, QuestionPool } from './question-pool.js';
import { EMPTY_POOL } from './question-pool.js';

/** Which words a game is about, and how they are asked. Languages are in lower case. */
export interface Selection {
  source: string;
  target: string;
  kind: Kind;
  pos: PartOfSpeech | 'any';
  difficulty: Difficulty;
  deck?: string | undefined;
  topic?: string | undefined;
}

/** How often a second choice keeps its turn. Learners should meet synonyms, but mostly the surest word. */
const SECOND_CHOICE_SHARE = 0.1;

const PATIENCE_MILLISECONDS = 150;

/** A list of pairs costs far less than the words that it points to. */
const sizeOfPairs = ({ pairs }: { pairs: readonly Pair[] }): number => pairs.length / 20;

/** The commonest words have the oddest side meanings, as "but" has for "only", so those wait for all others. */
function shareOfChoice({ isSecondChoice, level }: PoolWord): number {
  if (!isSecondChoice) return 1;
  return level?.startsWith('A') ? 0 : SECOND_CHOICE_SHARE;
}

function suitsByAnswer({ answer }: Pair, difficulty: Difficulty): boolean {
  return suitsDifficulty(answer.level, difficulty);
}

/** Words of no stated class go with nouns, which is what most words in a list are. */
function classesOf(pos: Selection['pos']): WordClass[] {
  if (pos === 'any') return [...PARTS_OF_SPEECH, 'unknown', 'other'];
  return pos === 'noun' ? ['noun', 'unknown'] : [pos];
}

/** Changes with whatever a selection's questions are made from. */
export function versionOf(
  versions: Versions,
  { source, target, kind, pos, deck }: Selection,
  classes = classesOf(pos),
): string {
  return [
    ...classes.flatMap((name) => [versions.words(source, name), versions.words(target, name)]),
    deck && versions.deck(deckKey(deck)),
    kind === 'parts' && versions.parts(),
  ].join();
}

export function selectPool(pools: PoolCache, selection: Selection): Promise<QuestionPool> {
  return pools.remember(describeSelection(pools.exact, { ...selection }));
}

/** The pool as it was before a change, if the new one is not ready in time. Its words must be checked. */
export async function selectPoolAtOnce(
  pools: PoolCache,
  selection: Selection,
): Promise<{ pool: QuestionPool; isOutdated: boolean }> {
  const derived = describeSelection(pools.exact, { ...selection });
  const fresh = pools.remember(derived).then((pool) => ({ pool, isOutdated: false }));
  // A board's right options are words too, and only its whole would be checked.
  const last =
    pools.isRenewedAhead && selection.kind !== 'parts' ? pools.keepers.memory.last(derived) : undefined;
  if (last === undefined) return fresh;
  const patience = new AbortController();
  const old = sleep(PATIENCE_MILLISECONDS, { pool: last, isOutdated: true }, { signal: patience.signal });
  return Promise.race([fresh, old]).finally(() => patience.abort());
}

function describeSelection(pools: PoolCache, selection: Selection): Derived<QuestionPool> {
  const { source, target, kind, pos, difficulty, deck, topic } = selection;
  const select = async (): Promise<QuestionPool> => {
    const byClass = new Map<WordClass, QuestionPool>();
    for (const name of classesOf(pos)) byClass.set(name, await poolOfClass(pools, selection, name));
    const concepts = topic === undefined ? undefined : new Set((await pools.pool('topics')).get(topic));
    const poolOf = ({ answer }: Pair): QuestionPool | undefined => byClass.get(answer.pos);
    const wantedIn = ({ pairs, suits = suitsByAnswer }: QuestionPool): Pair[] =>
      pairs.filter((pair) => suits(pair, difficulty) && (concepts?.has(pair.answer.concept) ?? true));
    return {
      pairs: [...byClass.values()].flatMap(wantedIn),
      shareOf: (pair) =>
        Math.min(
          poolOf(pair)?.shareOf?.(pair, difficulty) ?? 1,
          deck === undefined ? shareOfChoice(pair.answer) : 1,
        ),
      ask: (pair, dealer) => poolOf(pair)?.ask(pair, dealer),
    };
  };
  return {
    name: ['selection', source, target, kind, pos, difficulty, deck, topic],
    versionIn: (versions) => versionOf(versions, selection),
    build: select,
    sizeOf: sizeOfPairs,
  };
}

function poolOfClass(pools: PoolCache, selection: Selection, pos: WordClass): Promise<QuestionPool> {
  const { source, target, kind, deck } = selection;
  const gather = async (): Promise<QuestionPool> => {
    const { needs } = KINDS[kind];
    if (needs.classes && !needs.classes.includes(pos)) return EMPTY_POOL;
    const { known, learnt } = await pools.wordsOfPair(source, target, pos);
    const key = deck === undefined ? undefined : deckKey(deck);
    const pairs =
      key === undefined
        ? learnt.words.map((answer) => ({
            answer,
            prompt: source === target ? answer : known.wordFor(answer.concept),
          }))
        : await pairTerms(pools, key, { source, target, pos, known, learnt });
    if (pairs.length === 0) return EMPTY_POOL;
    const candidates = await pools.candidates(target, pos, key);
    return KINDS[kind].deal({ pools, pos, source, target, known, learnt, candidates, pairs });
  };
  return pools.remember<QuestionPool>({
    name: ['pool', source, target, kind, pos, deck],
    versionIn: (versions) => versionOf(versions, selection, [pos]),
    build: gather,
    sizeOf: sizeOfPairs,
  });
}

/** In the deck's own language a term is the word that was listed, and elsewhere the best for its concept. */
async function pairTerms(
  pools: PoolCache,
  deck: Key,
  { source, target, pos, known, learnt }: Pick<Material, 'source' | 'target' | 'pos' | 'known' | 'learnt'>,
): Promise<Pair[]> {
  const terms = await pools.pool('deckTerms', deck);
  const sides = [
    { language: target, from: [learnt, await pools.deckWords(deck, target, pos)] },
    { language: source, from: [known, await pools.deckWords(deck, source, pos)] },
  ];
  const pairs = new Map<PoolWord, Pair>();
  for (const [concept, listed] of terms) {
    for (const term of listed) {
      const isListedIn = sides.map(
        ({ language }) => primaryLanguage(language) === primaryLanguage(term.language),
      );
      const [answer, prompt] = sides.map(({ from }, side) =>
        from
          .map((words) =>
            isListedIn[side]
              ? words.sensesOf(term.text).find((word) => word.concept === concept)
              : words.wordFor(concept),
          )
          .find(Boolean),
      );
      if (answer && (prompt || !isListedIn[1])) pairs.set(answer, { answer, prompt });
    }
  }
  return [...pairs.values()];
}
