import { type Day, dayAt } from '../../learners/days.js';
import { applyReview, interleave, isPass, type Quality } from '../../learners/reviews/schedule.js';
import { post } from './outbox.js';
import { type Card, keepRating, type Pack } from './packs.js';

const CARDS_A_ROUND = 10;

/** A few cards from a pack. One that is missed comes back at the end, until it is known. */
export class Round {
  readonly size: number;
  /** False once a review could not be written to the device. */
  isSafe = true;
  readonly #waiting: Card[];
  readonly #missed = new Set<Card>();

  constructor(readonly pack: Pack) {
    const { today } = this;
    const due = pack.cards
      .filter(({ dueOn }) => dueOn !== null && dueOn <= today)
      .sort((a, b) => String(a.dueOn).localeCompare(String(b.dueOn)));
    const unseen = pack.cards.filter(({ dueOn }) => dueOn === null);
    this.#waiting = interleave(due, unseen, CARDS_A_ROUND);
    this.size = this.#waiting.length;
  }

  get today(): Day {
    return dayAt(Date.now(), this.pack.timeZone);
  }

  get card(): Card | undefined {
    return this.#waiting[0];
  }

  get done(): number {
    return this.size - this.#waiting.length;
  }

  get knownAtOnce(): number {
    return this.size - this.#missed.size;
  }

  rate(quality: Quality): void {
    const card = this.#waiting.shift();
    if (card === undefined) return;
    const reviewedAt = Date.now();
    if (!post({ cardId: card.cardId, quality, reviewedAt, front: card.front })) this.isSafe = false;
    keepRating(card, applyReview(card.schedule, quality, this.today, this.pack), reviewedAt);
    if (isPass(quality)) return;
    this.#missed.add(card);
    this.#waiting.push(card);
  }
}
