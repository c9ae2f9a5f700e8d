import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { packagePath, packageVersion } from '../../package.js';

export interface PoolName {
  name: string;
  parameters: unknown[];
}

export const PROCESS_FILE = packagePath('dist', 'quiz', 'pools', 'process.js');

const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 24);

/**
 * Keeps the pools of one revision beside the store, so that a later start need not build them again.
 * They are only a cache: one that cannot be read or written is built as if there were none.
 */
export class PoolFiles {
  readonly #folder: string;

  constructor(storeFile: string, revision: string) {
    // Another build of Lemongrove may choose other words, and another Node may not read the format.
    const maker = [packageVersion(), statSync(PROCESS_FILE).mtimeMs, process.versions.v8];
    this.#folder = join(dirname(storeFile), 'quiz-cache', digest([revision, maker]));
  }

  has(request: PoolName): boolean {
    return existsSync(this.#fileOf(request));
  }

  async read(request: PoolName): Promise<unknown> {
    try {
      return deserialize(await readFile(this.#fileOf(request)));
    } catch {
      return undefined;
    }
  }

  /** The first pool of a revision takes the place of all older ones. */
  write(request: PoolName, pool: unknown): void {
    const [root, file] = [dirname(this.#folder), this.#fileOf(request)];
    try {
      if (existsSync(root) && !existsSync(this.#folder)) {
        for (const name of readdirSync(root)) rmSync(join(root, name), { recursive: true, force: true });
      }
      mkdirSync(this.#folder, { recursive: true });
      writeFileSync(`${file}.${process.pid}`, serialize(pool));
      renameSync(`${file}.${process.pid}`, file);
    } catch {
      // The pool is still served from memory.
    }
  }

  #fileOf({ name, parameters }: PoolName): string {
    return join(this.#folder, `${name}-${digest(parameters)}`);
  }
}
