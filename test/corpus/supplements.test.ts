import { readFileSync } from 'node:fs';
import { dictionary } from 'cmu-pronouncing-dictionary';
import { expect, onTestFinished, test } from 'vitest';
import { groupBy } from '../../src/base/grouping.js';
import { addSources } from '../../src/ingest/add.js';
import { readInflectedForms } from '../../src/teaching/grammar/annotated-forms.js';
import { describeNoun } from '../../src/teaching/grammar/noun-display.js';
import { lookUpArpabet } from '../../src/teaching/sound/cmu-dictionary.js';
import { describeSound } from '../../src/teaching/sound/sound.js';
import { Wordnet } from '../../src/wordnet/wordnet.js';
import { corpusPath } from '../support/files.js';
import { openStore } from '../support/stores.js';
import { entryKey, wordsFile } from '../support/supplements.js';

function emptyStore() {
  const store = openStore();
  onTestFinished(() => store.close());
  return store;
}

test.for(Object.entries({ de: 'german', es: 'spanish', fr: 'french', it: 'italian' }))(
  'every UniMorph row in %s is read, and search finds those that match',
  async ([language, name]) => {
    const [store, file] = [emptyStore(), corpusPath('morphology', `${name}.tsv`)];
    const rows = readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split('\t'));
    const wordOf = ([lemma, , features]: string[]) => `${lemma}.${features[0].toLowerCase()}`;
    const words = new Set(
      rows
        .slice(0, 150)
        .map(wordOf)
        .filter((word) => /^\p{L}+\.[nv]$/u.test(word)),
    );
    const matching = rows.filter((row) => words.has(wordOf(row)));
    const { supplements } = await addSources(store, [wordsFile(language, [...words].join(' ')), file], {
      language,
    });
    expect(supplements).toMatchObject([{ rows: rows.length, matched: matching.length }]);
    const wordnet = new Wordnet(store);
    const isFound = ([lemma, form]: string[]) =>
      wordnet.lookup(form).some(({ word }) => word.lemma === lemma);
    expect(matching.filter((row) => !isFound(row))).toEqual([]);
  },
);

test('the Wiktextract samples give genders, plurals, sounds and readings, and no noise', async () => {
  const store = emptyStore();
  const words = {
    de: 'Phylum.n August.n lieben.v',
    ru: 'снег.n побелеть.v простынёй.n',
    ja: '走る.v 五色.n',
    fr: 'prendre.v',
  };
  const lexicons = Object.entries(words).map(([language, some]) => wordsFile(language, some));
  const { findings } = await addSources(store, [...lexicons, corpusPath('wiktextract')]);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const soundOf = (language: string, word: string) =>
    describeSound(store, entryKey(language, word), word.slice(0, -2));
  expect(describeNoun(store, entryKey('ru', 'снег.n'))).toMatchObject({
    genders: ['masculine'],
    plurals: [{ text: 'снега' }],
  });
  expect(describeNoun(store, entryKey('de', 'Phylum.n'))?.withArticle).toBe('das Phylum');
  // The month, and not the man.
  expect(soundOf('de', 'August.n')).toEqual({ ipa: '[aʊ̯ˈɡʊst]' });
  expect(soundOf('ja', '走る.v').reading).toBe('はしる');
  expect([soundOf('ja', '五色.n'), soundOf('ru', 'простынёй.n')]).toEqual([{}, {}]);
  const patterns = {
    'ru побелеть.v': /^побеле[а-я]*$/,
    'ja 走る.v': /^走[ぁ-ん]+$/,
    'fr prendre.v': /^pr\p{L}+$/u,
    'de lieben.v': /^(ge)?lieb[a-z]*$/,
  };
  for (const [name, pattern] of Object.entries(patterns)) {
    const forms = readInflectedForms(store, entryKey(...(name.split(' ') as [string, string]))).map(
      ({ text }) => text,
    );
    expect(forms.length, name).toBeGreaterThan(15);
    expect(forms.filter((text) => !pattern.test(text))).toEqual([]);
  }
});

test("bisecting the CMU dictionary's file finds all that the package exports", () => {
  const byWord = groupBy(Object.keys(dictionary), (key) => key.replace(/\(\d\)$/, ''));
  const isMissed = ([word, keys]: [string, string[]]) =>
    /^[a-z'.-]+$/.test(word) &&
    `${lookUpArpabet(word)}` !== `${keys.map((key) => dictionary[key].split(' #')[0])}`;
  expect(byWord.size).toBeGreaterThan(100_000);
  expect([...byWord].filter(isMissed)).toEqual([]);
});

test("TUFS's pron rows are the readings of its Chinese words", async () => {
  const store = emptyStore();
  await addSources(store, [corpusPath('tufs', 'tufs-vocab-zh.tsv')]);
  const words = new Wordnet(store).words();
  const readings = new Map(words.map(({ key, lemma }) => [lemma, describeSound(store, key, lemma).reading]));
  expect(['学习', '大夫'].map((word) => readings.get(word))).toEqual(['xuéxí', 'dàifu']);
  expect([...readings.values()].filter(Boolean).length / readings.size).toBeGreaterThan(0.95);
});
