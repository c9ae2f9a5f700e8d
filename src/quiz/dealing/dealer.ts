import { fold } from '../../rdf/folding.js';
import { LEVELS } from '../../teaching/levels/cefr.js';
import { isCapitalised } from '../../teaching/vocabulary/spelling.js';
import type { Difficulty, Distractors } from '../difficulty.js';
import { bandOfDifficulty, suitsDifficulty } from '../difficulty.js';
import type { FairnessChecks, Veto } from '../fairness/fairness-checks.js';
import type { Candidates, Group, Tie } from '../pools/candidates.js';
import type { PoolWord } from '../word.js';
import type { Option, QuestionContent } from './question-content.js';
import { inRandomOrder, type Random, shuffle } from './random.js';

export interface DealerRules {
  difficulty: Difficulty;
  distractors: Distractors;
  /** Lets one question's answer be another's distractor, for pools too small to do without. */
  isThrifty: boolean;
  /** Whether the pool is from before a change, which may have removed some of its words. */
  isOutdated?: boolean;
}

export interface DistractorRequest {
  answer: PoolWord;
  from: Candidates;
  veto: Veto;
  /** The word as an option would show it, or undefined when it cannot be one. By default its lemma. */
  show?: (word: PoolWord) => string | undefined;
  /** What one distractor should be like, where the answer would otherwise stand out for it. */
  lure?: ((text: string) => boolean) | undefined;
}

/** Where distractors are looked for, and what they must be there. */
type Tier = [group: Group, accepts: (word: PoolWord) => boolean];

const WRONG_OPTIONS = 3;
/** Some answers have no lure in a whole vocabulary, and looking through it would hold the game up. */
const MOST_TRIED_FOR_LURE = 400;
/** Likewise, a pool may hold hardly any first choices. */
const MOST_TRIED_FOR_BEST = 600;
/** After this many unfair words, a group is left for the next: all sisters of an abstract word are unfair. */
const MOST_VETOED_IN_A_GROUP = 6;
/** No option is more than this many times as long as another, give or take a letter. */
const LENGTH_SPREAD = 2;

/** Deals the options of one game, and remembers them so that nothing comes twice. */
export class Dealer {
  readonly #answers = new Set<string>();
  readonly #distractors = new Set<string>();

  constructor(
    readonly fairness: FairnessChecks,
    readonly random: Random,
    readonly rules: DealerRules,
  ) {}

  isCurrent(word: PoolWord): boolean {
    return !this.rules.isOutdated || this.fairness.isPlayed(word);
  }

