import { Command } from 'commander';
import { packageVersion } from '../package.js';
import { defaultDataDir } from '../store/data-dir.js';
import { registerAdd } from './add.js';
import { registerBackupCommands } from './backup.js';
import { registerDeckCommands } from './deck.js';
import { registerExport } from './export.js';
import { registerLexiconCommands } from './lexicons.js';
import { registerLookupCommands } from './lookup.js';
import { registerProjects } from './projects.js';
import { registerQuery } from './query.js';
import { registerServe } from './serve.js';
import { setting } from './settings.js';
import { registerValidate } from './validate.js';

/** Commands import what they run only when they run, so that each starts quickly. */
export function createProgram(): Command {
  const program = new Command('lemongrove')
    .description('Wordnets as linked data, with SPARQL and a vocabulary game.')
    .version(packageVersion())
    .addOption(
      setting('--data-dir <dir>', 'where the stores are kept').default(
        defaultDataDir(),
        "the user's data directory",
      ),
    )
    .addOption(setting('--quiet', 'show no progress or warnings'))
    .addOption(setting('--verbose', 'show more detail'))
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  registerServe(program);
  registerAdd(program);
  registerLexiconCommands(program);
  registerProjects(program);
  registerValidate(program);
  registerExport(program);
  registerLookupCommands(program);
  registerQuery(program);
  registerDeckCommands(program);
  registerBackupCommands(program);
  return program;
}
