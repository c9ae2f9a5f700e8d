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
  /** What marks the next word as a verb: "to", or a subject. */
  beforeVerbs?: string;
  auxiliaries?: string;
  modalVerbs?: string;
  /** Patterns for whole words; model-labelled. */
  vulgarWords?: string;
  /** How the lemmas end whose end changes in inflection. */
  lemmaEndings?: string;
  endings?: Partial<Record<Pos, Endings>>;
  /** By lemma, the irregular forms of adjectives, which take the endings in their turn. */
  adjectives?: Record<string, string>;
}

/** What is known of a language's words in running text. It is empty for a language without a data file. */
export interface LanguageProfile {
  /** Articles, pronouns, auxiliaries: in a text, "can" is hardly ever the noun. */
  functionWords: ReadonlySet<string>;
  /** What is seldom followed by a verb. */
  articles: ReadonlySet<string>;
  beforeVerbs: ReadonlySet<string>;
  /** The verbs of which a function word may be a form. */
  auxiliaries: ReadonlySet<string>;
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
  const irregular = new Map(
    Object.entries(file.adjectives ?? {}).map(([lemma, forms]) => [lemma, splitWords(forms)]),
  );
  const byIrregular = new Map([...irregular].flatMap(([lemma, forms]) => forms.map((form) => [form, lemma])));
  const undoEndings = (form: string): { lemma: string; pos: Pos }[] =>
    classes.flatMap(({ pos, inflect, suffixes }) =>
      suffixes
        .filter((suffix) => form.endsWith(suffix) && form.length > suffix.length + 1)
        .flatMap((suffix) => lemmaEndings.map((ending) => form.slice(0, -suffix.length) + ending))
        .filter((lemma) => inflect(lemma).includes(form))
        .map((lemma) => ({ lemma, pos })),
    );
  return {
    functionWords: new Set(splitWords(file.functionWords)),
    articles: new Set(splitWords(file.articles)),
    beforeVerbs: new Set(splitWords(file.beforeVerbs)),
    auxiliaries: new Set(splitWords(file.auxiliaries)),
    isModal: (lemma, pos) => pos === 'v' && modalVerbs.includes(lemma),
    vulgarWord: new RegExp(`^(${splitWords(file.vulgarWords).join('|')})$`, 'iu'),
    regularForms: (lemma, pos) => {
      const { inflect } = classes.find((found) => found.pos === pos) ?? {};
      const others = (pos === 'a' && irregular.get(lemma)) || [];
      return [...others, ...[lemma, ...others].flatMap((base) => inflect?.(base) ?? [])];
    },
    regularLemmas: (form) => {
      const regular = undoEndings(form);
      const bases = [form, ...regular.flatMap(({ lemma, pos }) => (pos === 'a' ? lemma : []))];
      const adjectives = bases.flatMap((base) => byIrregular.get(base) ?? []);
      return [...regular, ...adjectives.map((lemma) => ({ lemma, pos: 'a' as const }))];
    },
    looksLikeName: (lemma) => capital.test(lemma),
  };
});

/** What the rules add after the part of a lemma that they keep. */
function suffixesOf(endings: Endings): string[] {
  const replacements = Object.values(endings).flatMap((listed) => splitWords(listed));
  return [...new Set(replacements.map((replacement) => replacement.replace(/^.*\$\d/, '')))];
}

/** The words that show the class of the next one: "la" of a noun, "to" of a verb. */
export function leadingWordsOf(language: string): [word: string, pos: Pos][] {
  const { articles, beforeVerbs } = profileOf(language);
  return [
    ...[...articles].map((word): [string, Pos] => [word, 'n']),
    ...[...beforeVerbs].map((word): [string, Pos] => [word, 'v']),
  ];
}

/** What follows such a word in a text, with its class. */
export function splitLeadingWord(text: string, language: string): { rest: string; pos: Pos } | undefined {
  const [, first = '', rest = ''] = /^\s*(\p{L}+)(?:\s+|['’]\s*)(\S.*)$/u.exec(text) ?? [];
  const { articles, beforeVerbs } = profileOf(language);
  if (articles.has(first.toLowerCase())) return { rest, pos: 'n' };
  return beforeVerbs.has(first.toLowerCase()) ? { rest, pos: 'v' } : undefined;
}

/** "La mesa" and "l'eau" without their articles. Any other text is given back as it is. */
export function withoutArticle(text: string, language: string): string {
  const split = splitLeadingWord(text, language);
  return split?.pos === 'n' ? split.rest : text;
}
