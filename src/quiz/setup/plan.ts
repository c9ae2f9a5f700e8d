import { listDecks } from '../../decks/stored-decks.js';
import { listTopics } from '../../decks/topics.js';
import { LEVELS } from '../../teaching/levels/cefr.js';
import { PARTS_OF_SPEECH } from '../../teaching/vocabulary/word-class.js';
import type { Selection } from '../dealing/selection.js';
import type { Difficulty } from '../difficulty.js';
import { BANDS } from '../difficulty.js';
import type { Kind } from '../kinds/registry.js';
import { KIND_NAMES, KINDS } from '../kinds/registry.js';
import type { PoolCache } from '../pools/pool-cache.js';
import { MOST_ROUNDS } from '../settings.js';
import { countBy, countRounds, countWords, findUnconfirmed, listOfferedLanguages } from './availability.js';
import { isPlayable, wholePair } from './language-pairs.js';

export type Category = 'everyday' | 'grammar' | 'topics' | 'media' | 'own';

/** What a learner has asked for so far. Any of it may be missing, or impossible. */
export type Wishes = Partial<Record<keyof Selection | 'category' | 'rounds', string | undefined>>;

/** A game that can be played, and for each setting the others that can, with the words that they hold. */
export interface Setup {
  selection: Selection;
  category: Category;
  rounds: number;
  sources: string[];
  targets: string[];
  /** Topics and media decks overlap, so those two count their choices instead of their words. */
  categories: Map<Category, number | undefined>;
  /** `undefined` stands for all words. */
  decks: Map<string | undefined, number>;
  /** By id, in the category `own`. */
  ownTitles?: Map<string, string>;
  topics: Map<string, number>;
  kinds: Map<Kind, number | undefined>;
  classes: Map<Selection['pos'], number>;
  difficulties: Map<Difficulty, number>;
  lengths: number[];
  /** Whether the difficulty has words enough for `random` distractors, which never leave it. */
  allowsRandom: boolean;
  /** The languages in which the game has unconfirmed words. */
  unconfirmed: string[];
}

const GRAMMAR_KINDS = KIND_NAMES.filter((kind) => KINDS[kind].needs.grammar);
const WORD_KINDS = KIND_NAMES.filter((kind) => !GRAMMAR_KINDS.includes(kind));
/** A topic with this many easy words starts on easy. A smaller one, and a deck, start on all levels. */
const ENOUGH_FOR_BEGINNERS = 20;
const LENGTHS = [5, 10, 20];

/** The first of the wishes that is on offer, and otherwise the first offer. */
function choose<Value>(offers: Iterable<Value>, ...wishes: unknown[]): Value {
  const values = [...offers];
  return (wishes.find((wish) => wish !== undefined && values.includes(wish as Value)) ?? values[0]) as Value;
}

/** Settles one setting after another, each among what the earlier ones leave. Undefined when nothing plays. */
export async function planSetup(pools: PoolCache, wishes: Wishes): Promise<Setup | undefined> {
  const languages = await planLanguages(pools, wishes);
  if (languages === undefined) return undefined;
  const { sources, targets, source, target } = languages;
  const { selection, ...words } = await planWords(pools, wholePair(source, target), wishes);
  const isNarrow = selection.deck !== undefined || selection.topic !== undefined;

  const offered = isNarrow ? KIND_NAMES : words.category === 'grammar' ? GRAMMAR_KINDS : WORD_KINDS;
  const kinds = await countBy(pools, selection, 'kind', offered);
  selection.kind = choose(kinds.keys(), wishes.kind, selection.kind);
  const classes = await countBy(pools, selection, 'pos', [...PARTS_OF_SPEECH, 'any'] as const);
  if (KINDS[selection.kind].needs.classes?.length === 1) classes.delete('any');
  selection.pos = choose(classes.keys(), wishes.pos, isNarrow ? 'any' : 'noun');
  const wishedLevel = LEVELS.filter((level) => level === wishes.difficulty);
  const difficulties = await countBy(pools, selection, 'difficulty', [
    ...BANDS,
    ...wishedLevel,
    'any',
  ] as const);
  const hasEasyTopic =
    selection.topic !== undefined && (difficulties.get('easy') ?? 0) >= ENOUGH_FOR_BEGINNERS;
  selection.difficulty = choose(
    difficulties.keys(),
    wishes.difficulty,
    isNarrow && !hasEasyTopic ? 'any' : 'easy',
  );

  const wanted = wantedLengths(wishes.rounds);
  const most = await countRounds(pools, selection, Math.max(...wanted));
  const { lengths, rounds } = planRounds(wishes.rounds, most);
  const allowsRandom = (await countRounds(pools, selection, Math.max(...wanted), 'random')) >= rounds;
  return {
    selection,
    rounds,
    sources,
    targets,
    ...words,
    kinds,
    classes,
    difficulties,
    lengths,
    allowsRandom,
    unconfirmed: await findUnconfirmed(pools, selection),
  };
}