  mayAnswer(word: PoolWord): boolean {
    const text = fold(word.text);
    return (
      !this.#answers.has(text) &&
      (this.rules.isThrifty || !this.#distractors.has(text)) &&
      this.isCurrent(word)
    );
  }

  mayDistract(word: PoolWord): boolean {
    const text = fold(word.text);
    return (
      !this.#distractors.has(text) &&
      (this.rules.isThrifty || !this.#answers.has(text)) &&
      this.isCurrent(word)
    );
  }

  /** Notes the words of a question that is going to be asked. */
  use(answers: readonly PoolWord[], distractors: readonly PoolWord[] = []): void {
    for (const { text } of answers) this.#answers.add(fold(text));
    for (const { text } of distractors) this.#distractors.add(fold(text));
  }

  /** Three wrong words that are fair and look like the answer, each with its group, or undefined when there are not three. */
  pickDistractors({
    answer,
    from,
    veto,
    lure,
    show = (word) => word.text,
  }: DistractorRequest): Map<PoolWord, Group> | undefined {
    const right = show(answer) ?? answer.text;
    const picked = new Map<PoolWord, Group>();
    const vetoed = new Set<PoolWord>();
    const shown = new Set([fold(right)]);
    const tiers = this.#tiers(answer, from);
    const pickUpTo = (
      count: number,
      looksAlike: (text: string, word: PoolWord) => boolean,
      mostTried = Number.POSITIVE_INFINITY,
    ): boolean => {
      let tried = 0;
      for (const [at, [group, accepts]] of tiers.entries()) {
        let vetoes = at === tiers.length - 1 ? Number.POSITIVE_INFINITY : MOST_VETOED_IN_A_GROUP;
        for (const word of inRandomOrder(group.words, this.random)) {
          if (++tried > mostTried) return false;
          const text = accepts(word) && word !== answer && !vetoed.has(word) ? show(word) : undefined;
          if (
            text === undefined ||
            !looksAlike(text, word) ||
            shown.has(fold(text)) ||
            !this.mayDistract(word)
          )
            continue;
          // Two synonyms cannot both be right, which would rule both out.
          if ([...picked.keys()].some(({ concept }) => concept === word.concept)) continue;
          if (veto(word, group)) {
            vetoed.add(word);
            if (--vetoes === 0) break;
            continue;
          }
          shown.add(fold(text));
          if (picked.set(word, group).size === count) return true;
        }
      }
      return false;
    };
    const { should, must } = this.#looks(right);
    if (lure)
      pickUpTo(1, (text, word) => !word.isSecondChoice && should(text) && lure(text), MOST_TRIED_FOR_LURE);
    // Second choices are the likeliest to be inflected or of another part of speech.
    const isBest = (text: string, word: PoolWord): boolean => !word.isSecondChoice && should(text);
    return pickUpTo(WRONG_OPTIONS, isBest, MOST_TRIED_FOR_BEST) || pickUpTo(WRONG_OPTIONS, must)
      ? picked
      : undefined;
  }

  /** Puts the options in an order that says nothing. */
  arrange(right: readonly Option[], wrong: readonly Option[]): Pick<QuestionContent, 'options' | 'correct'> {
    const options = shuffle([...right, ...wrong], this.random);
    return { options, correct: options.flatMap((option, place) => (right.includes(option) ? [place] : [])) };
  }

  /** What a distractor should look like, and then what it must. */
  #looks(right: string): Record<'should' | 'must', (text: string) => boolean> {
    // The answer lies anywhere in the range of lengths, or it would be the one in the middle. It leans to
    // the ends, since rounding and short supply both draw the other words towards it.
    const shortest = right.length / LENGTH_SPREAD ** (Math.sin((this.random() * Math.PI) / 2) ** 2);
    const must = (text: string): boolean =>
      text.length <= LENGTH_SPREAD * right.length + 1 &&
      right.length <= LENGTH_SPREAD * text.length + 1 &&
      isCapitalised(text) === isCapitalised(right) &&
      text.endsWith('?') === right.endsWith('?');
    const should = (text: string): boolean =>
      text.length >= Math.floor(shortest) &&
      text.length <= Math.ceil(LENGTH_SPREAD * shortest) &&
      text.includes(' ') === right.includes(' ') &&
      must(text);
    return { should, must };
  }

  /** "Garlic" among "wedding", "lake" and "hand" asks nothing, so even an easy question stays within a topic. */
  #tiers(answer: PoolWord, from: Candidates): Tier[] {
    const { difficulty, distractors } = this.rules;
    const tiersOf = (ties: readonly Tie[], accepts: Tier[1]): Tier[] =>
      ties.flatMap((tie) => from.groupsOf(answer, tie)).map((group) => [group, accepts]);
    const isEasy = bandOfDifficulty(difficulty) === 'easy';
    if (distractors === 'random') {
      const suits = ({ level }: PoolWord): boolean => suitsDifficulty(level, difficulty);
      return tiersOf([...(isEasy ? (['topic', 'field'] as const) : []), 'level', 'part of speech'], suits);
    }
    const stepOf = ({ level }: PoolWord): number => (level ? LEVELS.indexOf(level) : Number.NaN);
    const isAsFrequent = (word: PoolWord): boolean => !(Math.abs(stepOf(word) - stepOf(answer)) > 1);
    return [
      ...tiersOf(
        ['hypernym', 'second hypernym', ...(isEasy ? (['topic'] as const) : []), 'field'],
        isAsFrequent,
      ),
      ...tiersOf(['level', 'part of speech'], () => true),
    ];
  }
}
