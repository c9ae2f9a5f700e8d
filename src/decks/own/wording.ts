import { splitSynonyms } from '../../formats/word-list/cells.js';
import { isWrittenIn, scriptOfText } from '../../formats/word-list/scripts.js';
import { oncePerLanguage, splitWords } from '../../languages/language-data.js';
import { profileOf } from '../../languages/language-profile.js';
import { fold } from '../../rdf/folding.js';

/**
 * The articles with which lists write nouns, also in languages that have no lexicon here; model-labelled. Those
 * between two commas go with the same nouns.
 */
const ARTICLES: Readonly<Record<string, string>> = {
  ca: "el un, la una, els, les, l' un una",
  da: 'en, et',
  de: 'der ein, die eine, das ein',
  el: 'ο, η, το, οι, τα',
  en: 'the a an',
  es: 'el un, la una, los unos, las unas',
  fr: "le un, la une, les des, l' un une",
  gl: 'o un, a unha, os, as',
  hu: 'a, az',
  it: "il un, lo uno, la una, i, gli, le, l' un un'",
  nb: 'en ei, et',
  nl: 'de een, het een',
  no: 'en ei, et',
  pt: 'o um, a uma, os, as',
  ro: 'un, o',
  sv: 'en, ett',
};

const articleGroups = oncePerLanguage((language) =>
  (Object.hasOwn(ARTICLES, language) ? (ARTICLES[language] as string) : '')
    .split(', ')
    .map((group) => splitWords(group)),
);

/** The articles that a noun takes if it takes this one: "la" and "una". Empty for a word that is no article. */
export function articlesLike(article: string, language: string): string[] {
  return articleGroups(language)
    .filter((group) => group.includes(article))
    .flat();
}

const BEFORE_AN_INFINITIVE: Readonly<Record<string, string>> = {
  da: 'at',
  en: 'to',
  nb: 'å',
  no: 'å',
  ro: 'a',
  sv: 'att',
};

/** "la ", "l'", "el/la " or "(to) ". */
const FIRST_WORD = /^\(?(\p{L}{1,4}['’]|\p{L}{1,4}(?=[ /)]))(?:\/\p{L}{1,4})?\)? ?(?=[\p{L}\p{N}])/u;
const BRACKETS = /\([^()]*\)|\[[^[\]]*\]|（[^（）]*）/g;
const MOST_ALTERNATIVES = 12;

export interface Wording {
  /** In lower case. Empty where there is none. */
  particle: string;
  /** What the particle says of the word. */
  pos: 'noun' | 'verb' | undefined;
  bare: string;
}

/** Parts "la mesa" or "to run" from its first word. */
export function splitParticle(text: string, language: string): Wording {
  const [start = '', first = ''] = FIRST_WORD.exec(text) ?? [];
  const particle = first.toLowerCase().replace('’', "'");
  const bare = text.slice(start.length);
  if (articlesLike(particle, language).length > 0) return { particle, pos: 'noun', bare };
  if (BEFORE_AN_INFINITIVE[language] === particle) return { particle, pos: 'verb', bare };
  return { particle: '', pos: undefined, bare: text };
}

/**
 * The alternatives in a cell, each of which is an answer in itself: "bench" and "seat" in "bench (in a park), seat".
 * `counterpart` is the other side of the term, which tells a list of synonyms from a phrase such as "sí, por favor".
 */
export function alternativesIn(text: string, language: string, counterpart = ''): string[] {
  const splitAtCommas = (synonym: string): string[] => {
    const parts = synonym.split(/[,，、] ?/);
    const isPhrase = /[,，、]/.test(counterpart.replace(BRACKETS, '')) || /[?!.。？！]$/.test(synonym);
    return isPhrase && !parts.every((part) => splitParticle(part, language).pos) ? [synonym] : parts;
  };
  // In "bello/a" and "el/la estudiante" a slash parts no two words.
  const splitAtSlashes = (synonym: string): string[] =>
    /^[^ /]{3,}(\/[^ /]{3,})+$/.test(synonym) ? synonym.split('/') : [synonym.replace(/\/\p{L}{1,2}$/u, '')];
  const alternatives = splitSynonyms(text.replace(BRACKETS, ' '))
    .flatMap(splitAtCommas)
    .flatMap(splitAtSlashes)
    .map((alternative) => alternative.trim())
    // "der Tisch, -e" gives the plural's ending.
    .filter((alternative) => /^[^-–¨"]/.test(alternative));
  return alternatives.length > 0 ? alternatives.slice(0, MOST_ALTERNATIVES) : [text];
}

/** Without case, accents and punctuation. A text of nothing but symbols stays as it is. */
export function plainSpelling(text: string): string {
  return (
    fold(text)
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
      .trim() || text
  );
}

/** Every way to take a cell, so that two cells with one of them in common may mean the same. It errs on the side of many. */
export function spellingsOf(text: string, language: string): string[] {
  const pieces = text.replace(BRACKETS, ' ').split(/[,;/|，、；]| or /, MOST_ALTERNATIVES);
  const readings = [text, ...alternativesIn(text, language), ...pieces.map((piece) => piece.trim())];
  const bare = readings.filter(Boolean).map((reading) => splitParticle(reading, language).bare);
  // The ending in "bello/a" is no word.
  return [...new Set(bare.filter((one) => one.length > 2 || !text.includes(`/${one}`)).map(plainSpelling))];
}

/** Which of a deck's two languages a definition is in, by its script and its small words. In doubt, the `usual` one. */
export function languageOfText(text: string, usual: string, other: string): string {
  const [script, words] = [scriptOfText(text), text.toLowerCase().split(/\P{L}+/u, 40)];
  const signsOf = (language: string): number => {
    const isSmall = (word: string): boolean =>
      profileOf(language).functionWords.has(word) || articlesLike(word, language).length > 0;
    return isWrittenIn(language, script) ? words.filter(isSmall).length : -1;
  };
  return signsOf(other) > signsOf(usual) ? other : usual;
}
