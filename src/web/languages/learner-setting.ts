import { hash } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { AnyRequest } from '../http/cookies.js';

/** Where a learner's language is stored. Neither function makes a learner. */
export interface SettingStore {
  read(request: AnyRequest): Promise<string | null | undefined>;
  write(request: AnyRequest, locale: string): Promise<void>;
}

const REMEMBERED_MS = 60_000;
/** The dictionary needs no state store, so it does not wait long for one that is down. */
const PATIENCE_MS = 1000;

/**
 * The learner's stored language, read at most once a minute for each browser. It is remembered by the request's
 * cookies, which the switch changes, so every node sees a switch at once.
 */
export class LearnerSetting {
  store: SettingStore | undefined;
  readonly #recent = new LRUCache<string, Promise<string | null | undefined>>({
    max: 10_000,
    ttl: REMEMBERED_MS,
  });
  readonly #loaded = new WeakMap<object, string>();

  /** Makes the setting known to `of`. It gives no promise if there is nothing to wait for. */
  load(request: AnyRequest): Promise<void> | undefined {
    if (!this.store || !request.headers.cookie) return undefined;
    const id = idOf(request);
    let reading = this.#recent.get(id);
    if (!reading) {
      const read = this.store.read(request).catch(() => void this.#recent.delete(id));
      reading = Promise.race([read, delay(PATIENCE_MS, undefined, { ref: false })]);
      this.#recent.set(id, reading);
    }
    return reading.then((locale) => void (locale && this.#loaded.set(request.headers, locale)));
  }

  of({ headers }: AnyRequest): string | undefined {
    return this.#loaded.get(headers);
  }

  /** Call it when a learner's setting has changed. Any of their browsers may be among those remembered. */
  forget(): void {
    this.#recent.clear();
  }
}

function idOf({ headers }: AnyRequest): string {
  return hash('sha1', headers.cookie ?? '', 'base64url');
}
