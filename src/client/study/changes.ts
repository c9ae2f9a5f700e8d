import * as z from 'zod/mini';
import { dueDayOf, type Schedule } from '../../learners/reviews/schedule.js';
import { forget, keep, namesStarting, recall } from './device.js';
import { type Card, type Pack, scheduleSchema } from './pack-shape.js';

// What was done to cards on this device. A card is the same in every deck, so this is kept apart from the packs.

const KINDS = ['rated:', 'suspended:'];
const KEPT = { most: 3000, afterClearing: 2000 };

const timedSchema = z.object({ at: z.number() });
const ratedSchema = z.extend(timedSchema, { schedule: scheduleSchema });
const suspendedSchema = z.extend(timedSchema, { suspended: z.boolean() });

export function keepRating(card: Card, schedule: Schedule, at: number): void {
  setSchedule(card, schedule);
  keep(`rated:${card.cardId}`, { schedule, at });
}

export function keepSuspension(card: Card, suspended: boolean, at: number): void {
  card.suspended = suspended;
  keep(`suspended:${card.cardId}`, { suspended, at });
}

/** Brings a pack up to date with what was done here since it was fetched. */
export function applyChanges({ cards, syncedAt }: Pack): void {
  for (const card of cards) {
    const rated = recall(`rated:${card.cardId}`, ratedSchema);
    if (rated && rated.at >= syncedAt) setSchedule(card, rated.schedule);
    const set = recall(`suspended:${card.cardId}`, suspendedSchema);
    if (set && set.at >= syncedAt) card.suspended = set.suspended;
  }
}

function setSchedule(card: Card, schedule: Schedule): void {
  card.schedule = schedule;
  card.dueOn = dueDayOf(schedule);
}

/** They only spare an old pack from asking a card again, and must not crowd out reviews that wait. */
export function forgetOldChanges(): void {
  const names = KINDS.flatMap(namesStarting);
  if (names.length < KEPT.most) return;
  const ages = names.map((name) => ({ name, at: recall(name, timedSchema)?.at ?? 0 }));
  for (const { name } of ages.sort((a, b) => b.at - a.at).slice(KEPT.afterClearing)) forget(name);
}

export function forgetChanges(): void {
  for (const name of KINDS.flatMap(namesStarting)) forget(name);
}
