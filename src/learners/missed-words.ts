import { sql } from 'kysely';
import type { Question } from '../quiz/question.js';
import { textOf } from '../rdf/keys.js';
import { ontolex, wn } from '../rdf/vocabulary.js';
import type { Queries } from '../state/state.js';
import type { Store } from '../store/store.js';
import { type LanguagePair, toCardId } from './card-id.js';
import { dayAt } from './days.js';
import type { Learner } from './learner.js';

interface Misses {
  pair: LanguagePair;
  missed: readonly Question[];
  at: number;
}

/** Makes each missed word due at once. A miss is no review, so the card keeps its interval and ease. */
export async function queueMissedWords(
  transaction: Queries,
  store: Store,
  learner: Learner,
  { pair, missed, at }: Misses,
): Promise<void> {
  const day = dayAt(at, learner.timeZone);
  for (const { concept: synset, lesson } of missed) {
    const form = store.object(lesson.entry, ontolex('canonicalForm'));
    const word = textOf((form && store.object(form, ontolex('writtenRep'))) ?? lesson.word.text);
    const concept = store.object(synset, wn('ili')) ?? synset;
    await transaction
      .insertInto('cards')
      .values({
        learner_id: learner.id,
        id: toCardId({ ...pair, concept, word }),
        source_language: pair.source,
        target_language: pair.target,
        meaning: lesson.about?.text ?? '',
        missed_at: at,
        ease: 2.5,
        interval_days: 0,
        repetitions: 0,
        due_day: day,
      })
      .onConflict((conflict) =>
        conflict.columns(['learner_id', 'id']).doUpdateSet({
          missed_at: at,
          due_day: sql`CASE WHEN cards.due_day < ${day} THEN cards.due_day ELSE ${day} END`,
        }),
      )
      .execute();
  }
}
