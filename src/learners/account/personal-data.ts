import { isLiteral, toIri } from '../../rdf/keys.js';
import { writeCsv } from '../../rdf/serialisers/csv.js';
import { serialise } from '../../rdf/serialisers/serialise.js';
import type { Queries, State } from '../../state/state.js';
import { mapInTurns } from '../batches.js';
import { startOf } from '../days.js';
import { describeOwnDeck } from '../decks/document.js';
import { listOwnDecks, readOwnDeck } from '../decks/own-decks.js';
import { type CardKey, parseCardId } from '../reviews/card-id.js';
import { AT_ONCE, type CardRow, readAllCards, scheduleOf } from '../reviews/cards.js';
import { isLeech, type Mastery, masteryOf, type Schedule } from '../reviews/schedule.js';
import type { Learner } from './learner.js';
import { listIdentities } from './sign-in/accounts.js';

const iso = (instant: number): string => new Date(instant).toISOString();

interface DescribedSchedule extends Pick<Schedule, 'interval' | 'ease' | 'repetitions' | 'memory'> {
  due: string;
  mastery: Mastery;
  leech?: boolean;
  suspended?: boolean;
}

/** A card's schedule for programs. It is due from the first instant of the learner's day. */
export function describeSchedule(card: CardRow, timeZone: string): DescribedSchedule {
  const { due_day, missed_at, suspension_changed_at } = card;
  const { interval, ease, repetitions, memory } = scheduleOf(card);
  const due = due_day === AT_ONCE ? (missed_at ?? suspension_changed_at ?? 0) : startOf(due_day, timeZone);
  return {
    interval,
    ease,
    repetitions,
    due: iso(due),
    mastery: masteryOf(interval),
    ...(memory && { memory }),
    ...(isLeech(card) && { leech: true }),
    ...(card.suspended === 1 && { suspended: true }),
  };
}

/** All that is kept about a learner, but for the hashes of their cookies. */
export async function exportLearner(database: Queries, learner: Learner, base: string): Promise<object> {
  const { id, name, timeZone, dailyGoal, scheduler, targetRetention, interfaceLanguage, createdAt } = learner;
  const reviews = await database
    .selectFrom('reviews')
    .select(['id as reviewId', 'card_id as cardId', 'quality', 'reviewed_at as reviewedAt', 'day'])
    .where('learner_id', '=', id)
    .orderBy('reviewed_at')
    .orderBy('arrival')
    .execute();
  const games = await database
    .selectFrom('learner_games')
    .selectAll()
    .where('learner_id', '=', id)
    .orderBy('finished_at')
    .execute();
  const decks = [];
  for (const summary of await listOwnDecks(database, id)) {
    const deck = await readOwnDeck(database, summary.id, { learnerId: id });
    decks.push({
      ...summary,
      missing: deck.missing,
      turtle: serialise(describeOwnDeck(deck), 'text/turtle', base),
    });
  }
  return {
    learner: {
      id,
      name,
      timeZone,
      dailyGoal,
      scheduler,
      targetRetention,
      interfaceLanguage,
      createdAt: iso(createdAt),
    },
    identities: await listIdentities(database, id),
    cards: await mapInTurns(await readAllCards(database, id), (card) => {
      const { source, target, word, concept } = parseCardId(card.id) as CardKey;
      return {
        cardId: card.id,
        source_language: source,
        target_language: target,
        word,
        meaning: card.meaning,
        concept: isLiteral(concept) ? null : toIri(concept, base),
        missedAt: card.missed_at === null ? null : iso(card.missed_at),
        lapses: card.lapses,
        suspensionChangedAt: card.suspension_changed_at === null ? null : iso(card.suspension_changed_at),
        ...describeSchedule(card, timeZone),
      };
    }),
    reviews: reviews.map((review) => ({ ...review, reviewedAt: iso(review.reviewedAt) })),
    games: games.map(({ learner_id, won, finished_at, ...game }) => ({
      ...game,
      won: won === 1,
      finishedAt: iso(finished_at),
    })),
    decks,
  };
}

/** The cards as a spreadsheet, as a teacher might collect them. */
export async function exportCardSheet(database: Queries, learner: Learner): Promise<string> {
  const header = [
    'learner',
    'source_language',
    'target_language',
    'word',
    'meaning',
    'mastery',
    'interval',
    'ease',
    'reviewed',
  ];
  const rows = (await readAllCards(database, learner.id)).map((card) => [
    learner.name,
    card.source_language,
    card.target_language,
    parseCardId(card.id)?.word,
    card.meaning,
    masteryOf(card.interval_days),
    card.interval_days,
    card.ease,
    card.reviewed_day,
  ]);
  return writeCsv([header, ...rows]);
}

/** Rows about the learner go by their foreign key. `forgetElsewhere` removes what names them without one. */
export async function eraseLearner(
  state: State,
  id: string,
  forgetElsewhere: (transaction: Queries, id: string) => Promise<void>,
): Promise<void> {
  await state.transactDurably(async (transaction) => {
    await forgetElsewhere(transaction, id);
    await transaction.deleteFrom('learners').where('id', '=', id).execute();
  });
  await state.emptyLog?.();
}
