import { type Endings, oncePerLanguage, readLanguageFile } from '../language-data.js';

// The files in data/verbs. CONTRIBUTING.md has an example. Every pattern is a regular expression.

/** Verbs that are conjugated alike. */
export interface VerbClass {
  /** The class from which it takes the stems and forms that it does not give itself. */
  like?: string;
  /** What each stem is for a verb that does not give it: `B=A F=Aer`. `A` is the infinitive without its ending. */
  stems?: string;
  /** By tense, its cells: a stem's letter and an ending, or a whole form. `/` parts variants, and `-` is a gap. */
  forms?: Record<string, string>;
  /**
   * Each with its own stems: `tener B=tien CD=teng`. It also stands for its compounds with `prefixes`.
   * `^dar` is that verb alone, and `-car` any verb with that ending. The longest that fits counts.
   */
  verbs: string[];
}

export interface VerbRules {
  /** Takes a lemma apart into the groups `verb`, `rest` and `clitic`, and drops a reflexive pronoun. */
  phrase: string;
  /** Restores an infinitive that the pronoun shortened: "alzarsi", "alzare". */
  infinitives?: Endings;
  /** The order of those parts, with `pronoun` and `particle`, in a form that has a person and in one that has none. */
  finite: string;
  nonFinite: string;
  /** The reflexive pronoun of each person, by a pattern for the lemma. The first that fits counts. */
  pronouns: Record<string, string>;
  /** Patterns and replacements that make a lemma reflexive. */
  reflexives: [string, string][];
  /** Words of a phrase that change with the person: "prendre sa retraite". */
  agreeing?: Record<string, string>;
  /** A pattern for the pronouns that are written onto a form, and the tenses that take them. */
  enclitics?: { pronouns: string; hosts: string };
  /** A pattern for the separable start of a verb. */
  particles?: string;
  participlePrefix?: { text: string; unless: string };
  /** What stands between a particle and the infinitive: "aufzustehen". */
  infinitiveInfix?: string;
  /** A pattern for the ending of an infinitive. */
  ending: string;
  prefixes: string;
  /** If given, a verb that is known only by its ending must match it to get tables. */
  regular?: string;
  /** A pattern for the lemmas that get no tables, although their forms are recognised. */
  doubtful: string;
  /** Lemmas that have only the third person singular. */
  impersonal: string;
  /** By lemma and tense, whole cells that no class gives. */
  exceptions?: Record<string, Record<string, string>>;
  classes: Record<string, VerbClass>;
}

export const verbRulesOf: (language: string) => VerbRules | undefined = oncePerLanguage((language) =>
  readLanguageFile<VerbRules>('verbs', language),
);
