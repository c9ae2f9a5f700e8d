import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import Database from 'better-sqlite3';
import tar from 'tar-stream';
import { LemongroveError } from '../errors.js';
import { packageVersion } from '../package.js';
import { explainFailure } from '../store/database.js';
import { storeFile } from '../store/store.js';
import { BACKUP_FORMAT, hashFile, MANIFEST_NAME, type Manifest, MEMBERS } from './manifest.js';

const ALL_PAGES = 0x7fffffff;

/** Copies each store as of one moment, while it may be in use. The file is written whole or not at all. */
export async function backUp(dataDir: string, file: string, hasSqliteState: boolean): Promise<Manifest> {
  checkPaths(dataDir, file);
  const names = MEMBERS.filter(
    (name) => existsSync(join(dataDir, name)) && (hasSqliteState || name !== 'state.sqlite'),
  );
  mkdirSync(dirname(file), { recursive: true });
  const scratch = mkdtempSync(join(dirname(file), '.lemongrove-backup-'));
  try {
    const created = new Date().toISOString();
    const manifest: Manifest = { format: BACKUP_FORMAT, version: packageVersion(), created, files: [] };
    for (const name of names) {
      const copy = join(scratch, name);
      await copyDatabase(join(dataDir, name), copy);
      manifest.files.push({ name, bytes: statSync(copy).size, sha256: await hashFile(copy) });
    }
    renameSync(await pack(scratch, manifest), file);
    return manifest;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function checkPaths(dataDir: string, file: string): void {
  if (!existsSync(storeFile(dataDir)))
    throw new LemongroveError('not-found', `There is no store in ${dataDir} to back up. Check --data-dir.`);
  if (!existsSync(file)) return;
  if (!statSync(file).isFile())
    throw new LemongroveError('usage', `${file} is not a file. Name one to write.`);
  const stores = MEMBERS.map((name) => join(dataDir, name)).filter((path) => existsSync(path));
  if (stores.some((store) => realpathSync(store) === realpathSync(file).replace(/-(wal|shm)$/, '')))
    throw new LemongroveError('usage', `${file} is the store itself. Back up to another file.`);
}

async function copyDatabase(source: string, copy: string): Promise<void> {
  let database: Database.Database | undefined;
  try {
    database = new Database(source, { fileMustExist: true, timeout: 10_000 });
    // In one step, since a copy made in several starts again whenever the server writes.
    await database.backup(copy, { progress: () => ALL_PAGES });
  } catch (error) {
    throw explainFailure(error, source);
  } finally {
    database?.close();
  }
}

async function pack(folder: string, manifest: Manifest): Promise<string> {
  const path = join(folder, 'backup.tar');
  const archive = tar.pack();
  const addMembers = async (): Promise<void> => {
    archive.entry({ name: MANIFEST_NAME }, `${JSON.stringify(manifest, null, 2)}\n`);
    for (const { name, bytes } of manifest.files)
      await pipeline(createReadStream(join(folder, name)), archive.entry({ name, size: bytes, mode: 0o600 }));
    archive.finalize();
  };
  // It holds learners' data, so only its owner may read it.
  await Promise.all([pipeline(archive, createWriteStream(path, { mode: 0o600, flush: true })), addMembers()]);
  return path;
}
