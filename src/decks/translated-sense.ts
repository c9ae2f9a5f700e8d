import { primaryLanguage } from '../languages/language-data.js';
import { profileOf } from '../languages/language-profile.js';
import { fold } from '../rdf/folding.js';
import type { Key } from '../rdf/keys.js';
import type { Vocabulary } from '../teaching/vocabulary/vocabulary.js';

const MOST_TRANSLATIONS = 10;
const LONGEST_TRANSLATION = 200;
const MOST_WORDS = 4;

/** The terms in a list's translations, in order: "bench" and "seat" in "bench (in a park), seat". Explanations give none. */
export function termsIn(translations: readonly string[]): string[] {
  return translations
    .slice(0, MOST_TRANSLATIONS)
    .flatMap((text) =>
      text
        .slice(0, LONGEST_TRANSLATION)
        .replace(/\([^()]*\)|\[[^[\]]*\]/g, '')
        .split(/[,/]/),
    )
    .map((term) => fold(term.trim()))
    .filter((term) => term !== '' && term.split(' ').length <= MOST_WORDS)
    .slice(0, MOST_TRANSLATIONS);
}

/** Tells which concepts the lexicons of other languages express by a term. */
export class TranslatedSenses {
  readonly #languages = new Map<Key, Map<string, string>>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly language: string,
  ) {}

  /** The term may start with a function word, as "to run" and "the bench" do. */
  means(term: string, concept: Key): boolean {
    const languages = this.#languagesOf(concept);
    const [, particle = '', rest = ''] = /^(\p{L}+)[' ](.+)$/u.exec(term) ?? [];
    const language = languages.get(rest);
    return languages.has(term) || (language !== undefined && profileOf(language).functionWords.has(particle));
  }

  /** The language of each word for a concept. */
  #languagesOf(concept: Key): Map<string, string> {
    const known =
      this.#languages.get(concept) ??
      new Map(
        this.vocabulary
          .wordsFor(concept)
          .map(({ lemma, language }) => [fold(lemma), primaryLanguage(language)] as const)
          .filter(([, language]) => language !== this.language),
      );
    this.#languages.set(concept, known);
    return known;
  }
}
