import { describe, expect, test } from 'vitest';
import { readStarterTable, STARTER_LANGUAGES } from '../../src/formats/starter.js';
import { splitPhrases } from '../../src/languages/language-data.js';
import { conjugate } from '../../src/languages/verbs/conjugator.js';
import { grammarOf, isHomograph } from '../../src/teaching/grammar/grammar.js';
import { decline } from '../../src/teaching/grammar/nouns.js';

const ROWS = readStarterTable();

describe.each(STARTER_LANGUAGES)('in %s', (language) => {
  const { nouns, tenses } = grammarOf(language)!;
  const wordsOf = (pos: string) =>
    ROWS.filter(({ synset }) => /^\d/.test(synset) && synset.endsWith(pos)).map(({ words }) => ({
      lemma: words[language].lemma,
      english: words.en.lemma,
    }));

  test('every starter noun has a gender or is a plural, and has a plural or is known to lack one', () => {
    const stated = new Set([
      ...Object.entries(nouns.listed).flatMap(([kind, words]) =>
        /none|only/.test(kind) ? splitPhrases(words) : [],
      ),
      ...splitPhrases(nouns.withoutPlural),
      ...Object.keys({ ...nouns.exceptions, ...nouns.senses }),
    ]);
    const lacking = wordsOf('n').filter(({ lemma, english }) => {
      const meanings = isHomograph(language, lemma) ? Object.keys(nouns.senses[lemma]!) : [];
      const ili = meanings.find((name) => name.endsWith(` ${english}`))?.split(' ')[0];
      const declension = decline(language, lemma, ili);
      return !declension || (declension.plurals.length === 0 && !stated.has(lemma));
    });
    expect(wordsOf('n').length).toBeGreaterThan(1000);
    expect(lacking.map(({ lemma }) => lemma)).toEqual([]);
  });

  test('every starter verb has its present and its past participle', () => {
    const lacking = wordsOf('v').filter(({ lemma }) => {
      const verb = conjugate(language, lemma);
      const hasParticiple = verb?.table('participle')[0] || lemma === 'paître';
      return !verb?.isCertain || !verb.table(tenses[0]!.id)[2]?.length || !hasParticiple;
    });
    expect(wordsOf('v').length).toBeGreaterThan(400);
    expect(lacking.map(({ lemma }) => lemma)).toEqual([]);
  });

  test('no noun is listed twice', () => {
    const words = [
      ...Object.values(nouns.listed).flatMap(splitPhrases),
      ...Object.keys(nouns.exceptions),
      ...Object.keys(nouns.senses),
    ];
    expect(words.filter((word, at) => words.indexOf(word) !== at)).toEqual([]);
  });
});

test('the German starter nouns are all listed, so that the first start reads no German dictionary', () => {
  const { listed, exceptions, senses } = grammarOf('de')!.nouns;
  const known = new Set([
    ...Object.values(listed).flatMap(splitPhrases),
    ...Object.keys({ ...exceptions, ...senses }),
  ]);
  const nouns = ROWS.filter(({ synset }) => /^\d+-n$/.test(synset)).map(({ words }) => words.de.lemma);
  expect(nouns.filter((noun) => !known.has(noun))).toEqual([]);
});
