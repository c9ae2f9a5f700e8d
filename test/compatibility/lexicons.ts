import { packagePath } from '../../src/base/package.js';
import { spawnCli } from '../support/cli.js';

const BUILDING = [
  'add yard.xml aia.xml',
  'add forms.tsv --lang it',
  'deck build harvest.txt --id harvest --lang it --title Raccolto',
  'levels add levels.csv --lang it',
  'ic add corpus.txt --lexicon yard --corpus',
];

/** From the folder of the sources, so that the store learns no path of this machine. */
export async function addLexicons(dataDir: string) {
  const cwd = packagePath('test', 'compatibility', 'sources');
  for (const command of BUILDING) {
    const { code, stderr } = await spawnCli(dataDir, command.split(' '), { cwd }).done;
    if (code !== 0) throw new Error(`lemongrove ${command} exited with ${code}:\n${stderr}`);
  }
}
