import { existsSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { makeFolder } from '../../base/folders.js';
import { packagePath, packageVersion } from '../../base/package.js';
import type { Packed } from './packing.js';
import { digest, type PoolName } from './versions.js';

export const PROCESS_FILE = packagePath('dist', 'quiz', 'pools', 'process.js');

/**
 * Keeps the latest version of each pool beside the store, so that a later start need not build it again.
 * They are only a cache: one that cannot be read or written is built as if there were none.
 */
export class PoolFiles {
  readonly #folder: string;

  constructor(storeFile: string) {
    // Another build of Lemongrove may choose other words.
    const maker = [packageVersion(), statSync(PROCESS_FILE).mtimeMs];
    this.#folder = join(dirname(storeFile), 'quiz-cache', digest(maker));
  }

  /** The version is a file's last line, so one that was cut short has none. */
  async read(request: PoolName, version: string): Promise<Packed | undefined> {
    const lines = (await readFile(this.#fileOf(request), 'utf8').catch(() => '')).split('\n');
    return lines.pop() === version ? lines : undefined;
  }

  /** The first pool that a build of Lemongrove writes takes the place of all that others wrote. */
  write(request: PoolName, version: string, pool: Packed): void {
    const [root, file] = [dirname(this.#folder), this.#fileOf(request)];
    try {
      if (existsSync(root) && !existsSync(this.#folder)) {
        for (const name of readdirSync(root)) rmSync(join(root, name), { recursive: true, force: true });
      }
      makeFolder(this.#folder);
      writeFileSync(`${file}.${process.pid}`, [...pool, version].join('\n'));
      renameSync(`${file}.${process.pid}`, file);
    } catch {
      // The pool is still served from memory.
    }
  }

  #fileOf({ name, parameters }: PoolName): string {
    return join(this.#folder, `${name}-${digest(parameters)}`);
  }
}
