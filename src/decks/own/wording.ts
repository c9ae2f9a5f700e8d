import { splitSynonyms } from '../../formats/word-list/cells.js';
import { splitWords } from '../../languages/language-data.js';
import { fold } from '../../rdf/folding.js';

/** The articles with which lists write nouns, also in languages that have no lexicon here; model-labelled. */
const ARTICLES: Readonly<Record<string, string>> = {
  ca: "el la els les l' un una",
  da: 'en et',
  de: 'der die das ein eine',
  el: 'ο η το οι τα',
  en: 'the a an',
  es: 'el la los las un una unos unas',
  fr: "le la les l' un une des",
  gl: 'o a os as un unha',
  hu: 'a az',
  it: "il lo la i gli le l' un uno una un'",
  nb: 'en ei et',
  nl: 'de het een',
  no: 'en ei et',
  pt: 'o a os as um uma',
  ro: 'un o',
  sv: 'en ett',
};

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
  if (splitWords(ARTICLES[language]).includes(particle)) return { particle, pos: 'noun', bare };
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
