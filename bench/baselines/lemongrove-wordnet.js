// The same work as nltk_wordnet.py, through the built library and likewise in a process of its own.
import { readFileSync } from 'node:fs';
import { open, similarity } from '../../dist/index.js';

const job = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const wordnet = open({ dataDir: job.dataDir, lexicon: 'pwn' });
const noun = (offset) => wordnet.synset(`pwn-${offset}-n`);

const tasks = {
  definitions: (word) => wordnet.synsets(word).map((synset) => synset.definition()).length,
  wup: ([a, b]) => similarity(noun(a), noun(b), 'wup'),
};

function measure() {
  const start = process.cpuUsage();
  const checksum = job.items.reduce((sum, item) => sum + tasks[job.task](item), 0);
  const { user, system } = process.cpuUsage(start);
  return { seconds: (user + system) / 1e6, checksum };
}

console.log(JSON.stringify([measure(), measure()]));
