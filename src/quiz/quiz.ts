import { LemongroveError } from '../base/errors.js';
import { withMessage } from '../base/messages/phrase.js';
import { listDecks } from '../decks/stored-decks.js';
import { listTopics } from '../decks/topics.js';
import type { Store } from '../store/store.js';
import { deal } from './dealing/deal.js';
import type { Random } from './dealing/random.js';
import { type Selection, selectPoolAtOnce } from './dealing/selection.js';
import { BANDS, defaultDistractors } from './difficulty.js';
import { spreadMixed, wordsInMixed } from './kinds/mixed.js';
import { defaultKind, KINDS } from './kinds/registry.js';
import { PoolBuilder } from './pools/builder.js';
import { PoolCounts } from './pools/counts.js';
import { PoolFiles } from './pools/files.js';
import { PoolMemory } from './pools/memory.js';
import { type Keepers, PoolCache } from './pools/pool-cache.js';
import type { Question } from './question.js';
import type { GameSettings } from './settings.js';
import { countBy, findLanguage } from './setup/availability.js';
import { addOptionArticles, addWholeWord } from './whole-words.js';
import type { PoolWord } from './word.js';

export interface BuildOptions {
  random?: Random;
  /** How few questions will do, where there are not enough for every round. */
  leastRounds?: number;
  /** Whether to wait for a pool that is being renewed. */
  isExact?: boolean;
  /** Which words may be asked, of those that the settings select. */
  only?: (word: PoolWord) => boolean;
}

/** Builds fair questions from whatever the store holds at the moment. It keeps nothing about players. */
export class Quiz {
  readonly #keepers: Keepers;
  #pools: PoolCache | undefined;
  #isRenewedAhead = false;

  constructor(private readonly store: Store) {
    const files = new PoolFiles(store.file);
    this.#keepers = {
      builder: new PoolBuilder(store.file),
      files,
      memory: new PoolMemory(),
      counts: new PoolCounts(files),
    };
  }

  /** What is derived from the store's present revision. */
  get pools(): PoolCache {
    const { revision } = this.store;
    if (this.#pools?.revision !== revision) {
      this.#pools = new PoolCache(this.store, revision, this.#keepers, this.#isRenewedAhead);
      if (!this.#isRenewedAhead) this.#keepers.memory.dropOutdated(this.#pools.versions);
    }
    return this.#pools;
  }

  /** Says whether something renews the pools after each change. If so, games go on from the old ones meanwhile. */
  renewAhead(isOn: boolean): void {
    this.#isRenewedAhead = isOn;
    this.#pools = undefined;
  }

  async buildQuestions(settings: GameSettings, options: BuildOptions = {}): Promise<Question[]> {
    const { rounds, difficulty } = settings;
    const { random = Math.random, leastRounds = rounds, only } = options;
    const { pools } = this;
    const selection = toSelection(this.store, settings);
    const distractors = settings.distractors ?? defaultDistractors(difficulty);
    const { pool: selected, isOutdated } = await selectPoolAtOnce(
      options.isExact ? pools.exact : pools,
      selection,
    );
    const pool = only
      ? { ...selected, pairs: selected.pairs.filter(({ answer }) => only(answer)) }
      : selected;
    const isMixed = selection.kind === 'mixed';
    const words = isMixed ? wordsInMixed(rounds) : rounds;
    const dealt = this.store.snapshot(() =>
      // A pool is checked against the store as it is dealt, so both must be of one revision.
      this.store.revision === pools.revision
        ? deal(pool, pools.fairness, { rounds: words, random, difficulty, distractors, isOutdated }).map(
            (content) => addWholeWord(this.store, content, selection.source),
          )
        : undefined,
    );
    if (dealt === undefined) return this.buildQuestions(settings, options);
    if (isOutdated && dealt.length < words)
      return this.buildQuestions(settings, { ...options, isExact: true });
    const shown = KINDS[selection.kind].view.showsArticles ? dealt.map(addOptionArticles) : dealt;
    const questions = isMixed
      ? spreadMixed(shown, rounds)
      : shown.map((content) => ({ kind: selection.kind, ...content }));
    if (questions.length < leastRounds)
      throw withMessage(
        await shortage(pools.exact, selection, rounds, questions.length),
        'game.error.tooFew',
      );
    return questions;
  }

  close(): void {
    this.#keepers.builder.close();
    this.#keepers.counts.save();
  }
}

function toSelection(store: Store, settings: GameSettings): Selection {
  const { pos, difficulty, deck, topic } = settings;
  const source = findLanguage(store, settings.source_language);
  const target = findLanguage(store, settings.target_language);
  if (deck !== undefined) checkKnown('deck', deck, listDecks(store));
  if (topic !== undefined) checkKnown('topic', topic, listTopics());
  const kind = settings.kind ?? defaultKind(source, target);
  return { source, target, kind, pos, difficulty, deck, topic };
}

function checkKnown(what: 'deck' | 'topic', id: string, known: readonly { id: string }[]): void {
  const ids = known.map((item) => item.id);
  if (ids.includes(id)) return;
  throw new LemongroveError('data', `There is no ${what} "${id}". Available: ${ids.join(', ') || 'none'}.`, {
    [`${what}s`]: ids,
  });
}

async function shortage(
  pools: PoolCache,
  selection: Selection,
  rounds: number,
  available: number,
): Promise<Error> {
  const { source, target, kind, pos, difficulty, deck, topic } = selection;
  const words = await countBy(pools, selection, 'difficulty', BANDS);
  const filters = [
    `pos ${pos}`,
    `difficulty ${difficulty}`,
    deck && `deck ${deck}`,
    topic && `topic ${topic}`,
  ];
  const elsewhere = [...words].map(([band, count]) => `${band} ${count}`).join(', ');
  return new LemongroveError(
    'data',
    `${available} of the ${rounds} fair ${kind} questions asked for are available from ${source} to ${target} ` +
      `(${filters.filter(Boolean).join(', ')}). ` +
      (elsewhere
        ? `Words by difficulty: ${elsewhere}.`
        : 'See /api/v1/language-pairs for what can be played.'),
    { available, words: Object.fromEntries(words) },
  );
}
