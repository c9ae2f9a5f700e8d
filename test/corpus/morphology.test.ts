import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readStarterTable } from '../../src/formats/starter.js';
import { guessLemmas } from '../../src/languages/lemmas.js';
import { conjugate } from '../../src/languages/verbs/conjugator.js';
import { decline } from '../../src/teaching/grammar/nouns.js';
import { corpusPath } from '../support/files.js';

const TENSES: Record<string, string> = {
  'V;IND;PRS': 'present',
  'V;IND;PST;IPFV': 'imperfect',
  'V;IND;PST;PFV': 'preterite',
  'V;IND;PST': 'preterite',
  'V;IND;FUT': 'future',
  'V;COND': 'conditional',
  'V;SBJV;PRS': 'subjunctive',
  'V;SBJV;PST': 'pastSubjunctive',
  'V;SBJV;FUT': 'futureSubjunctive',
};

const readRows = (...path: string[]) =>
  readFileSync(corpusPath(...path), 'utf8')
    .split('\n')
    .map((line) => line.replaceAll('’', "'").split('\t'));

/** What we give for the cell that a row describes. Nothing where we have no such cell. */
function ourForms(language: string, lemma: string, tags: string): string[] {
  if (/^N;(NOM|ACC|GEN);PL$/.test(tags))
    return decline(language, lemma)?.plurals.map(({ text }) => text) ?? [];
  const verb = tags.startsWith('V') ? conjugate(language, lemma) : undefined;
  if (!verb?.isCertain) return [];
  if (/^V\.PTCP;PST(;MASC;SG)?$/.test(tags)) return verb.table('participle')[0] ?? [];
  const [, person, number] = /;([123]);(SG|PL)/.exec(tags) ?? [];
  const tense = TENSES[tags.replace(/;([123]|SG|PL|LGSPEC1)/g, '')];
  return (tense && verb.table(tense)[Number(person) - 1 + (number === 'PL' ? 3 : 0)]) || [];
}

// The rules would inflect any string, and many French rows are Old French. So the forms that are compared
// are those of the words that some lexicon of the language has.
test.each([
  ['it', 'italian', 'ita'],
  ['es', 'spanish', 'spa'],
  ['fr', 'french', 'fra'],
  ['de', 'german', 'deu'],
] as const)('our %s forms agree with UniMorph for 99%%', (language, name, code) => {
  const wordnets = readdirSync(corpusPath('omw-tab')).filter((file) => file.endsWith(`-${code}.tab`));
  const words = new Set([
    ...readStarterTable().map((row) => row.words[language].lemma),
    ...wordnets.flatMap((file) => readRows('omw-tab', file).map(([, , lemma]) => lemma)),
  ]);
  const compared = readRows('morphology', `${name}.tsv`)
    .filter(([lemma, , tags]) => tags && words.has(lemma))
    .map(([lemma = '', form = '', tags = '']) => ({
      lemma,
      form,
      tags,
      ours: ourForms(language, lemma, tags),
    }))
    .filter(({ ours }) => ours.length > 0);
  const different = compared.filter(({ form, ours }) => !ours.includes(form));
  const report = different.map(({ lemma, form, ours }) => `${lemma}: ${ours}, not ${form}`).join('\n');
  expect(compared.length).toBeGreaterThan(1500);
  expect(different.length / compared.length, report).toBeLessThan(0.01);

  const lost = compared.filter(
    ({ lemma, form, tags, ours }) =>
      tags.startsWith('V') &&
      ours.includes(form) &&
      !guessLemmas(form, language).some((guess) => guess.lemma === lemma && guess.isRight()),
  );
  expect(lost.map(({ form }) => form)).toEqual([]);
});
