import { baseLanguage } from '../../languages/base-language.js';
import type { Pos } from '../../rdf/parts-of-speech.js';
import { gendersIn, propertyOf, toFeatures } from './features.js';
import { withoutMarks } from './marks.js';
import { BadRow, isWordLike, type SupplementFormat, type SupplementRow, type WordRow } from './rows.js';
import { type Entry, parseEntry } from './wiktextract-entry.js';
import { isNoise, OUT_OF_USE, readForms } from './wiktextract-forms.js';
import { readSounds } from './wiktextract-sounds.js';

type Sense = Entry['senses'][number];

const CLASSES = new Map<string, Pos>([
  ...Object.entries({
    noun: 'n',
    name: 'n',
    verb: 'v',
    adj: 'a',
    adv: 'r',
    prep: 'p',
    postp: 'p',
    conj: 'c',
  } as const),
  ...'pron det article num intj particle phrase prep_phrase proverb contraction classifier counter character'
    .split(' ')
    .map((name) => [name, 'x'] as const),
]);

/** An entry may be longer than the head of a file, and its fields come in any order. */
export function hasWiktextractFields(head: string): boolean {
  const has = (pattern: RegExp): boolean => pattern.test(head);
  if (has(/"@(context|graph)"\s*:/)) return false;
  const isNamed =
    has(/"word"\s*:\s*"/) && has(/"pos"\s*:\s*"/) && has(/"(lang_code|lang|senses|forms|sounds)"\s*:/);
  return (
    isNamed ||
    has(/"(head_templates|etymology_templates|raw_glosses)"\s*:\s*\[|"senses"\s*:\s*\[.{0,9000}?"glosses"/)
  );
}

export function isWiktextract(head: string): boolean {
  return /^\s*\{[ \t]*"/.test(head) && hasWiktextractFields(head);
}

/** With a language, the entries of other languages are passed over. */
export const readWiktextract: SupplementFormat = (_file, tag) => {
  const wanted = tag && baseLanguage(tag);
  return (text, line) => {
    const entry = parseEntry(text);
    if (entry === undefined) return [];
    const language = entry.lang_code
      ? baseLanguage(entry.lang_code.normalize('NFKC').replace(/\.$/, ''))
      : wanted;
    if (!language) throw new BadRow('The entry has no "lang_code". Give the language with --lang.');
    if (!/^[a-z-]{2,20}$/.test(language)) return [];
    const pos = CLASSES.get(entry.pos);
    if (pos === undefined || !isWordLike(entry.word) || (wanted && !covers(language, wanted))) return [];
    const own = entry.senses.filter((sense) => !isInflected(sense, entry));
    const isLemma = own.length > 0 || entry.senses.length === 0;
    const place = { line, pos, language };
    return [...(isLemma ? readLemma(entry, own, place) : []), ...readInflections(entry, place)];
  };
};

/** The languages whose rows serve a lexicon. Wiktionary has one Serbo-Croatian, whose base language is `sr`. */
export function rowLanguagesFor(language: string): string[] {
  return language === 'hr' || language === 'bs' ? [language, 'sr'] : [language];
}

const covers = (rowLanguage: string, language: string): boolean =>
  rowLanguagesFor(language).includes(rowLanguage);

interface Place {
  line: number;
  pos: Pos;
  language: string;
}

function readLemma(entry: Entry, senses: readonly Sense[], { line, pos, language }: Place): WordRow[] {
  // "Also rare" is said of a second form in the headword line, and lands on every sense.
  const isMinor = ({ tags }: Sense): boolean =>
    !tags.includes('also') && tags.some((tag) => OUT_OF_USE.has(tag) || tag === 'alt-of');
  const current = senses.filter((sense) => !isMinor(sense));
  const counted = current.length > 0 ? current : senses;
  const marked = entry.forms.find(
    ({ form = '', tags }) =>
      tags.includes('canonical') && form !== entry.word && withoutMarks(form, language) === entry.word,
  )?.form;
  const isPluralOnly =
    counted.length > 0 && counted.every(({ tags }) => [...tags, ...entry.tags].includes('plural-only'));
  const row: SupplementRow = {
    line,
    pos,
    kind: entry.pos === 'name' || (counted !== current && senses.length > 0) ? 'minor' : 'whole',
    ...(marked && { marked }),
    ...(pos === 'n' && readGenders(entry, counted)),
    ...(pos === 'n' && isPluralOnly && { isPluralOnly }),
    forms: readForms(entry, language),
    sounds: readSounds(entry, language),
  };
  // A Chinese entry stands under its traditional spelling.
  const spellings = entry.forms.flatMap(({ form = '', tags }) =>
    tags.some((tag) => /^(Simplified|Traditional)[- ]Chinese$/.test(tag)) &&
    tags.length === 1 &&
    isWordLike(form)
      ? form
      : [],
  );
  return [...new Set([entry.word, ...spellings])].map((word) => ({ language, word, row }));
}

/** Editions state gender on each sense, on the entry or on its headword. */
function readGenders({ pos, tags, forms }: Entry, senses: readonly Sense[]): Pick<SupplementRow, 'genders'> {
  const ofHead = forms.flatMap((form) => (form.tags.includes('canonical') ? form.tags : []));
  const stated = [senses.map((sense) => gendersIn(sense.tags)), [gendersIn(tags)], [gendersIn(ofHead)]]
    .map((all) => all.filter((genders) => genders.length > 0))
    .find((all) => all.length > 0);
  const [genders] = stated ?? [];
  if (!stated || !genders) return {};
  // A surname is of either gender, and a town of the same name is not.
  const isSettled =
    stated.every((other) => `${other}` === `${genders}`) && (pos !== 'name' || genders.length === 1);
  return { genders: isSettled ? genders : [] };
}

/** "Lehrerin" is marked as a form of "Lehrer", but it is a noun with a gender and a plural of its own. */
function isInflected({ form_of, tags }: Sense, entry: Entry): boolean {
  if (form_of.length === 0 && ![...tags, ...entry.tags].includes('form-of')) return false;
  if (entry.pos !== 'noun') return true;
  const isDeclined = [...tags, ...entry.tags].some((tag) => tag === 'plural' || propertyOf(tag) === 'case');
  return isDeclined || !entry.forms.some((form) => form.tags.includes('plural'));
}

/** An entry for an inflected form says nothing about a lemma of the same spelling. It gives its own lemma a form. */
function readInflections(entry: Entry, { line, pos, language }: Place): WordRow[] {
  return entry.senses.flatMap((sense) => {
    const word = sense.form_of[0]?.word ?? '';
    const tags = sense.tags.filter((tag) => propertyOf(tag) !== undefined);
    // A noun's gender alone marks its female or male counterpart.
    const isCounterpart = pos === 'n' && gendersIn(tags).length === tags.length;
    if (!isWordLike(word) || !isInflected(sense, entry) || isNoise(sense.tags) || isCounterpart) return [];
    const hasMore = pos === 'n' && sense.tags.some((tag) => /possess|construct/.test(tag));
    const forms = toFeatures(hasMore ? [] : tags, language).map((features) => ({
      text: entry.word,
      features,
    }));
    return { language, word, row: { line, pos, kind: 'form', forms } };
  });
}
