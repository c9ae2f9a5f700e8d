import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { addSources } from '../../src/ingest/add.js';
import { Quiz } from '../../src/quiz/quiz.js';
import { listLanguagePairs } from '../../src/quiz/setup/language-pairs.js';
import { planSetup } from '../../src/quiz/setup/plan.js';
import { scratchFile } from '../support/files.js';
import { EASY_NOUNS } from '../support/game.js';
import { openStore } from '../support/stores.js';
import { trapDataDir, trapFile } from './fixture.js';

async function open() {
  const store = openStore(await trapDataDir());
  const quiz = new Quiz(store);
  onTestFinished(() => {
    quiz.close();
    store.close();
  });
  return { store, quiz };
}

test('a list leaves the pools of other parts of speech as they are, and its words are counted', async () => {
  const { store, quiz } = await open();
  const count = async () =>
    (await listLanguagePairs(quiz.pools)).find((pair) => pair.target_language === 'it')!.words;
  const [nouns, before] = [await quiz.pools.words('it', 'noun'), await count()];
  await addSources(store, [
    scratchFile('more.csv', 'en,it\nspoon,cucchiaio\nfork,forchetta\nplate,piatto\nglass,bicchiere\n'),
  ]);
  expect(await quiz.pools.words('it', 'noun')).toBe(nouns);
  expect(await count()).toBe(before + 4);
});

test('a later start gives the set-up page and the pairs without building or reading a pool', async () => {
  const { store, quiz } = await open();
  const ask = async ({ pools }: Quiz) => [await planSetup(pools, {}), await listLanguagePairs(pools)];
  const first = await ask(quiz);
  quiz.close();
  const later = new Quiz(store);
  later.pools.keepers.memory.get = () => Promise.reject(new Error('A pool was asked for.'));
  expect(await ask(later)).toEqual(first);
});

test('while a pool is renewed the game goes on from the old one, but never asks what was removed', async () => {
  const { store, quiz } = await open();
  quiz.renewAhead(true);
  const settings = { ...EASY_NOUNS, difficulty: 'any', rounds: 4 } as const;
  const shown = async () => {
    const words = new Set<string>();
    for (let turn = 0; turn < 6; turn++)
      for (const { options } of await quiz.buildQuestions({ ...settings, rounds: 5 }))
        for (const { text } of options) words.add(text);
    return words;
  };
  const before = [...(await shown())];
  const [gone, kept] = [before.slice(0, 4), before.slice(4)];
  // The pools never get built, so all that is dealt from here on is of the old ones.
  quiz.pools.keepers.builder.build = () => new Promise(() => {});
  const mended = gone.reduce(
    (text, word) => text.replaceAll(`"${word}"`, `"${word}x"`),
    readFileSync(trapFile('it'), 'utf8'),
  );
  await addSources(store, [scratchFile('it.xml', mended)]);
  const after = await shown();
  expect(gone.filter((word) => after.has(word))).toEqual([]);
  expect(kept.filter((word) => after.has(word)).length).toBeGreaterThan(10);
});
