import { possibleLemmas } from '../annotations/inflections.js';
import { primaryLanguage } from '../annotations/language-data.js';
import { type LanguageProfile, profileOf } from '../annotations/language-profile.js';
import { lexiconsIn } from '../annotations/languages.js';
import { LemongroveError } from '../errors.js';
import { iliKey } from '../rdf/iris.js';
import { type Key, textOf } from '../rdf/keys.js';
import { languageName } from '../rdf/languages.js';
import { basePos, type Pos } from '../rdf/parts-of-speech.js';
import { lg } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';
import { listLexicons } from '../wordnet/lexicons.js';
import { Wordnet } from '../wordnet/wordnet.js';
import type { Term } from './deck.js';
import { chooseReadings, type Reading } from './readings.js';
import { createSenseChooser, type SenseChooser } from './senses.js';
import type { ListedWord, SourceKind, WordSource } from './sources/source.js';
import { createUnsuitableTest } from './suitability.js';

export interface Matches {
  terms: Term[];
  /** As they were written, each once. */
  missing: string[];
}

/** Finds the commonest sense of each word, in the source's order and without repeats. It stores nothing. */
export function matchWords(
  store: Store,
  language: string,
  { kind, words }: WordSource,
  limit: number = Number.POSITIVE_INFINITY,
): Matches {
  const matcher = new Matcher(store, language, kind);
  const terms = new Map<string, Term>();
  const seen = new Set<string>();
  const missing = new Set<string>();
  for (const word of words) {
    if (terms.size >= limit) break;
    const asked = `${word.pos} ${word.ili} ${word.text}`;
    if (seen.has(asked)) continue;
    seen.add(asked);
    const term = matcher.match(word);
    if (term) terms.set(`${term.concept} ${term.word}`, term);
    else missing.add(word.text);
  }
  return { terms: [...terms.values()], missing: [...missing] };
}

class Matcher {
  readonly #wordnet: Wordnet;
  readonly #profile: LanguageProfile;
  readonly #chooseSense: SenseChooser;
  readonly #isUnsuitable: (concept: Key) => boolean;

  constructor(
    private readonly store: Store,
    language: string,
    private readonly kind: SourceKind,
  ) {
    const lang = primaryLanguage(language);
    if (lexiconsIn(store, lang).length === 0) {
      const installed =
        [...new Set(listLexicons(store).map((lexicon) => lexicon.language))].join(', ') || 'none';
      throw new LemongroveError(
        'data',
        `No ${languageName(language)} lexicon is installed. Languages: ${installed}.`,
      );
    }
    this.#wordnet = new Wordnet(store, { lang, lemmatizer: lang === 'en' ? undefined : lemmatize });
    this.#profile = profileOf(lang);
    this.#chooseSense = createSenseChooser(store, lang);
    this.#isUnsuitable = createUnsuitableTest(store);
  }

  match({ text, pos, ili }: ListedWord): Term | undefined {
    const spelling = text.replaceAll('’', "'");
    const term = this.#matchSpelling(spelling, pos, ili);
    if (term || this.kind !== 'list') return term;
    // Lists often give "to run", "il cane", "l'acqua" or "bank (of a river)".
    const [, first = '', rest = ''] =
      /^(?:(\p{L}+)[' ] ?)?(.+)$/u.exec(spelling.replace(/ ?\([^()]*\)$/, '')) ?? [];
    const hasParticle = first === '' || this.#profile.functionWords.has(first.toLowerCase());
    const bare = hasParticle ? rest : `${first} ${rest}`;
    return bare === spelling
      ? undefined
      : this.#matchSpelling(bare, pos ?? (first === 'to' ? 'v' : undefined), ili);
  }

  #matchSpelling(text: string, pos: Pos | undefined, ili: string | undefined): Term | undefined {
    const readings = this.#wordnet
      .lookup(text, { pos: pos && basePos(pos) })
      .map(({ word, match }): Reading => {
        const rank = this.store.object(word.key, lg('frequencyRank'));
        return {
          entry: word.key,
          lemma: word.lemma,
          pos: basePos(word.pos),
          isGuessed: match === 'lemmatized',
          rank: rank ? Number(textOf(rank)) : undefined,
        };
      });
    for (const entries of chooseReadings(text, readings, this.kind, this.#profile)) {
      const { lemma, pos: found } = entries[0] as Reading;
      if (this.kind !== 'list' && this.#profile.isVulgar(lemma)) return undefined;
      if (this.#profile.isModal(lemma, found) && ili === undefined) {
        // Whoever lists "potere" may mean the noun, but in a text the verb is far likelier.
        if (this.kind === 'list') continue;
        return undefined;
      }
      const sense = this.#chooseSense(
        entries.map(({ entry }) => entry),
        ili && iliKey(ili),
      );
      if (sense === undefined) continue;
      if (this.kind !== 'list' && this.#isUnsuitable(sense.concept)) return undefined;
      return { word: lemma, concept: sense.concept };
    }
    return undefined;
  }
}

/** A capital may be the noun's own, or come only from the start of a sentence. */
function lemmatize(text: string, language: string): { lemma: string; pos: Pos }[] {
  return [...new Set([text, text.toLowerCase()])].flatMap((form) => possibleLemmas(form, language));
}
