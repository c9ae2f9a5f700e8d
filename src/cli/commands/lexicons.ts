import type { Command } from 'commander';
import { inform, withStore } from '../context.js';
import { print, printJson, printTable } from '../output.js';

export function registerLexiconCommands(program: Command): void {
  program
    .command('lexicons')
    .description('list the installed lexicons')
    .option('--json', 'report as JSON')
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      const { listLexicons, summarise } = await import('../../wordnet/lexicons/installed.js');
      const lexicons = (await withStore(command, listLexicons)).map(summarise);
      if (json) printJson(lexicons);
      else if (lexicons.length === 0)
        inform(command, 'No lexicon is installed. Try: lemongrove add pwn starter');
      else {
        printTable(
          ['ID', 'VERSION', 'LANGUAGE', 'ENTRIES', 'SENSES', 'SYNSETS', 'LABEL'],
          lexicons.map((it) => [it.id, it.version, it.language, it.entries, it.senses, it.synsets, it.label]),
        );
      }
    });

  program
    .command('supplements')
    .description('list the installed UniMorph and Wiktextract files')
    .option('--json', 'report as JSON')
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      const { summariseSupplements } = await import('../../teaching/supplements/coverage.js');
      const supplements = await withStore(command, summariseSupplements);
      if (json) printJson(supplements);
      else if (supplements.length === 0) inform(command, 'No supplement is installed.');
      else {
        printTable(
          ['ID', 'FORMAT', 'LANGUAGES', 'ROWS', 'ANNOTATES'],
          supplements.map(({ id, format, languages, rows, lexicons }) => [
            id,
            format,
            languages.length > 8 ? `${languages.length} languages` : languages.join(' '),
            rows,
            lexicons.join(' '),
          ]),
        );
      }
    });

  program
    .command('remove')
    .description('remove linksets, supplements, or lexicons with their extensions, levels and grammar')
    .argument('<specifier...>', 'id, id:version, or a glob of either')
    .option('--json', 'report as JSON')
    .action(async (specifiers: string[], { json }: { json?: boolean }, command: Command) => {
      const { removeLexicons } = await import('../../ingest/remove.js');
      const warn = (message: string): void => inform(command, `Warning: ${message}`);
      const removed = await withStore(command, (store) => removeLexicons(store, specifiers, warn));
      if (json) printJson({ removed });
      else if (removed.length === 0) inform(command, 'No lexicon is installed.');
      else for (const id of removed) print(`Removed ${id}`);
    });
}
