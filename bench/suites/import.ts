import { join } from 'node:path';
import { cli } from '../../test/support/cli.js';
import { corpusPath, scratchFolder } from '../../test/support/files.js';
import { startVirtuoso } from '../../test/support/virtuoso.js';
import type { Suite } from '../measure.js';
import { measureCommand } from '../processes.js';

/** The triples of a store's lexicons, without what Lemongrove derives from them. */
async function loadIntoVirtuoso(dataDir: string) {
  const triples = join(dataDir, 'all.nt');
  await cli(dataDir, 'export', '*', '--format', 'ntriples', '--output', triples);
  const virtuoso = await startVirtuoso();
  const milliseconds = await virtuoso.load(triples).finally(() => virtuoso.stop());
  return { name: "Virtuoso's bulk load of its triples", value: milliseconds / 1000 };
}

const suite: Suite = async () => {
  const embeddedDir = scratchFolder();
  const embedded = await measureCommand(embeddedDir, 'add', 'pwn', 'starter');

  const dataDir = scratchFolder();
  const oewn = await measureCommand(dataDir, 'add', corpusPath('lmf', 'oewn.xml.xz'));
  const yaml = await measureCommand(scratchFolder(), 'add', corpusPath('oewn-source', 'oewn-d94538a.tar.xz'));

  return [
    {
      work: 'First load of the embedded data',
      value: embedded.seconds,
      unit: 's',
      baseline: await loadIntoVirtuoso(embeddedDir),
      target: { atMost: 1.4 },
    },
    { work: 'Its peak memory', value: embedded.megabytes, unit: 'MB', target: { atMost: 1500 } },
    {
      work: 'Adding Open English WordNet from xz, validated and indexed',
      value: oewn.seconds,
      unit: 's',
      baseline: await loadIntoVirtuoso(dataDir),
      target: { atMost: 1 },
    },
    { work: 'Its peak memory', value: oewn.megabytes, unit: 'MB', target: { atMost: 1500 } },
    {
      work: 'Adding it from its YAML source',
      value: yaml.seconds,
      unit: 's',
      baseline: { name: 'Adding its WN-LMF', value: oewn.seconds },
      target: { atMost: 1.5 },
    },
    { work: 'Its peak memory', value: yaml.megabytes, unit: 'MB', target: { atMost: 1500 } },
  ];
};

export default suite;
