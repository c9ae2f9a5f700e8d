import * as z from 'zod/mini';
import { isSameScheduling, type Scheduling } from '../../learners/reviews/schedule.js';
import { applyChanges, forgetChanges, forgetOldChanges } from './changes.js';
import { forget, keep, ROOT, recall } from './device.js';
import { sync } from './outbox.js';
import { type Pack, packSchema } from './pack-shape.js';
import { call, settleTimeZone } from './server.js';

interface OpenedPack {
  pack: Pack;
  /** Whether the device has it. */
  isKept: boolean;
  /** Whether the server has just given it. */
  isFresh: boolean;
}

const CACHE = `lemongrove-packs${ROOT}`;
const PAGE = `${ROOT}/study/cards`;
/** With no pack to fall back on, a slow network is better than none. */
const PATIENCE_SECONDS = { kept: 8, first: 60 };

/** Browsers have no caches for a page without TLS, which then works only online. */
async function attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch {
    return undefined;
  }
}

function withCache<Result>(work: (cache: Cache) => Promise<Result>): Promise<Result | undefined> {
  return attempt(async () => work(await caches.open(CACHE)));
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

/** From the server if it answers, and otherwise as it was last kept, with the changes made here since. */
export async function openPack(query: string): Promise<OpenedPack | undefined> {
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
  applyChanges(pack);
  forgetOldChanges();
  return { pack, isKept: isStored === true || pack === kept, isFresh: pack === fresh };
}

async function fetchPack(query: string, seconds: number): Promise<Pack> {
  await settleTimeZone(seconds / 2);
  const startedAt = Date.now();
  const syncedAt = (await sync()) ? startedAt : 0;
  return packSchema.parse({ ...((await call(`/reviews/pack${query}`, { seconds })) as object), syncedAt });
}

/** Fetches again the kept packs whose schedules another scheduler or target gave. */
export async function renewPacks(scheduling: Scheduling): Promise<void> {
  for (const { path, pack } of await listKept())
    if (!isSameScheduling(pack, scheduling)) await openPack(new URL(path).search);
}

/** After a sign-in the learner may be another, whose schedules those on the device are not. */
async function adoptLearner(id: string): Promise<void> {
  const before = recall('learner', z.string());
  if (before !== undefined && before !== id) await forgetPacks();
  keep('learner', id);
}

export async function forgetPacks(): Promise<void> {
  forgetChanges();
  forget('learner');
  await attempt(() => caches.delete(CACHE));
}

export async function listKept(): Promise<{ path: string; pack: Pack }[]> {
  // Opening the cache would make it, on a device that a sign-out has just cleared.
  if (!(await attempt(() => caches.has(CACHE)))) return [];
  const kept = [];
  for (const { url } of (await withCache((cache) => cache.keys())) ?? []) {
    const pack = await readKept(url);
    if (pack) kept.push({ path: url, pack });
  }
  return kept;
}
