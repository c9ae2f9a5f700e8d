import { baseLanguage } from '../../languages/base-language.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { iliIdOf } from '../../rdf/iris.js';
import { DEFAULT_BASE, type Key, languageOf, textOf } from '../../rdf/keys.js';
import { basePos, type Pos, posOfKey } from '../../rdf/parts-of-speech.js';
import { ontolex, wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { findForms } from '../../wordnet/indexes/search-index.js';
import { Repository } from '../../wordnet/model/repository.js';
import { deriveEnglishIpa, isHeteronym } from './english.js';
import { hasReadings, isKana, readStatedSounds, type StatedSound } from './stated-sounds.js';

/** How a word is said. Each is left out unless it is certain. */
export interface Sound {
  /** With its slashes or brackets. */
  ipa?: string;
  /** For Chinese and Japanese: pinyin or kana. */
  reading?: string;
}

export interface SpokenWord {
  entry: Key;
  lemma: string;
  language: string;
  pos: Pos;
}

/**
 * The sound of `text`, if it is the entry's lemma. `concept`, the key of an ILI id or of a synset, chooses between
 * the metal "lead" and the "lead" in a race.
 */
export function describeSound(store: Store, entry: Key, text: string, concept?: Key): Sound {
  const word = readWord(store, entry);
  if (word?.lemma !== text) return {};
  const stated = readStatedSounds(store, entry);
  const given = stated.find(({ kind }) => kind === 'ipa')?.text;
  // A lexicon may give one entry the pronunciations of all its senses.
  const ipa =
    isEnglish(word) && (!given || isHeteronym(word.lemma)) ? deriveIpa(store, word, concept) : given;
  const hasOwn = stated.some(({ kind }) => kind === 'reading');
  const [reading, other] = chooseReadings(
    word,
    hasOwn || !concept ? stated : borrowReadings(store, word, concept),
  );
  return { ...(ipa && { ipa }), ...(reading && !other && { reading: reading.text }) };
}

export function isEnglish({ language }: SpokenWord): boolean {
  return primaryLanguage(language) === 'en';
}

export function deriveIpa(store: Store, { lemma, pos }: SpokenWord, concept?: Key): string | undefined {
  return deriveEnglishIpa(lemma, basePos(pos), concept && iliIdOf(conceptOf(store, concept)));
}

/** The different readings among some sounds, all in one script: kana if there are any. */
export function chooseReadings({ lemma }: SpokenWord, sounds: readonly StatedSound[]): StatedSound[] {
  const all = sounds.filter(({ kind, text }) => kind === 'reading' && spellingOf(text) !== spellingOf(lemma));
  const hasToneMarks = ({ text }: StatedSound): boolean => /\p{M}/u.test(text.normalize('NFD'));
  const scripts = [({ text }: StatedSound): boolean => isKana(text), hasToneMarks];
  const chosen = scripts.map((isOfScript) => all.filter(isOfScript)).find((some) => some.length > 0) ?? all;
  const isKatakana = ({ text }: StatedSound): number => Number(/\p{sc=Kana}/u.test(text));
  return chosen
    .sort((one, other) => isKatakana(one) - isKatakana(other))
    .filter(
      ({ text }, at) => chosen.findIndex((other) => spellingOf(other.text) === spellingOf(text)) === at,
    );
}

/** What other lexicons say of the same word in the same sense. In another, 大夫 is dàfū and not dàifu. */
export function borrowReadings(store: Store, word: SpokenWord, concept: Key): StatedSound[] {
  if (!hasReadings(word.language)) return [];
  const [wanted, language] = [conceptOf(store, concept), baseLanguage(word.language)];
  const hasSense = (entry: Key): boolean =>
    store
      .objects(entry, ontolex('sense'))
      .some(
        (sense) => conceptOf(store, store.object(sense, ontolex('isLexicalizedSenseOf')) ?? '') === wanted,
      );
  return findForms(Repository.of(store, { base: DEFAULT_BASE }), word.lemma)
    .filter(({ isLemma, text, entry }) => isLemma && text === word.lemma && entry !== word.entry)
    .filter((form) => baseLanguage(form.language) === language && hasSense(form.entry))
    .flatMap(({ entry }) => readStatedSounds(store, entry));
}

function readWord(store: Store, entry: Key): SpokenWord | undefined {
  const written = store.object(store.object(entry, ontolex('canonicalForm')) ?? '', ontolex('writtenRep'));
  if (written === undefined) return undefined;
  const pos = posOfKey(store.object(entry, wn('partOfSpeech')) ?? '') ?? 'u';
  return { entry, lemma: textOf(written), language: languageOf(written), pos };
}

function conceptOf(store: Store, key: Key): Key {
  return store.object(key, wn('ili')) ?? key;
}

/** Katakana and hiragana spell one reading, and so do "Běijīng" and "běi jīng". */
function spellingOf(text: string): string {
  const toHiragana = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) - 0x60);
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s'’·・-]/g, '')
    .replace(/[ァ-ヶ]/g, toHiragana);
}
