import { fold } from '../../rdf/folding.js';
import type { FairnessChecks } from '../fairness/fairness-checks.js';
import { Dealer, type DealerRules } from './dealer.js';
import type { QuestionContent } from './question-content.js';
import { type Pair, type QuestionPool, textOfWord } from './question-pool.js';
import { inRandomOrder, type Random } from './random.js';

export interface DealRequest extends Omit<DealerRules, 'isThrifty'> {
  rounds: number;
  random: Random;
}

/** After this many words in a row that make no question, the distractors have run out. */
const MOST_FAILURES = 60;
/** In a pool that barely suffices, much depends on the order in which it is dealt. */
const THRIFTY_ATTEMPTS = 4;

/** As many fair questions as were asked for, or as many as there are. */
export function deal(
  pool: QuestionPool,
  fairness: FairnessChecks,
  { rounds, random, ...rules }: DealRequest,
): QuestionContent[] {
  const attempt = (isThrifty: boolean): QuestionContent[] =>
    dealOnce(pool, new Dealer(fairness, random, { ...rules, isThrifty }), rounds);
  let best = attempt(false);
  for (
    let tries = 0;
    tries < THRIFTY_ATTEMPTS && best.length < Math.min(rounds, pool.pairs.length);
    tries++
  ) {
    const questions = attempt(true);
    if (questions.length > best.length) best = questions;
  }
  return best;
}

function dealOnce(pool: QuestionPool, dealer: Dealer, rounds: number): QuestionContent[] {
  const questions: QuestionContent[] = [];
  const asked = new Set<string>();
  let failures = 0;
  for (const pair of draw(pool, dealer)) {
    const word = fold((pair.prompt ?? pair.answer).text);
    if (asked.has(word) || !dealer.mayAnswer(pair.answer)) continue;
    if (pair.prompt && !dealer.isCurrent(pair.prompt)) continue;
    const question = pool.ask(pair, dealer);
    // Two concepts may have one definition or one example.
    if (question === undefined || asked.has(fold(question.prompt.text))) {
      if (++failures === MOST_FAILURES) break;
      continue;
    }
    failures = 0;
    asked.add(word).add(fold(question.prompt.text));
    question.word = textOfWord(pair.answer);
    if (pair.answer.isUnconfirmed || pair.prompt?.isUnconfirmed) question.isUnconfirmed = true;
    if (questions.push(question) === rounds) break;
  }
  return questions;
}

function* draw({ pairs, shareOf }: QuestionPool, { random, rules }: Dealer): Generator<Pair> {
  const waiting: Pair[] = [];
  // A turn that one pair has lost goes to a pair with a full share, or a pool of mostly dull ones would fill the game.
  let isPassedOn = false;
  for (const pair of inRandomOrder(pairs, random)) {
    const share = shareOf?.(pair, rules.difficulty) ?? 1;
    isPassedOn = share < 1 && (isPassedOn || random() >= share);
    if (isPassedOn) waiting.push(pair);
    else yield pair;
  }
  yield* waiting;
}
