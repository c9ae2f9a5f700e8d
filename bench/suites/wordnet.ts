import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/base/package.js';
import { PRINCETON_FOLDER, princetonExceptions } from '../../src/formats/wndb/princeton.js';
import { LEXICOGRAPHER_FILES, PARTS } from '../../src/formats/wndb/tables.js';
import { Wordnet } from '../../src/wordnet/wordnet.js';
import { cli } from '../../test/support/cli.js';
import { scratchFile, scratchFolder } from '../../test/support/files.js';
import { openStore, sharedDataDir } from '../../test/support/stores.js';
import { type Measurement, percentile, type Suite, time } from '../measure.js';

const ITEMS = 10_000;

/** The embedded WordNet 3.0 files, with the two kinds of small file that NLTK also needs. */
function makeNltkData() {
  const root = scratchFolder();
  const folder = join(root, 'corpora', 'wordnet');
  cpSync(PRINCETON_FOLDER, folder, { recursive: true });
  scratchFile('lexnames', LEXICOGRAPHER_FILES.map((name, index) => `${index} ${name} 0\n`).join(''), folder);
  for (const { name, pos } of PARTS) {
    const rows = princetonExceptions(pos).map(
      (row) => `${row.map((word) => word.replaceAll(' ', '_')).join(' ')}\n`,
    );
    scratchFile(`${name}.exc`, rows.join(''), folder);
  }
  return root;
}

/** The same words and pairs at every run. */
function sample(dataDir: string) {
  let seed = 1;
  const pick = <Item>(listing: { length: number; slice(start: number, end: number): Item[] }) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return listing.slice(seed % listing.length, (seed % listing.length) + 1)[0]!;
  };
  const store = openStore(dataDir);
  const wordnet = new Wordnet(store, { lexicon: 'pwn' });
  const [words, nouns] = [wordnet.list('word'), wordnet.list('synset', { pos: 'n' })];
  const offset = () => pick(nouns).id.split('-')[1];
  const items = {
    definitions: Array.from({ length: ITEMS }, () => pick(words).lemma.replaceAll(' ', '_')),
    wup: Array.from({ length: ITEMS }, () => [offset(), offset()]),
  };
  store.close();
  return items;
}

function run(
  program: string,
  script: string,
  job: string,
  env = {},
): { seconds: number; checksum: number }[] {
  const path = packagePath('bench', 'baselines', script);
  return JSON.parse(
    execFileSync(program, [path, job], { encoding: 'utf8', env: { ...process.env, ...env } }),
  );
}

const suite: Suite = async () => {
  const dataDir = await sharedDataDir('embedded');
  const [items, NLTK_DATA] = [sample(dataDir), makeNltkData()];
  const measurements: Measurement[] = [];
  for (const [task, work, targets] of [
    ['definitions', 'Random word to definitions', [1.5, 1]],
    ['wup', 'Wu-Palmer on random noun pairs', [5, 5]],
  ] as const) {
    const job = scratchFile('job.json', JSON.stringify({ task, dataDir, items: items[task] }));
    const ours = run(process.execPath, 'lemongrove-wordnet.js', job);
    const theirs = run('/usr/bin/python3', 'nltk_wordnet.py', job, { NLTK_DATA });
    for (const [index, pass] of ['first pass', 'repeated'].entries()) {
      const [mine, nltk] = [ours[index]!, theirs[index]!];
      // The two differ a little in Morphy's rules and in which subsumer they take, but must do the same work.
      if (Math.abs(mine.checksum / nltk.checksum - 1) > 0.05) {
        throw new Error(`${work}: the results sum to ${mine.checksum}, and NLTK's to ${nltk.checksum}.`);
      }
      measurements.push({
        work: `${work}, ${pass}`,
        value: ITEMS / mine.seconds,
        unit: 'a CPU second',
        baseline: { name: 'NLTK', value: ITEMS / nltk.seconds },
        target: { atLeast: targets[index]! },
      });
    }
  }
  const runs: number[] = [];
  while (runs.length < 7) runs.push(await time(() => cli(dataDir, 'lookup', 'dog')));
  const work = '`lemongrove lookup dog` as a process, median';
  return [...measurements, { work, value: percentile(runs, 0.5), unit: 'ms', target: { atMost: 400 } }];
};

export default suite;
