import type { Pos } from '../rdf/parts-of-speech.js';
import { profileOf } from './language-profile.js';
import { guessInfinitives } from './verbs/infinitives.js';

/** A word of which a text may be a form. Ask a lexicon for it first: most do not exist. */
export interface LemmaGuess {
  lemma: string;
  pos: Pos;
  /** The last check, which costs more. */
  isRight(): boolean;
}

/** No word is longer, so a longer text is not taken apart. */
const LONGEST = 60;

/** By the rules of a language other than English, for which there is Morphy. It reads no dictionary. */
export function guessLemmas(text: string, language: string): LemmaGuess[] {
  if (text.length > LONGEST) return [];
  const form = text
    .normalize('NFC')
    .replaceAll('’', "'")
    .replace(/[\s_]+/g, ' ');
  const { regularLemmas } = profileOf(language);
  // A capital may be the noun's own, or come only from the start of a sentence.
  const declined = [...new Set([form, form.toLowerCase()])].flatMap(regularLemmas);
  return [
    ...declined.map((guess) => ({ ...guess, isRight: () => true })),
    ...guessInfinitives(language, form).map((guess) => ({ ...guess, pos: 'v' as const })),
  ];
}
