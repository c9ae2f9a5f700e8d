import type { Command } from 'commander';
import type { Store } from '../store/store.js';
import { printable } from './output.js';

export interface GlobalOptions {
  dataDir: string;
  quiet?: boolean;
  verbose?: boolean;
}

export function globalOptions(command: Command): GlobalOptions {
  return command.optsWithGlobals<GlobalOptions>();
}

/** Runs a command's work with the store open. */
export async function withStore<T>(command: Command, work: (store: Store) => T | Promise<T>): Promise<T> {
  const { Store, storeFile } = await import('../store/store.js');
  const { explainFailure } = await import('../base/sqlite.js');
  const store = new Store(storeFile(globalOptions(command).dataDir));
  try {
    return await work(store);
  } catch (error) {
    throw explainFailure(error, store.file);
  } finally {
    store.close();
  }
}

/** The same, for work that reads what is taught. An earlier release's store has to work that out first. */
export function withUpgradedStore<T>(command: Command, work: (store: Store) => T | Promise<T>): Promise<T> {
  return withStore(command, async (store) => {
    const { upgradeTeaching } = await import('../ingest/upgrade/upgrade.js');
    await upgradeTeaching(store, (message) => inform(command, message));
    return work(store);
  });
}

/** A warning or a remark, on stderr unless `--quiet`. */
export function inform(command: Command, message: string): void {
  if (!globalOptions(command).quiet) console.error(printable(message));
}
