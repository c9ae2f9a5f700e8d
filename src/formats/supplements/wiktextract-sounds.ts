import { isWordLike, type RowSound } from './rows.js';
import type { Entry } from './wiktextract-entry.js';
import { OUT_OF_USE } from './wiktextract-forms.js';

type Sound = Entry['sounds'][number];

const MOST_TRANSCRIPTIONS = 3;

/** The varieties that are named beside a transcription. Any other is a dialect's, and is taken only for want of these. */
const STANDARDS = new Map([
  ...['UK', 'US', 'Brazil', 'Portugal', 'Spain', 'Latin-America'].map(
    (tag) => [tag, tag.replace('-', ' ')] as const,
  ),
  ['Received-Pronunciation', 'UK'],
  ['General-American', 'US'],
  ['standard', ''],
]);

const CLASS_NAMES = {
  noun: /\bnouns?\b/i,
  verb: /\bverbs?\b/i,
  adj: /\badjectives?\b/i,
  adv: /\badverbs?\b/i,
};

const namesClass = (text: string): boolean =>
  Object.values(CLASS_NAMES).some((pattern) => pattern.test(text));

const KANA = /^[\p{sc=Hira}\p{sc=Kana}ー・ ]+$/u;

/** An entry's readings, and then its transcriptions. */
export function readSounds(entry: Entry, language: string): RowSound[] {
  const sounds = entry.sounds.filter(
    (sound) => isOfClass(sound, entry.pos) && !sound.tags.some((tag) => OUT_OF_USE.has(tag)),
  );
  // Wiktionary's Chinese entries hold every topolect, and their IPA is no help beside pinyin.
  if (language === 'zh') return distinct(readPinyin(sounds)).map((text) => ({ text, notation: 'pinyin' }));
  const kana = language === 'ja' ? distinct(readKana(entry, sounds)) : [];
  // Nothing says which of several readings a transcription is of.
  const ipa = kana.filter((text) => /\p{sc=Hira}/u.test(text)).length > 1 ? [] : readIpa(sounds);
  return [...kana.map((text): RowSound => ({ text, notation: 'kana' })), ...ipa];
}

/** A page gives "record" all its pronunciations under each part of speech, and says which is whose. */
function isOfClass({ tags, raw_tags, note = '' }: Sound, pos: string): boolean {
  const said = [...tags, ...raw_tags, note].join(' ');
  const named = Object.entries(CLASS_NAMES).filter(([, pattern]) => pattern.test(said));
  return named.length === 0 || named.some(([name]) => name === pos);
}

function readIpa(sounds: readonly Sound[]): RowSound[] {
  const all = sounds.flatMap(({ ipa = '', tags, note = '' }) => {
    // French Wiktionary writes \ʃɑ̃bʁ\. A hyphen at either end marks a part of a word.
    const text = ipa.trim().replace(/^\\(.*)\\$/, '/$1/');
    if (!isWordLike(text) || /^[/[]?-|-[/\]]?$|…/.test(text)) return [];
    const own = tags.filter((tag) => !namesClass(tag));
    const standard = own.map((tag) => STANDARDS.get(tag)).find((name) => name !== undefined);
    const variety = standard ?? own.join(', ').replaceAll('-', ' ');
    return {
      text,
      variety,
      isStandard: (own.length === 0 && (note === '' || namesClass(note))) || standard !== undefined,
    };
  });
  const usual = all.some(({ isStandard }) => isStandard) ? all.filter(({ isStandard }) => isStandard) : all;
  const broad = usual.filter(({ text }) => !text.startsWith('['));
  return (broad.length > 0 ? broad : usual)
    .filter((sound, at, chosen) => chosen.findIndex(({ variety }) => variety === sound.variety) === at)
    .slice(0, MOST_TRANSCRIPTIONS)
    .map(({ text, variety }) => ({ text, notation: 'IPA', ...(variety && { variety }) }));
}

function readPinyin(sounds: readonly Sound[]): string[] {
  const isPlain = (tag: string): boolean =>
    /^(Mandarin|(Hanyu[- ])?Pinyin|standard|Standard([- ]Chinese)?|Mainland[- ]China)$/.test(tag);
  return sounds
    .filter(({ tags }) => tags.some((tag) => tag.endsWith('Pinyin')) && tags.every(isPlain))
    .map((sound) => (sound.zh_pron ?? sound['zh-pron'] ?? '').split(/[(,[]/, 1)[0]?.trim() ?? '')
    .filter((text) => /^[\p{sc=Latn}\p{M}' ’-]+$/u.test(text));
}

/** The headword's furigana spell the word. The pronunciation section writes long vowels as they sound: きょー. */
function readKana({ word, forms }: Entry, sounds: readonly Sound[]): string[] {
  if (KANA.test(word)) return [];
  const spelt = forms
    .filter(({ tags, ruby }) => tags.includes('canonical') && ruby.length > 0)
    .map(({ ruby }) => ruby.reduce((text, [kanji = '', kana = '']) => text.replace(kanji, () => kana), word));
  const said = sounds.flatMap(({ other = '', note }) => (note || other.includes('ー') ? [] : other));
  return (spelt.length > 0 ? spelt : said).filter((text) => KANA.test(text));
}

function distinct(texts: readonly string[]): string[] {
  return [...new Set(texts.filter(isWordLike))].slice(0, 10);
}
