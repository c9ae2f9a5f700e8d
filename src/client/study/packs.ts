import * as z from 'zod/mini';
import { isTimeZone } from '../../learners/days.js';
import type { Flashcard } from '../../learners/reviews/flashcard.js';
import {
  DEFAULT_SCHEDULING,
  dueDayOf,
  RETENTION_RANGE,
  SCHEDULERS,
  type Schedule,
} from '../../learners/reviews/schedule.js';
import { forget, keep, namesStarting, ROOT, recall } from './device.js';
import { sync } from './outbox.js';
import { call, settleTimeZone } from './server.js';

export type Card = Omit<Flashcard, 'ili' | 'mastery'>;

const text = { text: z.string(), language: z.string() };
const scheduleSchema = z.object({
  ease: z.number().check(z.gte(1), z.lte(10_000)),
  interval: z.int().check(z.gte(0), z.lte(100_000)),
  repetitions: z.int(),
  reviewedOn: z.nullable(z.iso.date()),
  lapses: z.optional(z.int()),
  memory: z.optional(
    z.object({ stability: z.number().check(z.gte(0.001)), difficulty: z.number().check(z.gte(1)) }),
  ),
});
const cardSchema: z.ZodMiniType<Card> = z.object({
  cardId: z.string(),
  front: z.string(),
  back: z.string(),
  concept: z.string(),
  pos: z.nullable(z.string()),
  definition: z.nullable(z.object(text)),
  simple: z.nullable(z.object({ ...text, lead: z.string() })),
  example: z.nullable(z.object(text)),
  schedule: scheduleSchema,
  dueOn: z.nullable(z.string()),
});
const packSchema = z.object({
  learnerId: z.string(),
  timeZone: z.string().check(z.refine(isTimeZone)),
  scheduler: z._default(z.enum(SCHEDULERS), DEFAULT_SCHEDULING.scheduler),
  targetRetention: z._default(
    z.number().check(z.gte(RETENTION_RANGE.least), z.lte(RETENTION_RANGE.most)),
    DEFAULT_SCHEDULING.targetRetention,
  ),
  title: z.string(),
  source_language: z.string(),
  target_language: z.string(),
  cards: z.array(cardSchema),
  /** By the device's clock. The pack counts every review that was made here before it. */
  syncedAt: z.number(),
});
const ratedSchema = z.object({ schedule: scheduleSchema, at: z.number() });

export type Pack = z.infer<typeof packSchema>;

const CACHE = `lemongrove-packs${ROOT}`;
const PAGE = `${ROOT}/study/cards`;
/** With no pack to fall back on, a slow network is better than none. */
const PATIENCE_SECONDS = { kept: 8, first: 60 };

/** Browsers have no caches for a page without TLS, which then works only online. */
async function withCache<Result>(work: (cache: Cache) => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work(await caches.open(CACHE));
  } catch {
    return undefined;
  }
}

function readKept(path: string): Promise<Pack | undefined> {
  return withCache(async (cache) => packSchema.parse(await (await cache.match(path))?.json()));
}

/** The page's own query, in one spelling. Empty when it names no languages. */
export function studyQuery(): string {
  const given = new URLSearchParams(location.search);
  const query = new URLSearchParams();
  for (const name of ['source_language', 'target_language', 'deck']) {
    const value = given.get(name);
    if (value) query.set(name, value);
  }
  return location.pathname === PAGE && query.has('target_language') ? `?${query}` : '';
}

/** From the server if it answers, and otherwise as it was last kept, with the ratings made here since. */
export async function openPack(query: string): Promise<{ pack: Pack; isKept: boolean } | undefined> {
  const kept = await readKept(PAGE + query);
  const fresh = await fetchPack(query, kept ? PATIENCE_SECONDS.kept : PATIENCE_SECONDS.first).catch(
    () => undefined,
  );
  if (fresh) await adoptLearner(fresh.learnerId);
  const isStored =
    fresh &&
    (await withCache((cache) =>
      cache.put(PAGE + query, new Response(JSON.stringify(fresh))).then(() => true),
    ));
  const pack = fresh ?? kept;
  if (pack === undefined) return undefined;
  for (const card of pack.cards) {
    const rated = recall(`rated:${card.cardId}`, ratedSchema);
    if (rated && rated.at >= pack.syncedAt) setSchedule(card, rated.schedule);
  }
  forgetOldRatings();
  return { pack, isKept: isStored === true || pack === kept };
}

async function fetchPack(query: string, seconds: number): Promise<Pack> {
  await settleTimeZone(seconds / 2);
  const startedAt = Date.now();
  const syncedAt = (await sync()) ? startedAt : 0;
  return packSchema.parse({ ...((await call(`/reviews/pack${query}`, { seconds })) as object), syncedAt });
}

/** A card is the same in every deck, so its rating is kept apart from the packs. */
export function keepRating(card: Card, schedule: Schedule, at: number): void {
  setSchedule(card, schedule);
  keep(`rated:${card.cardId}`, { schedule, at });
}

function setSchedule(card: Card, schedule: Schedule): void {
  card.schedule = schedule;
  card.dueOn = dueDayOf(schedule);
}

/** They only spare an old pack from asking a card again, and must not crowd out reviews that wait. */
function forgetOldRatings(): void {
  const names = namesStarting('rated:');
  if (names.length < 3000) return;
  const ages = names.map((name) => ({ name, at: recall(name, ratedSchema)?.at ?? 0 }));
  for (const { name } of ages.sort((a, b) => b.at - a.at).slice(2000)) forget(name);
}

/** After a sign-in the learner may be another, whose schedules those on the device are not. */
async function adoptLearner(id: string): Promise<void> {
  const before = recall('learner', z.string());
  if (before !== undefined && before !== id) await forgetPacks();
  keep('learner', id);
}

export async function forgetPacks(): Promise<void> {
  for (const name of [...namesStarting('rated:'), 'learner']) forget(name);
  await withCache(() => caches.delete(CACHE));
}

export async function listKept(): Promise<{ path: string; pack: Pack }[]> {
  const kept = [];
  for (const { url } of (await withCache((cache) => cache.keys())) ?? []) {
    const pack = await readKept(url);
    if (pack) kept.push({ path: url, pack });
  }
  return kept;
}
