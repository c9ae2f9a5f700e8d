import type { Command } from 'commander';
import type { Manifest } from '../backup/manifest.js';
import { globalOptions, inform } from './context.js';
import { print, printJson, printTable } from './output.js';
import { stateUrlSetting } from './room-settings.js';

interface Options {
  stateUrl?: string;
  json?: boolean;
}

function listFiles({ files }: Manifest): string {
  return files.map(({ name, bytes }) => `${name} (${(bytes / 2 ** 20).toFixed(1)} MiB)`).join(' and ');
}

export function registerBackupCommands(program: Command): void {
  program
    .command('backup')
    .description('copy the lexicons and the learners’ data into one file, also while serving')
    .argument('<file>', 'the tar file to write')
    .addOption(stateUrlSetting())
    .option('--json', 'report as JSON')
    .action(async (file: string, { stateUrl, json }: Options, command: Command) => {
      const { backUp } = await import('../backup/backup.js');
      const manifest = await backUp(globalOptions(command).dataDir, file, stateUrl === undefined);
      if (json) printJson(manifest);
      else print(`Wrote ${listFiles(manifest)} to ${file}.`);
      if (stateUrl !== undefined)
        inform(command, 'Learners, games and rooms are in PostgreSQL, and not in this backup: use pg_dump.');
    });

  program
    .command('restore')
    .description('put a backup’s stores in place; the server must be stopped')
    .argument('<file>', 'a file written by backup')
    .addOption(stateUrlSetting())
    .option('--json', 'report as JSON')
    .action(async (file: string, { stateUrl, json }: Options, command: Command) => {
      const { restore } = await import('../backup/restore.js');
      const restored = await restore(globalOptions(command).dataDir, file);
      if (json) printJson(restored);
      else print(`Restored ${listFiles(restored)}, as of ${restored.created}.`);
      if (restored.keptIn) inform(command, `What was there before is kept in ${restored.keptIn}.`);
      if (stateUrl !== undefined) inform(command, 'PostgreSQL was not touched: use pg_restore for that.');
    });

  program
    .command('state')
    .description('manage the store of learners, games and rooms')
    .command('move')
    .description('copy the SQLite state into an unused PostgreSQL database, whole or not at all')
    .addOption(stateUrlSetting().makeOptionMandatory())
    .option('--json', 'report as JSON')
    .action(async ({ stateUrl, json }: Options, command: Command) => {
      const { moveState } = await import('../state/move.js');
      const rows = await moveState(globalOptions(command).dataDir, stateUrl as string);
      if (json) printJson({ rows });
      else printTable(['Table', 'Rows'], Object.entries(rows));
      inform(command, 'Now serve with --state-url. state.sqlite is left as it was.');
    });
}
