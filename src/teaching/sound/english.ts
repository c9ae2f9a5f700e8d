import { oncePerLanguage, readLanguageFile, splitWords } from '../../languages/language-data.js';
import type { Pos } from '../../rdf/parts-of-speech.js';
import { isVowel, toIpa } from './arpabet.js';
import { lookUpArpabet } from './cmu-dictionary.js';

// The CMU dictionary lists "record" three times and does not say which is the noun. Where it is not certain which
// pronunciation a word has in this part of speech and sense, it gets none.

/** For each pronunciation, the ILI ids of the senses that have it. */
type BySense = Record<string, string>;

/** `data/pronunciation/en.json`. Pronunciations are in ARPAbet. */
interface PronunciationFile {
  /** Words whose pronunciations differ by speaker and not by meaning, and of which the first is usual. */
  sameEitherWay: string;
  /** Words that are stressed on the first syllable as nouns, and on a later one as verbs. */
  stressByClass: string;
  /** One pronunciation, or one for each part of speech. What is empty or left out has none. */
  words: Record<string, string | Partial<Record<Pos, string | BySense>>>;
}

const rulesOf = oncePerLanguage((language) => {
  const file = readLanguageFile<PronunciationFile>('pronunciation', language);
  return {
    sameEitherWay: new Set(splitWords(file?.sameEitherWay)),
    stressByClass: new Set(splitWords(file?.stressByClass)),
    words: new Map(Object.entries(file?.words ?? {})),
  };
});

/** Whether the word is known to sound different in another part of speech or sense. */
export function isHeteronym(lemma: string): boolean {
  const { words, stressByClass } = rulesOf('en');
  return words.has(lemma) || stressByClass.has(lemma);
}

export function dependsOnSense(lemma: string, pos: Pos): boolean {
  const listed = rulesOf('en').words.get(lemma);
  return typeof listed === 'object' && typeof listed[pos] === 'object';
}

/** An English word's IPA, as Americans say it. `ili` is the id of the sense that is meant. */
export function deriveEnglishIpa(lemma: string, pos: Pos, ili?: string): string | undefined {
  const arpabet = choose(lemma, pos, ili);
  return arpabet ? toIpa(arpabet) : undefined;
}

function choose(lemma: string, pos: Pos, ili: string | undefined): string | undefined {
  const { words, stressByClass, sameEitherWay } = rulesOf('en');
  const listed = words.get(lemma);
  if (listed !== undefined) {
    const own = typeof listed === 'string' ? listed : listed[pos];
    return typeof own === 'object'
      ? Object.keys(own).find((one) => splitWords(own[one]).includes(ili ?? ''))
      : own;
  }
  const spelling = lemma.toLowerCase();
  if (isAbbreviation(lemma) || (spelling !== lemma && isHeteronym(spelling))) return undefined;
  const all = lookUpArpabet(spelling).filter((phones) => phones.includes('1'));
  if (stressByClass.has(lemma))
    return all.find((phones) => pos === (stressOf(phones).syllable === 0 ? 'n' : 'v'));
  if (sameEitherWay.has(lemma)) return all[0];
  // For such a verb, stress on the prefix is mostly the noun's.
  if (pos === 'v' && /^(out|over|under)/.test(spelling))
    return all.find((phones) => stressOf(phones).syllable > 0);
  const fitting = /[aeiouy].*ate$/.test(spelling) ? fitEnding(all, pos) : all;
  return new Set(fitting.map(essenceOf)).size === 1 ? fitting[0] : undefined;
}

/** "US" is not "us", nor is "He" "he". */
function isAbbreviation(lemma: string): boolean {
  return /^.+[A-Z]|^[A-Z].?$|\.|^[^aeiouy]+$/.test(
    lemma.length > 2 ? lemma.replace(/^[AEIOUY]/, 'a') : lemma,
  );
}

/** A verb such as "estimate" ends in /eɪt/, and its noun or adjective in /ət/. */
function fitEnding(all: readonly string[], pos: Pos): readonly string[] {
  const [full, reduced] = [true, false].map((isFull) =>
    all.filter((phones) => /EY\d T$/.test(phones) === isFull),
  ) as [string[], string[]];
  if (pos === 'v') return full;
  if (pos !== 'n' && pos !== 'a') return all;
  // With only the verb's ending, it may be that the dictionary has only the verb.
  return reduced.length > 0 ? reduced : full.filter((phones) => pos === 'n' && phones.endsWith('EY1 T'));
}

function stressOf(arpabet: string): { syllable: number; vowel: string } {
  const vowels = arpabet.split(' ').filter(isVowel);
  const syllable = vowels.findIndex((vowel) => vowel.endsWith('1'));
  return { syllable, vowel: vowels[syllable] ?? '' };
}

/** What heteronyms differ in. Accents differ in the rest, and merge some vowels: cot and caught, marry and merry. */
function essenceOf(arpabet: string): string {
  const merged = arpabet.replace('AO1', 'AA1').replace('AE1 R', 'EH1 R').replace('IY1 R', 'IH1 R');
  const { syllable, vowel } = stressOf(merged);
  return `${syllable} ${vowel} ${/ (S|Z|TH|DH|F|V)$/.exec(arpabet)?.[1]}`;
}
