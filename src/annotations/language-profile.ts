import type { Pos } from '../rdf/parts-of-speech.js';
import {
  compileEndings,
  type Endings,
  oncePerLanguage,
  readLanguageFile,
  splitWords,
} from './language-data.js';

const LONGEST_ENDING = 5;

interface ProfileFile {
  capitalisesNouns?: boolean;
  functionWords?: string;
  /** How the lemmas end whose end changes in inflection. */
  lemmaEndings?: string;
  endings?: Partial<Record<Pos, Endings>>;
}

/** What is known of a language's words in running text. It is empty for a language without a data file. */
export interface LanguageProfile {
  /** Articles, pronouns, auxiliaries: in a text, "can" is hardly ever the noun. */
  functionWords: ReadonlySet<string>;
  /** The forms that a regular word would have. Some may not exist, so they serve only to search by. */
  regularForms(lemma: string, pos: Pos): string[];
  /** The lemmas, existing or not, of which a text would be a regular form. */
  regularLemmas(form: string): { lemma: string; pos: Pos }[];
  /** Whether its capital letters mark a word as a name or an abbreviation. */
  looksLikeName(lemma: string): boolean;
}

export const profileOf: (language: string) => LanguageProfile = oncePerLanguage((language) => {
  const file = readLanguageFile<ProfileFile>('languages', language) ?? {};
  const inflectors = new Map(
    Object.entries(file.endings ?? {}).map(([pos, endings]) => [pos, compileEndings(endings)]),
  );
  const lemmaEndings = ['', ...splitWords(file.lemmaEndings)];
  const capital = file.capitalisesNouns ? /.\p{Lu}/u : /\p{Lu}/u;
  return {
    functionWords: new Set(splitWords(file.functionWords)),
    regularForms: (lemma, pos) => inflectors.get(pos)?.(lemma) ?? [],
    regularLemmas: (form) =>
      stemsOf(form)
        .flatMap((stem) => lemmaEndings.map((ending) => stem + ending))
        .flatMap((lemma) =>
          [...inflectors].flatMap(([pos, inflect]) =>
            inflect(lemma).includes(form) ? { lemma, pos: pos as Pos } : [],
          ),
        ),
    looksLikeName: (lemma) => capital.test(lemma),
  };
});

function stemsOf(form: string): string[] {
  const stems = Array.from({ length: LONGEST_ENDING + 1 }, (_, cut) =>
    form.slice(0, Math.max(0, form.length - cut)),
  );
  return stems.filter((stem) => stem.length >= 2);
}
