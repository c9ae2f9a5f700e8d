import type { Command } from 'commander';
import { globalOptions, withStore } from './context.js';
import { print } from './output.js';
import { ProgressBar } from './progress.js';

export function registerAdd(program: Command): void {
  program
    .command('add')
    .argument('<source...>')
    .option('--as <id>')
    .option('--lang <tag>')
    .option('--replace')
    .option('--skip-invalid')
    .action(async (sources: string[], options, command: Command) => {
      const { addSources } = await import('../ingest/add.js');
      const bar = new ProgressBar(globalOptions(command).quiet);
      const { as: id, lang: language, replace, skipInvalid } = options;
      const result = await withStore(command, (store) =>
        addSources(store, sources, { id, language, replace, skipInvalid, onProgress: bar.update }),
      );
      bar.clear();
      for (const { id, entries, senses, synsets } of result.lexicons)
        print(`Added ${id}: ${entries} entries, ${senses} senses, ${synsets} synsets`);
    });
}
