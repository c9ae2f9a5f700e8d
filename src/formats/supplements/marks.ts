// Dictionaries mark stress, length and vowels that ordinary spelling leaves out.

const ON_CYRILLIC = /(?<=\p{sc=Cyrl})[\u0300\u0301]/gu;
const VOWEL_POINTS = /[\u0591-\u05bd\u05c1\u05c2\u05c7\u064b-\u065f\u0670]/g;

/** In decomposed text. Italian writes an accent only on a word's last letter. */
const BY_LANGUAGE = new Map([
  ['it', /[\u0300\u0301](?=\p{L})/gu],
  ['la', /[\u0304\u0306]/g],
  ['sr', /(?<=[aeiourаеиоур])[\u0300\u0301\u0304\u030f\u0311]/giu],
  ['sl', /(?<=[aeiour])[\u0300-\u0304\u030f\u0311\u0323]+/gi],
  ['lt', /[\u0300\u0301\u0303]/g],
]);

/** A word as it is normally written: `снега́` gives `снега`. */
export function withoutMarks(text: string, language: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  const own = BY_LANGUAGE.get(language);
  const plain = own ? text.normalize('NFD').replace(own, '').normalize('NFC') : text;
  return plain.replace(ON_CYRILLIC, '').replace(VOWEL_POINTS, '');
}

/** The spelling under which a word's rows are kept. Case counts, since "Essen" is not "essen". */
export function rowKey(word: string, language: string): string {
  return withoutMarks(word.normalize('NFC'), language)
    .replace(/[\s_]+/g, ' ')
    .replaceAll('’', "'")
    .trim();
}

/** Whether two marked spellings of a word agree. Arabic dictionaries differ in marking case endings and sukun. */
export function hasSameMarks(one: string, other: string): boolean {
  const essence = (text: string): string =>
    text.normalize('NFC').replace(/\u0652|[\u064b-\u0650](?=\u0651?$)/g, '');
  return essence(one) === essence(other);
}
