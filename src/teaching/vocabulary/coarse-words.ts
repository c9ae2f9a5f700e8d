import { existsSync, readFileSync } from 'node:fs';
import { cuss as english } from 'cuss';
import { cuss as spanish } from 'cuss/es';
import { cuss as french } from 'cuss/fr';
import { cuss as italian } from 'cuss/it';
import { cuss as portuguese } from 'cuss/pt';
import { cuss as europeanPortuguese } from 'cuss/pt-pt';
import { dependencyPath } from '../../base/package.js';
import { COURSE_LANGUAGES, readStarterTable } from '../../formats/starter.js';
import { oncePerLanguage } from '../../languages/language-data.js';
import { profileOf } from '../../languages/language-profile.js';

const CUSS: Readonly<Record<string, Record<string, number>>> = {
  en: english,
  es: spanish,
  fr: french,
  it: italian,
  pt: { ...portuguese, ...europeanPortuguese },
};
/** On the scale of `cuss`, a word with this rating is likely to be meant as profanity, and a lower one is not. */
const LIKELY = 2;

/** Where naughty-words names a list otherwise than wordnets name the language. */
const LIST_NAMES: Readonly<Record<string, string>> = {
  arb: 'ar',
  cmn: 'zh',
  nb: 'no',
  nn: 'no',
  pes: 'fa',
  tl: 'fil',
};

const WRITTEN_WITHOUT_SPACES = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{2,}$/u;

/** Without the vowel points of Arabic and Hebrew, the stress mark of Russian, and its dots on ё. */
function normalise(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\u0301\u0591-\u05c2\u064b-\u065f]/g, '')
    .replaceAll('ё', 'е');
}

const wordsIn = (text: string): string[] => normalise(text).match(/[\p{L}\p{M}]+/gu) ?? [];

const listOf = oncePerLanguage((language) => {
  const path = dependencyPath('naughty-words', `${LIST_NAMES[language] ?? language}.json`);
  const naughty: string[] =
    /^[a-z]+$/.test(language) && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
  const rated = Object.entries(CUSS[language] ?? {}).flatMap(([word, rating]) =>
    rating >= LIKELY ? word : [],
  );
  // An entry with a digit or a sign is a disguised spelling, whose letters alone may be an innocent word.
  const spelt = [...naughty, ...rated].filter((entry) => /^[\p{L}\p{M}' -]+$/u.test(entry));
  const entries = new Set(spelt.map((entry) => wordsIn(entry).join(' ')));
  // The lists have everyday words for their slang senses, such as the Italian "pesce" and "regina".
  for (const own of COURSE_LANGUAGES)
    if (own === language)
      for (const { words } of readStarterTable()) entries.delete(normalise(words[own].lemma));
  const starts = new Set([...entries].map((entry) => entry.split(' ')[0]));
  return { entries, starts, unspaced: [...entries].filter((entry) => WRITTEN_WITHOUT_SPACES.test(entry)) };
});

const LONGEST_PHRASE = 4;

/** Whether a word, a phrase or a sentence holds a coarse word, as "di merda" does under the harmless concept "bad". */
export function isCoarse(text: string, language: string): boolean {
  const { entries, starts, unspaced } = listOf(language);
  const words = wordsIn(text);
  const { vulgarWord } = profileOf(language);
  return words.some((word, at) => {
    for (let end = at + 1; starts.has(word) && end <= Math.min(words.length, at + LONGEST_PHRASE); end++)
      if (entries.has(words.slice(at, end).join(' '))) return true;
    return vulgarWord.test(word) || unspaced.some((entry) => word.includes(entry));
  });
}
