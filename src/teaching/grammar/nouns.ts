import { compileEndings, oncePerLanguage, splitWords } from '../../languages/language-data.js';
import { GENDERS, type Gender, grammarOf, type NounRules, readDictionary } from './grammar.js';

export interface Declension {
  gender: Gender;
  /** The usual one first. A plural may change gender: "l'uovo", "le uova". */
  plurals: { text: string; gender: Gender }[];
}

type Decliner = (lemma: string) => Declension | undefined;

type Dictionary = ReadonlyMap<string, { G: string | null; P: string | null }>;

const dictionaryOf = oncePerLanguage((language): Dictionary | undefined => {
  const rules = grammarOf(language)?.nouns;
  return rules && readDictionary(rules.dictionary);
});

const declinerOf = oncePerLanguage((language) => {
  const [rules, dictionary] = [grammarOf(language)?.nouns, dictionaryOf(language)];
  return rules && dictionary && createDecliner(rules, dictionary);
});

export function decline(language: string, lemma: string): Declension | undefined {
  return declinerOf(language)?.(lemma);
}

// The dictionary has slips ("azione" as masculine, "spiaggie") and gives one gender to a noun that has two,
// so a fact is kept only where the language's rules agree with it.
function createDecliner(rules: NounRules, dictionary: Dictionary): Decliner {
  const exceptions = new Map(Object.entries(rules.exceptions));
  const doubtful = new Set(splitWords(rules.doubtful));
  const withoutPlural = new Set(splitWords(rules.withoutPlural));
  const checks = new Map(
    Object.entries(rules.confirmed).map(([gender, { ending, words }]) => [
      gender,
      {
        ending: new RegExp(ending, 'u'),
        words: new Set(splitWords(words)),
        regularPlurals: compileEndings(rules.plurals[gender as Gender]),
      },
    ]),
  );

  return (lemma) => {
    const exception = exceptions.get(lemma);
    if (exception !== undefined) return parseException(exception);
    const entry = dictionary.get(lemma);
    const gender = genderOf(entry?.G);
    const check = gender && checks.get(gender);
    if (!check || doubtful.has(lemma) || !(check.ending.test(lemma) || check.words.has(lemma)))
      return undefined;
    const plurals = withoutPlural.has(lemma)
      ? []
      : check.regularPlurals(lemma).filter((text) => text === entry?.P);
    return { gender, plurals: plurals.map((text) => ({ text, gender })) };
  };
}

function parseException(exception: string): Declension {
  const [letter, ...plurals] = splitWords(exception);
  const gender = genderOf(letter) as Gender;
  return {
    gender,
    plurals: plurals.map((plural) => {
      const [text = '', own] = plural.split('/');
      return { text, gender: genderOf(own) ?? gender };
    }),
  };
}

function genderOf(letter: string | null | undefined): Gender | undefined {
  return GENDERS[letter?.toLowerCase() as keyof typeof GENDERS];
}

/** Whether the language's dictionary of nouns has a word. Undefined without a dictionary. */
export function isKnownNoun(language: string, lemma: string): boolean | undefined {
  return dictionaryOf(language)?.has(lemma);
}
