import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../test/support/files.js';
import { sharedDataDir } from '../../test/support/stores.js';
import type { Suite } from '../measure.js';
import { measureCommand } from '../processes.js';

const suite: Suite = async () => {
  const file = join(scratchFolder(), 'oewn.ttl');
  const dataDir = await sharedDataDir('oewn');
  const { seconds, megabytes } = await measureCommand(
    dataDir,
    'export',
    'oewn',
    '--format',
    'turtle',
    '--output',
    file,
  );
  const back = await measureCommand(scratchFolder(), 'add', file);
  rmSync(file);
  return [
    { work: 'Export Open English WordNet as Turtle', value: seconds, unit: 's', target: { atMost: 20 } },
    { work: 'Its peak memory', value: megabytes, unit: 'MB', target: { atMost: 400 } },
    { work: 'Add that Turtle to an empty store', value: back.seconds, unit: 's' },
    { work: 'Its peak memory', value: back.megabytes, unit: 'MB' },
  ];
};

export default suite;
