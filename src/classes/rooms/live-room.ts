import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { isRefusal, type LemongroveError } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { isOutage } from '../../state/outage.js';
import type { Heartbeat } from './heartbeat.js';
import type { Outcome } from './results.js';
import type { RoomStore, StoredRoom } from './room-store.js';
import { advance, nextChangeAt } from './rules/play.js';
import { observe } from './rules/presence.js';
import { isLarge, progressOf, type Room } from './rules/room.js';

export type RoomChange = (room: Room, now: number) => Room;

/** A player's open socket. */
export interface Watcher {
  playerId: string;
  /** Undefined once the room has expired. */
  show(room: Room | undefined): void;
}

export interface NodeServices {
  store: RoomStore;
  heartbeat: Heartbeat;
  now: () => number;
  settle(before: Room, room: Room): Outcome;
  /** For failures that no caller is waiting to hear of. */
  report(error: unknown): void;
}

interface PendingChange {
  rule: RoomChange;
  isAnswer: boolean;
  /** Up to when it waits for a database that is down, by `performance.now()`. */
  patientUntil: number;
  resolve(room: Room): void;
  reject(error: unknown): void;
}

const RETRY_MILLISECONDS = 250;
/** The longest that a large room holds answers back, to write them together. */
const GATHERING_MILLISECONDS = 200;
/** Between two writes of a finished game's results, which nobody waits for as they do for other rooms' rounds. */
const CREDIT_MILLISECONDS = 100;

/**
 * A room as one node serves it. All the changes that wait are written together, and before the clock is
 * consulted, so an answer that came in time is never overtaken by the deadline.
 */
export class LiveRoom {
  readonly watchers = new Set<Watcher>();
  #latest: StoredRoom | undefined;
  #jobs: PendingChange[] = [];
  #working: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #stopGathering: (() => void) | undefined;

  constructor(
    private readonly code: string,
    private readonly services: NodeServices,
  ) {}

  get isIdle(): boolean {
    return this.watchers.size === 0 && this.#working === undefined;
  }

  /** Gives the room once the change is stored. A rule may be applied more than once. */
  change(rule: RoomChange, patience = 0, isAnswer = false): Promise<Room> {
    return new Promise((resolve, reject) => {
      this.#jobs.push({ rule, isAnswer, patientUntil: performance.now() + patience, resolve, reject });
      if (this.#stopGathering && !this.#mayWait()) this.#stopGathering();
      this.#working ??= this.#work();
    });
  }

  /** Catches up with the store, the sockets and the clock. */
  refresh(): void {
    this.change((room) => room).catch((error) => {
      if (!isRefusal(error) && !isOutage(error)) this.services.report(error);
    });
  }

  /** Whether a refresh would change anything, given the version in the store. */
  isBehind(version: number | undefined): boolean {
    const latest = this.#latest;
    if (!latest || latest.version !== version) return true;
    const now = this.services.now();
    return advance(this.#observe(latest.room, now), now) !== latest.room;
  }

  /** Writes what can be written at once, and waits for no outage. */
  async finish(): Promise<void> {
    for (const job of this.#jobs) job.patientUntil = 0;
    this.#stopGathering?.();
    await this.#working;
    clearTimeout(this.#timer);
  }

  async #work(): Promise<void> {
    while (this.#jobs.length > 0) {
      if (this.#latest && isLarge(this.#latest.room)) await this.#gather();
      try {
        await this.#attempt();
      } catch (error) {
        const waits = (job: PendingChange): boolean =>
          isOutage(error) && performance.now() < job.patientUntil;
        if (isOutage(error)) this.services.heartbeat.interrupt();
        for (const job of this.#jobs) if (!waits(job)) job.reject(error);
        this.#jobs = this.#jobs.filter(waits);
        if (this.#jobs.length > 0) await sleep(RETRY_MILLISECONDS);
      }
    }
    this.#working = undefined;
  }

  /** A large room is dear to write, so it waits for more changes: at least for those that have reached the process. */
  async #gather(): Promise<void> {
    if (this.#mayWait()) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#stopGathering = resolve;
        timer = setTimeout(resolve, GATHERING_MILLISECONDS);
      });
      clearTimeout(timer);
      this.#stopGathering = undefined;
    }
    await (this.#latest?.room.match?.uncredited ? sleep(CREDIT_MILLISECONDS) : nextTurn());
  }

  /** Only answers wait, and only while they cannot complete the round and no other node's clock can close it. */
  #mayWait(): boolean {
    const { room } = this.#latest as StoredRoom;
    const { nodeId } = this.services.heartbeat;
    const { answered, asked } = progressOf(room);
    return (
      this.#jobs.every(({ isAnswer }) => isAnswer) &&
      answered + this.#jobs.length < asked &&
      room.seats.every(({ nodes }) => nodes.every((id) => id === nodeId))
    );
  }

  /** Leaves the jobs waiting when another node wrote first. */
  async #attempt(): Promise<void> {
    const { store, heartbeat, settle } = this.services;
    const earlier = this.#jobs.length;
    const stored = await store.find(this.code, this.#latest);
    if (!stored) {
      this.#publish(undefined);
      for (const job of this.#jobs.splice(0, earlier)) job.reject(missingRoom());
      return;
    }
    const now = this.services.now();
    const refusals = new Map<PendingChange, unknown>();
    const applied = this.#jobs.length;
    let room = this.#observe(stored.room, now);
    for (const job of this.#jobs) {
      try {
        room = job.rule(room, now);
      } catch (error) {
        refusals.set(job, error);
      }
    }
    if (heartbeat.isSettled && !room.match?.uncredited) room = advance(room, now);

    const outcome = settle(stored.room, room);
    room = outcome.room;
    const next = room === stored.room ? stored : { room, version: stored.version + 1 };
    if (next !== stored && !(await store.replace(next, outcome.alongside))) return;
    this.#publish(next);
    // Without a write, nothing proves the room current for the jobs that came while it was being read.
    for (const job of this.#jobs.splice(0, next === stored ? earlier : applied)) {
      if (refusals.has(job)) job.reject(refusals.get(job));
      else job.resolve(room);
    }
    if (room.match?.uncredited) this.refresh();
  }

  #observe(room: Room, now: number): Room {
    const { heartbeat } = this.services;
    const playersHere = new Set([...this.watchers].map(({ playerId }) => playerId));
    return observe(
      room,
      { nodeId: heartbeat.nodeId, playersHere, silenceOf: (id) => heartbeat.silenceOf(id) },
      now,
    );
  }

  #publish(stored: StoredRoom | undefined): void {
    this.#latest = stored;
    for (const watcher of this.watchers) watcher.show(stored?.room);
    clearTimeout(this.#timer);
    if (!stored || this.watchers.size === 0 || !this.services.heartbeat.isSettled) return;
    const wait = nextChangeAt(stored.room) - this.services.now();
    if (Number.isFinite(wait)) this.#timer = setTimeout(() => this.refresh(), wait).unref();
  }
}

export function missingRoom(): LemongroveError {
  return refusal('not-found', 'room.error.missing');
}
