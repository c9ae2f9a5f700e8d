import type { Pos } from '../rdf/parts-of-speech.js';
import {
  compileEndings,
  type Endings,
  oncePerLanguage,
  readLanguageFile,
  splitWords,
} from './language-data.js';

interface ProfileFile {
  capitalisesNouns?: boolean;
  functionWords?: string;
  articles?: string;
  modalVerbs?: string;
  /** Patterns for whole words; model-labelled. */
  vulgarWords?: string;
  /** How the lemmas end whose end changes in inflection. */
  lemmaEndings?: string;
  endings?: Partial<Record<Pos, Endings>>;
}

/** What is known of a language's words in running text. It is empty for a language without a data file. */
export interface LanguageProfile {
  /** Articles, pronouns, auxiliaries: in a text, "can" is hardly ever the noun. */
  functionWords: ReadonlySet<string>;
  /** What is seldom followed by a verb. */
  articles: ReadonlySet<string>;
  /** WordNet has no concept for these, so a wordnet that lists "potere" has it in a sense such as "to tin". */
  isModal(lemma: string, pos: Pos): boolean;
  /** Matches a coarse word that the published lists may lack. */
  vulgarWord: RegExp;
  /** The forms that a regular word would have. Some may not exist, so they serve only to search by. */
  regularForms(lemma: string, pos: Pos): string[];
  /** The lemmas, existing or not, of which a text would be a regular form. */
  regularLemmas(form: string): { lemma: string; pos: Pos }[];
  /** Whether its capital letters mark a word as a name or an abbreviation. */
  looksLikeName(lemma: string): boolean;
}

export const profileOf: (language: string) => LanguageProfile = oncePerLanguage((language) => {
  const file = readLanguageFile<ProfileFile>('languages', language) ?? {};
  const classes = Object.entries(file.endings ?? {}).map(([pos, endings]) => ({
    pos: pos as Pos,
    inflect: compileEndings(endings),
    suffixes: suffixesOf(endings),
  }));
  const lemmaEndings = ['', ...splitWords(file.lemmaEndings)];
  const capital = file.capitalisesNouns ? /.\p{Lu}/u : /\p{Lu}/u;
  const modalVerbs = splitWords(file.modalVerbs);
  return {
    functionWords: new Set(splitWords(file.functionWords)),
    articles: new Set(splitWords(file.articles)),
    isModal: (lemma, pos) => pos === 'v' && modalVerbs.includes(lemma),
    vulgarWord: new RegExp(`^(${splitWords(file.vulgarWords).join('|')})$`, 'iu'),
    regularForms: (lemma, pos) => classes.find((found) => found.pos === pos)?.inflect(lemma) ?? [],
    regularLemmas: (form) =>
      classes.flatMap(({ pos, inflect, suffixes }) =>
        suffixes
          .filter((suffix) => form.endsWith(suffix) && form.length > suffix.length + 1)
          .flatMap((suffix) => lemmaEndings.map((ending) => form.slice(0, -suffix.length) + ending))
          .filter((lemma) => inflect(lemma).includes(form))
          .map((lemma) => ({ lemma, pos })),
      ),
    looksLikeName: (lemma) => capital.test(lemma),
  };
});

/** What the rules add after the part of a lemma that they keep. */
function suffixesOf(endings: Endings): string[] {
  const replacements = Object.values(endings).flatMap((listed) => splitWords(listed));
  return [...new Set(replacements.map((replacement) => replacement.replace(/^.*\$\d/, '')))];
}

/** "La mesa" and "l'eau" without their articles. Any other text is given back as it is. */
export function withoutArticle(text: string, language: string): string {
  const [, first = '', rest = ''] = /^\s*(\p{L}+)(?:\s+|['’]\s*)(\S.*)$/u.exec(text) ?? [];
  return profileOf(language).articles.has(first.toLowerCase()) ? rest : text;
}