function wantedLengths(wish: string | undefined): number[] {
  const wished = Number(wish);
  return Number.isInteger(wished) && wished >= 1 && wished <= MOST_ROUNDS ? [...LENGTHS, wished] : LENGTHS;
}

/** The lengths to offer, with any `more`, where there are at `most` so many questions. */
export function planRounds(
  wish: string | undefined,
  most: number,
  more: number[] = [],
): Pick<Setup, 'lengths' | 'rounds'> {
  const wanted = [...wantedLengths(wish), ...more];
  const lengths = [...new Set(wanted.map((length) => Math.min(length, most)))].sort((a, b) => a - b);
  return { lengths, rounds: choose(lengths, Math.min(Number(wish), most), Math.min(10, most)) };
}

async function planLanguages(
  pools: PoolCache,
  wishes: Wishes,
): Promise<(Pick<Setup, 'sources' | 'targets'> & Pick<Selection, 'source' | 'target'>) | undefined> {
  const languages = await listOfferedLanguages(pools, [wishes.source, wishes.target]);
  const sources: string[] = [];
  for (const source of languages) {
    for (const target of languages) {
      if (!(await isPlayable(pools, source, target))) continue;
      sources.push(source);
      break;
    }
  }
  if (sources.length === 0) return undefined;
  const source = choose(sources, wishes.source?.toLowerCase(), 'en');
  const targets: string[] = [];
  for (const target of languages) if (await isPlayable(pools, source, target)) targets.push(target);
  // A link to a deck need not name a language: the deck's own is tried first, then any that has its words.
  const deck = listDecks(pools.store).find(({ id }) => id === wishes.deck);
  const foreign = [deck?.sourceLanguage.toLowerCase(), ...targets].filter((language) => language !== source);
  const likely = targets.filter((language) => foreign.includes(language));
  const withDeck = deck
    ? await countBy(pools, { ...wholePair(source, ''), deck: deck.id }, 'target', likely)
    : undefined;
  const preferred = foreign.filter((language) => withDeck?.has(language as string) ?? true);
  const ownDeck = deck && (await countWords(pools, { ...wholePair(source, source), deck: deck.id })) > 0;
  const target = choose(
    targets,
    wishes.target?.toLowerCase(),
    ...preferred,
    ownDeck ? source : undefined,
    ...likely,
  );
  return { sources, targets, source, target };
}

/** The category, and within it the deck or topic. */
async function planWords(
  pools: PoolCache,
  pair: Selection,
  wishes: Wishes,
): Promise<Pick<Setup, 'selection' | 'category' | 'categories' | 'decks' | 'topics'>> {
  const allDecks = listDecks(pools.store);
  const wishedDeck = allDecks.find(({ id }) => id === wishes.deck);
  const countDecks = (category: Category): Promise<Map<string | undefined, number>> => {
    // Every language has its own frequency tiers, and those of a third would only clutter the list.
    const isRelevant = (language: string): boolean =>
      category === 'media' || [pair.source, pair.target, 'en'].includes(language);
    const decks = allDecks.filter(
      (deck) =>
        deck.category === category && (deck === wishedDeck || isRelevant(deck.sourceLanguage.toLowerCase())),
    );
    return countBy(
      pools,
      pair,
      'deck',
      decks.map(({ id }): string | undefined => id),
    );
  };
  const topics = await countBy(
    pools,
    pair,
    'topic',
    listTopics().map(({ id }) => id),
  );
  const sizes: [Category, number][] = [
    ['everyday', await countWords(pools, pair)],
    ['grammar', await countGrammarWords(pools, pair)],
    ['topics', topics.size],
    ['media', (await countDecks('media')).size],
  ];
  const categories = new Map(sizes.filter(([, size]) => size > 0));
  const implied = wishes.topic
    ? 'topics'
    : GRAMMAR_KINDS.includes(wishes.kind as Kind)
      ? 'grammar'
      : undefined;
  const category = choose(categories.keys(), wishes.category, wishedDeck?.category, implied);

  let decks = new Map<string | undefined, number>();
  if (category === 'everyday')
    decks = new Map([[undefined, categories.get(category) ?? 0], ...(await countDecks(category))]);
  else if (category === 'media' || category === wishedDeck?.category) decks = await countDecks(category);
  if (category !== 'topics' || decks.size > 0) topics.clear();
  const selection = {
    ...pair,
    deck: choose(decks.keys(), wishes.deck),
    topic: choose(topics.keys(), wishes.topic, 'animals'),
  };
  return { selection, category, categories, decks, topics };
}

/** Kinds that ask about one part of speech ask about the same words, so only the largest of them counts. */
async function countGrammarWords(pools: PoolCache, pair: Selection): Promise<number> {
  const most = new Map<string, number>();
  for (const [kind, words] of await countBy(pools, pair, 'kind', GRAMMAR_KINDS)) {
    const classes = String(KINDS[kind].needs.classes);
    most.set(classes, Math.max(words, most.get(classes) ?? 0));
  }
  return [...most.values()].reduce((sum, words) => sum + words, 0);
}
