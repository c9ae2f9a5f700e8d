import { propertyOf, toFeatures } from './features.js';
import { withoutMarks } from './marks.js';
import { isWordLike, type RowForm } from './rows.js';
import type { Entry } from './wiktextract-entry.js';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

export const OUT_OF_USE: ReadonlySet<string> = setOf(
  'obsolete archaic dated historical rare uncommon nonstandard dialectal proscribed misspelling',
);

/** Wiktextract lists among the forms whatever a headword line or a table holds. */
const NO_INFLECTION =
  setOf(`table-tags inflection-template class canonical romanization transliteration auxiliary
  multiword-construction combined-form alternative variant also abbreviation diminutive augmentative affective
  pejorative endearing relational adjective adverb noun noun-from-verb noun-from-adj agent pronominal counter classifier
  kanji hiragana katakana kyūjitai shinjitai hanja hangeul`);

/** Tags of tenses that are made with an auxiliary. */
const COMPOUND = /perfect$(?<!imperfect)|^future-i|passive$|^anterior$/;

/** Forms of Japanese and Korean, whose tags LexInfo has no names for. */
const OTHER_INFLECTION =
  setOf(`stem negative polite formal continuative conjunctive hypothetical potential volitional
  causative desiderative attributive adnominal adverbial supine`);

/** The articles and pronouns that some editions write before each form of a table. */
const LEADS = new Map([
  [
    'de',
    /^(?:\(?(?:der|die|das|des|dem|den)\)?|eine?[mnrs]?|keine[nr]?|am|zu|ich|du|er\/sie\/es|wir|ihr|sie) /,
  ],
  ['fr', /^(?:que |qu['’])?(?:j['’]|(?:je|tu|il\/elle\/on|il|nous|vous|ils\/elles|ils) )/],
  ['it', /^(?:che )?(?:io|tu|lui\/lei|noi|voi|essi\/esse) /],
  ['es', /^(?:que |no )/],
]);

export function isNoise(tags: readonly string[]): boolean {
  return tags.some((tag) => NO_INFLECTION.has(tag) || OUT_OF_USE.has(tag) || tag.startsWith('error-'));
}

/** The inflected forms of an entry, without the headers, templates and related words that stand among them. */
export function readForms({ word, pos, forms }: Entry, language: string): RowForm[] {
  // A pronoun's table holds the other pronouns, and a preposition's headword line the case that it takes.
  if (/^(pron|prep|postp)$/.test(pos)) return [];
  const found = new Map<string, RowForm>();
  for (const { form = '', tags, source } of forms) {
    if (isNoise(tags) || !isInflection(tags, pos, source !== undefined)) continue;
    const text = cleanForm(form, word, tags, language);
    if (text === undefined) continue;
    // German tables call a plural definite because they show its article, and the past participle perfect.
    const isIdle = (tag: string): boolean =>
      propertyOf(tag) === 'definiteness' || (tag === 'perfect' && tags.includes('participle-2'));
    const own = language === 'de' ? tags.filter((tag) => !isIdle(tag)) : tags;
    for (const features of toFeatures(own, language))
      found.set(JSON.stringify([text, features]), { text, features });
  }
  return [...found.values()];
}

/** In a headword line, "feminine" alone names another noun, and "imperfective" alone another verb. */
function isInflection(tags: readonly string[], pos: string, isInTable: boolean): boolean {
  const ofOtherWord = isInTable ? [] : ['aspect', pos === 'noun' || pos === 'name' ? 'gender' : ''];
  return tags.some((tag) => {
    const property = propertyOf(tag);
    return property ? !ofOtherWord.includes(property) : OTHER_INFLECTION.has(tag);
  });
}

function cleanForm(
  form: string,
  word: string,
  tags: readonly string[],
  language: string,
): string | undefined {
  const count = (text: string): number => text.split(' ').length;
  const whole = withoutMarks(form, language).replace(/^¡|!$/g, '').trim();
  const lead = LEADS.get(language);
  const text = lead && !lead.test(word) ? whole.replace(lead, '') : whole;
  if (!isWordLike(text) || /[()[\]{}<>（）+/*^?,;:=|]|^-|-$/.test(text) || !hasScriptOf(word, text))
    return undefined;
  if (count(text) <= count(word)) return text;
  if (count(text) > count(word) + 1 || tags.some((tag) => COMPOUND.test(tag))) return undefined;
  // A separable verb's particle (fängt an), or a reflexive verb's pronoun (mi lavo).
  const isSeparated = word.startsWith(text.slice(text.lastIndexOf(' ') + 1)) && !text.endsWith(` ${word}`);
  return isSeparated || /rs[ei]$/.test(word) ? text : undefined;
}

/** Tables repeat each form in Latin letters, and Japanese ones in kana too. */
function hasScriptOf(word: string, form: string): boolean {
  if (/\p{sc=Han}/u.test(word)) return /\p{sc=Han}/u.test(form);
  return /\p{sc=Latn}/u.test(word) === /\p{sc=Latn}/u.test(form);
}
