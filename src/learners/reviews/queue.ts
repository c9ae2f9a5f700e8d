import { compareText } from '../../base/compare.js';
import { iliIdOf } from '../../rdf/iris.js';
import { toIri } from '../../rdf/keys.js';
import type { Queries } from '../../state/state.js';
import { mapInTurns } from '../batches.js';
import type { Day } from '../days.js';
import { findOwnCards } from '../decks/card-notes.js';
import { type CardKey, type LanguagePair, parseCardId } from './card-id.js';
import { cardLookupOf } from './card-lookup.js';
import { isDue, placeCards } from './card-status.js';
import { findCards, scheduleOf, selectActiveCardsIn, selectCardsIn } from './cards.js';
import { findUnseen } from './course.js';
import type { Flashcard } from './flashcard.js';
import { interleave, isLeech, masteryOf, UNSEEN } from './schedule.js';
import type { Study } from './study-decks.js';

/** A deck says what its cards mean; otherwise the card itself does. */
type Chosen = { id: string; meaning?: string };

export interface DuePair extends LanguagePair {
  due: number;
}

const PACKED = { known: 1000, unseen: 200, suspended: 200 };

/** What to study now: the longest overdue first, with a new card after every three. */
export async function readQueue(study: Study, today: Day, limit: number): Promise<Flashcard[]> {
  const { deck } = study;
  if (deck === undefined) {
    const due = await soonestDue(study, limit, today);
    const unseen = await findUnseen(study, Math.max(limit - due.length, Math.floor(limit / 4)));
    return toFlashcards(study, interleave(due, unseen, limit));
  }
  const cards = await placeCards(study, deck);
  const due = cards
    .filter((card) => isDue(card, today))
    .sort((a, b) => compareText(a.standing?.due_day ?? '', b.standing?.due_day ?? ''));
  const unseen = cards.filter(({ standing }) => !standing);
  return toFlashcards(study, interleave(due, unseen, limit));
}

/** What a device needs to build queues by itself: a whole deck, or else enough cards for weeks. */
export async function readPack(study: Study): Promise<Flashcard[]> {
  const { deck } = study;
  if (deck) return toFlashcards(study, await placeCards(study, deck));
  const known = await soonestDue(study, PACKED.known);
  const suspended = await selectCardsIn(study.database, study.learnerId, study.pair)
    .select('id')
    .where('suspended', '=', 1)
    .orderBy('suspension_changed_at', 'desc')
    .limit(PACKED.suspended)
    .execute();
  return toFlashcards(study, [...known, ...(await findUnseen(study, PACKED.unseen)), ...suspended]);
}

/** The pairs in which cards are due, the one with the most first. */
export function countDue(database: Queries, learnerId: string, today: Day): Promise<DuePair[]> {
  return database
    .selectFrom('cards')
    .select(({ fn }) => [
      'source_language as source',
      'target_language as target',
      fn.countAll<number>().as('due'),
    ])
    .where('learner_id', '=', learnerId)
    .where('suspended', '=', 0)
    .where('due_day', '<=', today)
    .groupBy(['source_language', 'target_language'])
    .orderBy('due', 'desc')
    .orderBy('target_language')
    .orderBy('source_language')
    .execute();
}

function soonestDue({ database, learnerId, pair }: Study, limit: number, by?: Day): Promise<Chosen[]> {
  const query = selectActiveCardsIn(database, learnerId, pair).select('id');
  return (by ? query.where('due_day', '<=', by) : query)
    .orderBy('due_day')
    .orderBy('id')
    .limit(limit)
    .execute();
}

export async function toFlashcards(study: Study, chosen: readonly Chosen[]): Promise<Flashcard[]> {
  const { database, store, base, learnerId } = study;
  const ids = chosen.map(({ id }) => id);
  const rows = await findCards(database, learnerId, ids);
  const cardLookup = cardLookupOf(store);
  const findOwn = await findOwnCards(study, ids);
  return mapInTurns(chosen, ({ id, meaning: listed }) => {
    const [key, row] = [parseCardId(id) as CardKey, rows.get(id)];
    const own = findOwn(key);
    const notes = own?.notes ?? cardLookup.notesOn(key);
    const meaning = own?.meaning ?? listed ?? row?.meaning ?? '';
    const schedule = row ? scheduleOf(row) : UNSEEN;
    return {
      cardId: id,
      ...(key.source === key.target
        ? { front: key.word, back: notes.definition?.text ?? meaning }
        : { front: meaning, back: key.word }),
      ...notes,
      concept: toIri(notes.concept, base),
      ili: iliIdOf((own?.linked ?? key).concept) ?? null,
      mastery: masteryOf(schedule.interval),
      schedule,
      dueOn: row?.due_day ?? null,
      ...(isLeech(schedule) && { leech: true }),
      ...(row?.suspended === 1 && { suspended: true }),
    };
  });
}
