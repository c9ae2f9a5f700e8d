import { compileEndings, oncePerLanguage, splitPhrases, splitWords } from '../language-data.js';
import { type Model, type Paradigm, VerbModels } from './models.js';
import { type VerbRules, verbRulesOf } from './verb-rules.js';

/** A verb as a dictionary lists it, which may be reflexive, separable or a phrase. */
export interface Conjugation {
  /** The word that is conjugated, without its particle: "ruhen" for "sich ausruhen". */
  verb: string;
  /** That word without its ending. */
  stem: string;
  /** The forms of that word. */
  bare: Paradigm;
  /** Puts a form of that word into the whole, for a row of a table: "ruhe mich aus". */
  frame(form: string, row: number): string;
  /** A tense's whole forms. Empty if the verb lacks the tense. */
  table(tense: string): string[][];
  /** Every way in which a form may be written, also without its pronoun: "ruhe aus", "ausruhe", "auszuruhen". */
  spellings(): Set<string>;
  /** Whether the tables are sure enough to teach. If not, they serve only to recognise the verb. */
  isCertain: boolean;
}

const NON_FINITE = new Set([
  'participle',
  'presentParticiple',
  'gerund',
  'infinitive',
  'imperative',
  'other',
]);
const THIRD_SINGULAR = 2;

/** A longer lemma is a saying. */
const LONGEST_VERB = 60;

export class Conjugator {
  readonly models: VerbModels;
  readonly #patterns = new Map<string, RegExp>();
  readonly #infinitivesOf: (verb: string) => string[];
  readonly #impersonal: Set<string>;

  constructor(readonly rules: VerbRules) {
    this.models = new VerbModels(rules);
    this.#infinitivesOf = compileEndings(rules.infinitives);
    this.#impersonal = new Set(splitPhrases(rules.impersonal));
  }

  /** Undefined for what does not look like a verb. */
  conjugate(lemma: string): Conjugation | undefined {
    const { rules } = this;
    const parts = lemma.length > LONGEST_VERB ? undefined : this.pattern(rules.phrase).exec(lemma)?.groups;
    if (!parts?.verb) return undefined;
    const { rest = '', clitic = '' } = parts;
    const [particle, verb] = this.#separate(this.#infinitivesOf(parts.verb)[0] ?? parts.verb);
    const model = this.models.modelOf(verb);
    if (!model) return undefined;

    const bare = this.#conjugateVerb(verb, model);
    const [, listed] = Object.entries(rules.pronouns).find(([fits]) => this.pattern(fits).test(lemma)) ?? [];
    const pronouns = splitWords(listed);
    const finite = (form: string, row: number, pronoun = pronouns[row] ?? ''): string =>
      fill(rules.finite, { verb: form, pronoun, clitic, particle, rest: this.#agree(rest, row) });
    const joined = (form: string): string => fill(rules.nonFinite, { verb: form, particle, rest });
    const exceptions = Object.hasOwn(rules.exceptions ?? {}, lemma) ? rules.exceptions?.[lemma] : undefined;
    const table = (tense: string): string[][] => {
      if (exceptions?.[tense]) return splitPhrases(exceptions[tense]).map((form) => [form]);
      return (bare[tense] ?? []).map((cell, row) => {
        if (NON_FINITE.has(tense)) return cell.map(joined);
        return this.#impersonal.has(lemma) && row !== THIRD_SINGULAR
          ? []
          : cell.map((form) => finite(form, row));
      });
    };
    const spellings = (): Set<string> => {
      const all = new Set(Object.values(bare).flat(2));
      if (verb === lemma) return all;
      const whole = Object.keys(bare).flatMap((tense) => table(tense).flat());
      const plain = [...all].flatMap((form) => [
        joined(form),
        ...(particle || rest ? [finite(form, 2, '')] : []),
      ]);
      return new Set([
        ...whole,
        ...plain,
        ...(particle ? [joined((rules.infinitiveInfix ?? '') + verb)] : []),
      ]);
    };
    const isCertain = this.#isSure(verb, model) && !this.pattern(rules.doubtful).test(lemma);
    const stem = verb.replace(this.pattern(rules.ending), '');
    return { verb, stem, bare, frame: (form, row) => finite(form, row), table, spellings, isCertain };
  }

  pattern(source: string): RegExp {
    let pattern = this.#patterns.get(source);
    if (!pattern) {
      pattern = new RegExp(source, 'u');
      this.#patterns.set(source, pattern);
    }
    return pattern;
  }

  /** The start of a word that may be a separable particle, or an empty text. */
  particleOf(word: string): string {
    return (this.rules.particles && this.pattern(`^(?:${this.rules.particles})`).exec(word)?.[0]) || '';
  }

  /** "angeln" only starts like a separable verb: "geln" is none. */
  #separate(word: string): [particle: string, verb: string] {
    const particle = this.particleOf(word);
    const verb = word.slice(particle.length);
    const model = particle ? this.models.modelOf(verb) : undefined;
    return model && this.#isSure(verb, model) ? [particle, verb] : ['', word];
  }

  #isSure(verb: string, { reach, root }: Model): boolean {
    const { regular } = this.rules;
    return (
      reach !== 'ending' || (regular ? this.pattern(regular).test(verb) : verb.length > 3 || verb === root)
    );
  }

  #conjugateVerb(verb: string, model: Model): Paradigm {
    const paradigm = this.models.conjugate(verb, model);
    const prefix = this.rules.participlePrefix;
    if (!prefix || this.pattern(prefix.unless).test(verb)) return paradigm;
    const participle = (paradigm.participle ?? []).map((cell) => cell.map((form) => prefix.text + form));
    return { ...paradigm, participle };
  }

  #agree(rest: string, row: number): string {
    const { agreeing } = this.rules;
    if (!agreeing || rest === '') return rest;
    return rest.replace(
      /\S+/g,
      (word) => (Object.hasOwn(agreeing, word) && splitWords(agreeing[word])[row]) || word,
    );
  }
}

function fill(template: string, parts: Record<string, string>): string {
  return template
    .replace(/\{(\w+)\}/g, (_, name: string) => parts[name] ?? '')
    .replace(/(?<=') +| +(?= )/g, '')
    .trim();
}

export const conjugatorOf: (language: string) => Conjugator | undefined = oncePerLanguage((language) => {
  const rules = verbRulesOf(language);
  return rules && new Conjugator(rules);
});

export function conjugate(language: string, lemma: string): Conjugation | undefined {
  return conjugatorOf(language)?.conjugate(lemma);
}
