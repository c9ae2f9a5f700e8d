import { expect, onTestFinished, test } from 'vitest';
import { addSources } from '../../../src/ingest/add.js';
import { seededRandom, shuffle } from '../../../src/quiz/dealing/random.js';
import type { Store } from '../../../src/store/store.js';
import { readVocabularyParts } from '../../../src/teaching/vocabulary/parts.js';
import { scratchFile } from '../../support/files.js';
import { fuzzing } from '../../support/fuzz.js';
import { copiedDataDir, openStore } from '../../support/stores.js';
import { readCounts, readRows, rebuild } from './rebuild.js';
import { STEPS } from './steps.js';

const { seed: SEED, numRuns: SEQUENCES } = fuzzing(3);
const MIX =
  'wordnet wordnet wordnet list list list list removal removal levels supplement supplement supplement deck edit edit edit'.split(
    ' ',
  );

const lacking = (one: Set<string>, other: Set<string>) =>
  [...one].filter((row) => !other.has(row)).slice(0, 8);

test.for(Array.from({ length: SEQUENCES }, (_, at) => SEED + at))(
  'after each change of sequence %i, every derived row is what a rebuild from nothing gives',
  async (seed) => {
    const random = seededRandom(seed);
    const store = openStore();
    onTestFinished(() => store.close());
    const steps = ['wordnet', 'wordnet', ...shuffle(MIX, random)] as (keyof typeof STEPS)[];
    for (const [at, step] of steps.entries()) {
      await STEPS[step](store, random);
      const copy = await rebuild(store);
      const [kept, rebuilt] = [readRows(store), readRows(copy)];
      copy.close();
      const after = steps.slice(0, at + 1).join();
      expect({ after, stale: lacking(kept, rebuilt), missing: lacking(rebuilt, kept) }).toEqual({
        after,
        stale: [],
        missing: [],
      });
      expect(readCounts(store, 'kept'), after).toEqual(readCounts(store, 'real'));
    }
  },
);

test('a word list leaves alone every graph but its own and the vocabularies of its languages', async () => {
  const store = openStore(await copiedDataDir());
  onTestFinished(() => store.close());
  const stamps = (store: Store) => new Map(store.graphs().map(({ key, modified }) => [key, modified]));
  const [before, { shared }] = [stamps(store), readVocabularyParts(store, 'en')];
  await addSources(store, [scratchFile('pets.csv', 'en,it\ndog,gatto\n')]);
  const changed = [...stamps(store)].filter(
    ([key, stamp]) => before.get(key) !== stamp && !key.includes('pets'),
  );
  expect(changed.map(([key]) => key)).toEqual(['/graph/vocabulary@en', '/graph/vocabulary@it']);
  expect(readVocabularyParts(store, 'en')).toMatchObject({
    shared,
    lists: [{ list: '/id/pets', classes: ['unknown'] }],
  });
  // The list says that "gatto" translates "dog", so it is no fair distractor of that word any more.
  const meanings = (sense: string) => store.objects(sense, 'https://w3id.org/lemongrove/ontology#mayMean');
  const ofDog = meanings('/id/pwn/pwn-dog-02084071-n');
  expect(
    meanings('/id/starter-it/starter-it-gatto-02121620-n').filter((key) => ofDog.includes(key)),
  ).toHaveLength(1);
});
