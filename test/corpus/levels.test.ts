import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { addLevelLists } from '../../src/decks/levels.js';
import { lg } from '../../src/rdf/vocabulary.js';
import { describeAnnotations } from '../../src/teaching/entry-annotations.js';
import { LEVELS } from '../../src/teaching/levels/cefr.js';
import { estimateWords, levelOfFamiliarity, THRESHOLDS } from '../../src/teaching/levels/estimates.js';
import { parseLevelFile } from '../../src/teaching/levels/level-file.js';
import { readEntryFacts } from '../../src/wordnet/triples/entry-facts.js';
import { entryKey, smallStore } from '../support/decks.js';
import { corpusPath } from '../support/files.js';
import { openStore, sharedDataDir } from '../support/stores.js';

interface Sample {
  familiarity: number;
  level: number;
}

const CEFRJ = corpusPath('wordlists', 'cefrj-vocabulary-profile-1.5.csv');
const halves: [Sample[], Sample[]] = [[], []];

// Headwords go to the halves in turn, each with all its parts of speech. The starter has no say here.
beforeAll(async () => {
  const store = openStore(await sharedDataDir());
  const estimates = [...estimateWords('en', readEntryFacts(store, '/id/pwn'), new Map())];
  store.close();
  const byName = new Map(
    estimates.map(({ word, familiarity }) => [`${word.pos} ${word.lemma}`, familiarity]),
  );
  const halfOf = new Map<string, number>();
  for (const row of parseLevelFile(
    { path: CEFRJ, name: 'cefrj' },
    readFileSync(CEFRJ, 'utf8'),
    'en',
    expect.unreachable,
  )) {
    const familiarity = byName.get(`${row.pos} ${row.word}`);
    if (familiarity === undefined) continue;
    if (!halfOf.has(row.word)) halfOf.set(row.word, halfOf.size % 2);
    halves[halfOf.get(row.word)!]!.push({ familiarity, level: LEVELS.indexOf(row.level) });
  }
});

function score(samples: Sample[], thresholds: readonly number[]) {
  const errors = samples.map(({ familiarity, level }) =>
    Math.abs(LEVELS.indexOf(levelOfFamiliarity(familiarity, thresholds)) - level),
  );
  const share = (most: number) => errors.filter((error) => error <= most).length / errors.length;
  return { exact: share(0), withinOne: share(1) };
}

/** Moves each of the first three thresholds in turn to where it does best, on a grid of fifths of an octave. */
function fit(samples: Sample[]) {
  const grid = Array.from({ length: 45 }, (_, step) => Number((2 ** (step / 5)).toPrecision(2)));
  const merit = (thresholds: number[]) => Object.values(score(samples, thresholds)).reduce((a, b) => a + b);
  let best = [64, 16, 4, ...THRESHOLDS.slice(3)];
  for (const index of [0, 1, 2, 0, 1, 2]) {
    for (const value of grid)
      if (merit(best.with(index, value)) > merit(best)) best = best.with(index, value);
  }
  return best;
}

test('the thresholds are those that fit the first half of CEFR-J', () => {
  expect(THRESHOLDS).toEqual(fit(halves[0]));
});

test('on the other half, estimates are exact for 45% and within one level for 88%', () => {
  const { exact, withinOne } = score(halves[1], THRESHOLDS);
  console.info(
    `CEFR-J, ${halves[1].length} held-out words: ${exact.toFixed(3)} exact, ${withinOne.toFixed(3)} within one`,
  );
  expect(halves[1].length).toBeGreaterThan(3400);
  expect(exact).toBeGreaterThanOrEqual(0.45);
  expect(withinOne).toBeGreaterThanOrEqual(0.88);
});

test('CEFR-J is read with its variants and parts of speech', async () => {
  const store = await smallStore([{ id: 'en', language: 'en', synsets: 'i1 n colour,color,can\ni2 v be' }]);
  const { lists } = await addLevelLists(store, [CEFRJ], 'en');
  expect(lists[0]!.words).toBeGreaterThan(7799);
  const levels = [entryKey('en', 'colour'), entryKey('en', 'can'), entryKey('en', 'be', 'v')].map(
    (entry) => describeAnnotations(store, entry).level,
  );
  expect(levels).toMatchObject(['A1', 'A2', 'A1'].map((level) => ({ level, isEstimate: false })));
});

test('estimates alone fill every level of the Italian wordnet', async () => {
  const store = openStore(await sharedDataDir('italian'));
  const estimated = new Set(store.subjects(lg('levelSource'), lg('Estimate'), '/graph/levels-omw-it'));
  for (const level of LEVELS) {
    const entries = store.subjects(lg('cefrLevel'), `"${level}"`).filter((entry) => estimated.has(entry));
    const counts = ['-n', '-v', '-a'].map((end) => entries.filter((entry) => entry.endsWith(end)).length);
    expect(Math.min(...counts), level).toBeGreaterThan(5);
  }
  for (const noun of ['era', 'credo', 'amo', 'perca']) {
    expect(describeAnnotations(store, entryKey('omw-it', noun)).level?.level, noun).toMatch(/^[BC]/);
  }
  store.close();
});
