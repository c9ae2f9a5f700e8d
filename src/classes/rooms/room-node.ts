import { isOutage } from '../../state/outage.js';
import { BEAT_MILLISECONDS } from './heartbeat.js';
import { LiveRoom, type NodeServices, type RoomChange, type Watcher } from './live-room.js';
import type { Room } from './rules/room.js';

/** Beats go on for this long after the last use, which covers players who poll without a socket. */
const AWAKE_MILLISECONDS = 30_000;

/** The rooms that this node serves. No node owns a room: any that watches one keeps its time. */
export class RoomNode {
  readonly #rooms = new Map<string, LiveRoom>();
  readonly #ticker = setInterval(() => this.#startTick(), BEAT_MILLISECONDS).unref();
  #ticking: Promise<void> | undefined;
  #awakeUntil = 0;

  constructor(private readonly services: NodeServices) {
    services.store.onWrite(
      (code) => this.#rooms.get(code)?.refresh(),
      () => services.heartbeat.interrupt(),
    );
  }

  get watchedCodes(): string[] {
    return [...this.#rooms].filter(([, room]) => room.watchers.size > 0).map(([code]) => code);
  }

  /** `patience` is how many milliseconds to wait for a database that is down. */
  change(code: string, rule: RoomChange, patience?: number, isAnswer?: boolean): Promise<Room> {
    return this.#open(code).change(rule, patience, isAnswer);
  }

  /** Shows a watcher every change, and counts its player as connected, until the result is called. */
  watch(code: string, watcher: Watcher): () => void {
    const room = this.#open(code);
    room.watchers.add(watcher);
    room.refresh();
    return () => {
      if (room.watchers.delete(watcher)) room.refresh();
    };
  }

  async close(): Promise<void> {
    clearInterval(this.#ticker);
    await this.#ticking;
    await Promise.all([...this.#rooms.values()].map((room) => room.finish()));
    this.#rooms.clear();
  }

  #open(code: string): LiveRoom {
    this.#awakeUntil = performance.now() + AWAKE_MILLISECONDS;
    const room = this.#rooms.get(code) ?? new LiveRoom(code, this.services);
    this.#rooms.set(code, room);
    return room;
  }

  #startTick(): void {
    this.#ticking ??= this.#tick()
      .catch((error) => (isOutage(error) ? this.services.heartbeat.interrupt() : this.services.report(error)))
      .finally(() => {
        this.#ticking = undefined;
      });
  }

  /** Makes up for whatever was missed: a signal, a timer, a write in an outage, or another node's death. */
  async #tick(): Promise<void> {
    const { heartbeat, store } = this.services;
    for (const [code, room] of this.#rooms) if (room.isIdle) this.#rooms.delete(code);
    if (this.#rooms.size === 0 && performance.now() > this.#awakeUntil) return heartbeat.rest();
    await heartbeat.beat();
    const codes = this.watchedCodes;
    const versions = await store.versions(codes);
    for (const code of codes) {
      const room = this.#rooms.get(code);
      if (room?.isBehind(versions.get(code))) room.refresh();
    }
  }
}
