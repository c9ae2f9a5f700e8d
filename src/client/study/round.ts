import { type Day, dayAt } from '../../learners/days.js';
import { applyReview, interleave, isPass, type Quality } from '../../learners/reviews/schedule.js';
import { keepRating, keepSuspension } from './changes.js';
import { post, postSuspension } from './outbox.js';
import type { Card, Pack } from './pack-shape.js';

const CARDS_A_ROUND = 10;

/** The longest overdue first. */
export function listDue({ cards, timeZone }: Pack): Card[] {
  const today = dayAt(Date.now(), timeZone);
  return cards
    .filter(({ dueOn, suspended }) => !suspended && dueOn !== null && dueOn <= today)
    .sort((a, b) => String(a.dueOn).localeCompare(String(b.dueOn)));
}

/** A few cards from a pack. One that is missed comes back at the end, until it is known. */
export class Round {
  /** False once a change could not be written to the device. */
  isSafe = true;
  done = 0;
  knownAtOnce = 0;
  readonly #waiting: Card[];
  readonly #missed = new Set<Card>();

  constructor(readonly pack: Pack) {
    const unseen = pack.cards.filter(({ dueOn, suspended }) => !suspended && dueOn === null);
    this.#waiting = interleave(listDue(pack), unseen, CARDS_A_ROUND);
  }

  get today(): Day {
    return dayAt(Date.now(), this.pack.timeZone);
  }

  get card(): Card | undefined {
    return this.#waiting[0];
  }

  get size(): number {
    return this.done + this.#waiting.length;
  }

  rate(quality: Quality): void {
    const card = this.#waiting.shift();
    if (card === undefined) return;
    const reviewedAt = Date.now();
    if (!post({ cardId: card.cardId, quality, reviewedAt, front: card.front })) this.isSafe = false;
    const day = dayAt(reviewedAt, this.pack.timeZone);
    keepRating(card, applyReview(card.schedule, quality, day, this.pack), reviewedAt);
    if (isPass(quality)) {
      this.done++;
      if (!this.#missed.has(card)) this.knownAtOnce++;
    } else {
      this.#missed.add(card);
      this.#waiting.push(card);
    }
  }

  /** Takes the present card out of the round, and gives it. */
  suspend(): Card | undefined {
    const card = this.#waiting.shift();
    if (card) this.#setSuspended(card, true);
    return card;
  }

  /** With `isNext`, the card rejoins this round. */
  resume(card: Card, { isNext = false } = {}): void {
    this.#setSuspended(card, false);
    if (isNext) this.#waiting.unshift(card);
  }

  #setSuspended(card: Card, suspended: boolean): void {
    const changedAt = Date.now();
    if (!postSuspension({ cardId: card.cardId, front: card.front, suspended, changedAt }))
      this.isSafe = false;
    keepSuspension(card, suspended, changedAt);
  }
}
