import { primaryLanguage } from '../../languages/language-data.js';
import type { Question } from '../../quiz/question.js';
import type { GameSettings } from '../../quiz/settings.js';
import type { Queries } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import { lockLearners } from '../account/learner.js';
import { dayAt } from '../days.js';
import type { LanguagePair } from '../reviews/card-id.js';
import { queueMissedWords } from '../reviews/missed-words.js';

interface PlayerResult {
  learnerId: string;
  score: number;
  /** How many questions were answered rightly. */
  correct: number;
  isWinner: boolean;
  /** Questions answered wrongly. Their words join the learner's queue. */
  missed: readonly Question[];
}

interface FinishedGame {
  /** A learner's result is recorded once for each id. */
  id: string;
  mode: 'solo' | 'room';
  settings: GameSettings;
  questions: readonly Question[];
  finishedAt: number;
  players: readonly PlayerResult[];
}

export function pairOfGame(settings: GameSettings): LanguagePair {
  return {
    source: primaryLanguage(settings.source_language),
    target: primaryLanguage(settings.target_language),
  };
}

/** Adds a game to its players' statistics, inside the caller's transaction. Erased learners are passed over. */
export async function recordGame(transaction: Queries, store: Store, game: FinishedGame): Promise<void> {
  const { id, mode, settings, questions, finishedAt, players } = game;
  const pair = pairOfGame(settings);
  const ids = players.map(({ learnerId }) => learnerId);
  const learners = await lockLearners(transaction, ids, finishedAt);
  for (const { learnerId, score, correct, isWinner, missed } of players) {
    const learner = learners.get(learnerId);
    if (learner === undefined) continue;
    const isNew = await transaction
      .insertInto('learner_games')
      .values({
        learner_id: learnerId,
        id,
        mode,
        source_language: pair.source,
        target_language: pair.target,
        kind: questions[0]?.kind ?? 'translation',
        difficulty: settings.difficulty,
        rounds: questions.length,
        correct,
        score,
        won: Number(isWinner),
        finished_at: finishedAt,
        day: dayAt(finishedAt, learner.timeZone),
      })
      .onConflict((conflict) => conflict.columns(['learner_id', 'id']).doNothing())
      .returning('id')
      .executeTakeFirst();
    if (isNew) await queueMissedWords(transaction, store, learner, { pair, missed, at: finishedAt });
  }
}
