import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { errorCode, LemongroveError } from '../errors.js';
import { openState, stateFile } from '../state/state.js';
import { Store, storeFile } from '../store/store.js';
import type { Manifest } from './manifest.js';
import { unpackBackup } from './unpack.js';

export interface Restored extends Manifest {
  /** Where the stores that were there before are now. */
  keptIn: string | null;
}

/** Nothing in the data directory changes until the whole backup has proved sound, and nothing is deleted. */
export async function restore(dataDir: string, file: string): Promise<Restored> {
  mkdirSync(dataDir, { recursive: true });
  const scratch = mkdtempSync(join(dataDir, '.restoring-'));
  try {
    const manifest = await unpackBackup(file, scratch);
    // Opening a store refuses a format that is too new.
    if (existsSync(storeFile(scratch))) new Store(storeFile(scratch)).close();
    if (existsSync(stateFile(scratch))) await (await openState(scratch)).close();

    const names = manifest.files.map(({ name }) => name);
    for (const name of names) checkUnused(join(dataDir, name));
    const keptIn = setAside(dataDir, names);
    for (const name of names) renameSync(join(scratch, name), join(dataDir, name));
    return { ...manifest, keptIn };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** In WAL mode the exclusive lock can be had only when no other connection is open, even an idle one. */
function checkUnused(path: string): void {
  if (!existsSync(path)) return;
  const database = new Database(path, { timeout: 1000 });
  try {
    database.pragma('locking_mode = EXCLUSIVE');
    database.exec('BEGIN EXCLUSIVE; COMMIT');
  } catch (error) {
    // Any other failure is a damaged store, which is what a restore is for.
    if (errorCode(error).startsWith('SQLITE_BUSY')) {
      throw new LemongroveError(
        'conflict',
        `${path} is in use. Stop the server first, or restore into another --data-dir. Nothing was restored.`,
      );
    }
  } finally {
    database.close();
  }
}

function setAside(dataDir: string, names: readonly string[]): string | null {
  const present = names
    .flatMap((name) => [name, `${name}-wal`, `${name}-shm`])
    .filter((name) => existsSync(join(dataDir, name)));
  if (present.length === 0) return null;
  const folder = mkdtempSync(join(dataDir, `before-restore-${new Date().toISOString().slice(0, 10)}-`));
  for (const name of present) renameSync(join(dataDir, name), join(folder, name));
  return folder;
}
