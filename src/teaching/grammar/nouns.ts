import { compileEndings, oncePerLanguage, splitPhrases, splitWords } from '../../languages/language-data.js';
import { nounDictionaryOf } from './dictionaries.js';
import { GENDERS, type Gender, grammarOf, type NounRules } from './grammar.js';

export interface Declension {
  /** Two for "il/la cantante", and none for "die Eltern". */
  genders: Gender[];
  /** The usual one first. A plural may change gender: "l'uovo", "le uova". */
  plurals: { text: string; genders: Gender[] }[];
  /** Whether the lemma is itself a plural. */
  isPluralOnly: boolean;
}

/** Shorter nouns end too many words by chance. */
const SHORTEST_PART = 3;
const LONGEST_COMPOUND = 50;

/** `ili` is the id of the meaning, without which a noun such as the German "See" has no gender. */
export function decline(language: string, lemma: string, ili?: string): Declension | undefined {
  return declinerOf(language)?.decline(lemma, ili);
}

const declinerOf = oncePerLanguage((language) => {
  const rules = grammarOf(language)?.nouns;
  return rules && new Decliner(language, rules);
});

class Decliner {
  readonly #listed: Map<string, string>;
  readonly #plurals: Map<string, (lemma: string) => string[]>;
  readonly #confirmed: { gender: Gender; ending: RegExp; words: Set<string> }[];
  readonly #doubtful: Set<string>;
  readonly #doubtfulEnding: RegExp;
  readonly #withoutPlural: Set<string>;

  constructor(
    private readonly language: string,
    private readonly rules: NounRules,
  ) {
    this.#listed = new Map(
      Object.entries(rules.listed).flatMap(([kind, words]) =>
        splitPhrases(words).map((word) => [word, kind]),
      ),
    );
    this.#plurals = new Map(
      Object.entries(rules.plurals).map(([name, rule]) => [name, compileEndings(rule)]),
    );
    this.#confirmed = Object.entries(rules.confirmed).map(([gender, { ending, words }]) => ({
      gender: gender as Gender,
      ending: new RegExp(ending, 'u'),
      words: new Set(splitWords(words)),
    }));
    this.#doubtful = new Set(splitWords(rules.doubtful));
    this.#doubtfulEnding = new RegExp(rules.doubtfulEndings ?? '(?!)', 'u');
    this.#withoutPlural = new Set(splitWords(rules.withoutPlural));
  }

  decline(lemma: string, ili?: string): Declension | undefined {
    const { senses, exceptions } = this.rules;
    if (Object.hasOwn(senses, lemma)) {
      const [, given] =
        Object.entries(senses[lemma] ?? {}).find(([name]) => name.startsWith(`${ili} `)) ?? [];
      return given === undefined ? undefined : parseException(given);
    }
    if (Object.hasOwn(exceptions, lemma)) return parseException(exceptions[lemma] as string);
    const kind = this.#listed.get(lemma);
    if (kind !== undefined) return this.#declineListed(lemma, kind);
    if (lemma.includes(' ')) return this.#declinePhrase(lemma);
    if (this.#doubtful.has(lemma) || this.#doubtfulEnding.test(lemma)) return undefined;
    return this.#declineUnlisted(lemma);
  }

  #declineListed(lemma: string, kind: string): Declension {
    const [letters = '', rule] = splitWords(kind);
    const genders = parseGenders(letters);
    const plurals = this.#plurals.get(rule ?? genders[0] ?? '')?.(lemma) ?? [];
    // Where a rule allows two plurals, the list means the first.
    return { ...this.#withPlurals(lemma, genders, plurals.slice(0, 1)), isPluralOnly: rule === 'only' };
  }

  #declinePhrase(lemma: string): Declension | undefined {
    const [, head = '', rest = '', second = ''] = /^(\S+)( (\p{L}+'?).+)$/u.exec(lemma) ?? [];
    if (!splitWords(this.rules.prepositions).includes(second)) return undefined;
    return reword(this.decline(head), (plural) => plural + rest);
  }

  // A dictionary has slips ("azione" as masculine, "spiaggie") and gives one gender to a noun that has two,
  // so a fact is kept only where the language's rules agree with it.
  #declineUnlisted(lemma: string): Declension | undefined {
    const dictionary = nounDictionaryOf(this.language);
    const entry = dictionary?.get(lemma);
    if (dictionary && !entry) return this.#declineCompound(lemma);
    if (!dictionary && !/^\p{Ll}{3,}$/u.test(lemma)) return undefined;
    const { gender } =
      this.#confirmed.find(
        ({ gender, ending, words }) =>
          (!entry || parseGenders(entry.gender ?? '')[0] === gender) &&
          (ending.test(lemma) || words.has(lemma)),
      ) ?? {};
    if (gender === undefined) return undefined;
    const regular = this.#plurals.get(gender)?.(lemma);
    if (entry?.plural === undefined) return this.#withPlurals(lemma, [gender], regular ?? []);
    const isBelieved = entry.plural !== null && (regular?.includes(entry.plural) ?? true);
    return this.#withPlurals(lemma, [gender], isBelieved ? [entry.plural as string] : []);
  }

  /** Both parts must be nouns, or "Matrose" would be a rose. */
  #declineCompound(lemma: string): Declension | undefined {
    const { compoundLinks } = this.rules;
    if (compoundLinks === undefined || lemma.length > LONGEST_COMPOUND) return undefined;
    const isNoun = (word: string): boolean =>
      word.length >= SHORTEST_PART &&
      (this.#listed.has(word) || !!nounDictionaryOf(this.language)?.has(word));
    for (let at = SHORTEST_PART; at <= lemma.length - SHORTEST_PART; at++) {
      const [start, head] = [lemma.slice(0, at), lemma.charAt(at).toUpperCase() + lemma.slice(at + 1)];
      const links = ['', ...splitWords(compoundLinks)].filter((link) => start.endsWith(link));
      if (!isNoun(head) || !links.some((link) => isNoun(start.slice(0, at - link.length)))) continue;
      if (splitWords(this.rules.ambiguous).includes(head)) return undefined;
      return reword(this.decline(head), (plural) => start + plural.charAt(0).toLowerCase() + plural.slice(1));
    }
    return undefined;
  }

  #withPlurals(lemma: string, genders: Gender[], texts: readonly string[]): Declension {
    const plurals = this.#withoutPlural.has(lemma) ? [] : texts.map((text) => ({ text, genders }));
    return { genders, plurals, isPluralOnly: false };
  }
}

function reword(head: Declension | undefined, change: (plural: string) => string): Declension | undefined {
  return (
    head && { ...head, plurals: head.plurals.map((plural) => ({ ...plural, text: change(plural.text) })) }
  );
}

function parseException(exception: string): Declension {
  const [letters = '', ...listed] = splitPhrases(exception);
  const genders = parseGenders(letters);
  const plurals = listed.map((plural) => {
    const [text = '', own] = plural.split('/');
    return { text, genders: own ? parseGenders(own) : genders };
  });
  return { genders, plurals, isPluralOnly: false };
}

function parseGenders(letters: string): Gender[] {
  return Object.entries(GENDERS).flatMap(([letter, gender]) =>
    letters.toLowerCase().split('/').includes(letter) ? gender : [],
  );
}
